import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { script, upstreamDir } from "../../scripts/environment.ts";
import { compile, readProject } from "../../scripts/lua/compile.ts";
import { Home, root, upstream } from "../support/home.ts";
import { languages, turnOn } from "../support/languages.ts";

/** From `npm run test:language`. */
const named = process.env.FLOE_TEST_LANGUAGES?.split(" ");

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

/** The languages whose Lua is not what their source compiles to. The editor would be asked about the old one, or none. */
function unbuilt(names) {
  // Only the types matter here, and a fresh clone lacks those that are generated.
  if (!existsSync(join(root, "src/model/generated/kinds.ts")))
    execFileSync(process.execPath, script("generate.ts"), { cwd: root });
  const languageOf = (path) => /modules\/langs\/([^/.]+)/.exec(path)?.[1];
  const sources = readProject(root).fileNames.filter((file) => names.includes(languageOf(file)));
  const built = (path) =>
    existsSync(join(root, "lua/floe", path)) && readFileSync(join(root, "lua/floe", path), "utf8");
  const stale = [...compile(root, sources)]
    .filter(([path, code]) => built(path) !== code)
    .map(([path]) => languageOf(path));
  return names.filter((name) => stale.includes(name) || !built("model/generated/catalogue.lua").includes(`"${name}"`));
}

/** Turns the languages on, and returns all that is wrong: with the start, with the switches, and with any name. */
async function conform(names, custom = "") {
  const editor = await new Home({ plugins: true, cold: true, custom: turnOn(...names) + custom }).open();
  const { faults, packages, checked } = await editor.get("dofile(...)", join(import.meta.dirname, "conformance.lua"));
  const distinct = new Map(packages.map((each) => [`${each.name} ${each.bin} ${each.lspconfig}`, each]));
  // A language that is named is also opened. catalogue.test.ts opens them all.
  for (const name of named ?? []) {
    const filetypes = await editor.get("require('floe').plan().allModules[...].module.filetypes or {}", name);
    for (const filetype of filetypes) await editor.command(`enew! | set filetype=${filetype}`);
  }
  await editor.settle();
  const on = await editor.get("vim.tbl_map(function(m) return m.name end, require('floe').plan().modules)");
  return {
    checked,
    off: names.filter((name) => !on.includes(name)),
    problems: (await editor.problems()).map(({ message }) => message),
    faults: [...new Set([...faults, ...[...distinct.values()].flatMap(masonFaults)])].sort(),
  };
}

upstream(
  `every name in ${named?.join(", ") ?? "every language"} is known to mason, nvim-lspconfig, conform, nvim-lint and nvim-treesitter`,
  async () => {
    const names = named ?? languages;
    expect(
      names.filter((name) => !languages.includes(name)),
      "not in modules/langs",
    ).toEqual([]);
    expect(unbuilt(names), "not built: run `npm run build:lua`, or keep `npm run watch` going").toEqual([]);
    const { checked, ...wrong } = await conform(names);
    expect(wrong).toEqual({ off: [], problems: [], faults: [] });
    expect(checked).toBeGreaterThan(named ? names.length : languages.length * 8);
  },
);

// These test the check, and say nothing about one language.
if (!named) {
  upstream("the check finds a language that stays off, and a problem at the start", async () => {
    const { off, problems } = await conform(["nowhere", "zig", "go"], "Ice.modules.go.enabled = false");
    expect(off).toEqual(["nowhere", "go"]);
    expect(problems).toEqual([expect.stringContaining("nowhere")]);
  });

  upstream("the check finds a wrong name of each kind", async () => {
    const { faults } = await conform(
      [],
      `
    Ice.modules.wrong = {
      filetypes = { "cobol" }, parsers = { "cobol" }, formatters = { "tidyup" }, linters = { "nag" }, debuggers = { "gdb", "poke" },
      lsp = { nowhere = { cmd = { "nowhere" } } },
    }
    Ice.lsp.pyright.cmd = { "pyright-server", "--stdio" }
    Ice.lsp.gopls.cmd = { "gopls", "serve" }`,
    );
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
}
