import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect } from "vitest";
import { upstreamDir } from "../../scripts/environment.ts";
import { Home, upstream } from "../support/home.ts";
import { languages, turnOn } from "./support.ts";

/** What is wrong with counting on mason's real registry for this program. */
function masonFaults({ name, bin, lspconfig }) {
  const registry = upstreamDir("mason-org/mason-registry");
  const { stdout: yaml } = spawnSync("git", ["--git-dir", registry, "show", `HEAD:packages/${name}/package.yaml`], {
    encoding: "utf8",
  });
  if (yaml === "") return [`mason has no ${name}`];
  const programs = /^bin:\n((?: .*\n)+)/m.exec(yaml)?.[1] ?? "";
  const config = /^ {2}lspconfig: (\S+)/m.exec(yaml)?.[1];
  return [
    /^deprecation:/m.test(yaml) && `mason has deprecated ${name}`,
    !`\n${programs}`.includes(`\n  ${bin}:`) && `mason's ${name} has no ${bin}`,
    lspconfig && config && config !== lspconfig && `mason's ${name} is ${config}, not ${lspconfig}`,
  ].filter(Boolean);
}

async function conform(custom) {
  const editor = await new Home({ plugins: true, custom }).open();
  const { faults, packages, checked } = await editor.get("dofile(...)", join(import.meta.dirname, "conformance.lua"));
  const distinct = new Map(packages.map((each) => [`${each.name} ${each.bin} ${each.lspconfig}`, each]));
  return { checked, faults: [...new Set([...faults, ...[...distinct.values()].flatMap(masonFaults)])].sort() };
}

upstream(
  "every name in every language is known to mason, nvim-lspconfig, conform, nvim-lint and nvim-treesitter",
  async () => {
    const { checked, faults } = await conform(turnOn(...languages));
    expect(faults).toEqual([]);
    expect(checked).toBeGreaterThan(languages.length * 8);
  },
);

upstream("the check finds a wrong name of each kind", async () => {
  const { faults } = await conform(`
    Ice.modules.wrong = {
      filetypes = { "cobol" }, parsers = { "cobol" }, formatters = { "tidyup" }, linters = { "nag" }, debuggers = { "gdb", "poke" },
      lsp = { nowhere = { cmd = { "nowhere" } } },
    }
    Ice.lsp.pyright.cmd = { "pyright-server", "--stdio" }
    Ice.lsp.gopls.cmd = { "gopls", "serve" }`);
  expect(faults).toEqual([
    "conform has no tidyup",
    'gopls has other arguments than { "gopls" }',
    "mason has no nag",
    "mason has no nowhere",
    "mason has no poke",
    "mason has no tidyup",
    "mason's pyright has no pyright-server",
    "nowhere is not in nvim-lspconfig as nowhere",
    "nvim-lint has no nag",
    "nvim-treesitter has no parser cobol",
    'pyright has other arguments than { "pyright-langserver", "--stdio" }',
    "pyright runs pyright-server and not pyright-langserver",
    "there is no adapter poke",
  ]);
});
