import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { npmTools, provided, root } from "./home.ts";

const LONG = { timeout: 3 * Number(process.env.FLOE_TEST_PATIENCE ?? 30_000) };

export const languages = readdirSync(join(root, "modules/langs")).map((file) => file.replace(/\.ts$/, ""));

export const turnOn = (...names) => names.map((name) => `Ice.modules.${name}.enabled = true\n`).join("");

export const pyright = join(npmTools, "pyright-langserver");

/** A script that runs the real pyright, and leaves its label in `log` on the way. */
export const labelled = (label, log) => `#!/bin/sh\necho ${label} >> '${log}'\nexec '${pyright}' "$@"\n`;

/** The names of the clients that have started and are attached to the current buffer. */
export const ATTACHED = "vim.fn.sort(vim.tbl_map(function(c) return c.name end, vim.lsp.get_clients({ bufnr = 0 })))";

export const DIAGNOSTICS = "table.concat(vim.tbl_map(function(d) return d.message end, vim.diagnostic.get(0)), '\\n')";

/** A Python file with a mistake that pyright names. */
export const FAULTY = "print(nowhere)\n";

/** Waits for pyright's word on FAULTY, and checks that one client is all that has started. */
export async function expectServed(editor, name = "pyright") {
  await editor.poll(DIAGNOSTICS, LONG).toMatch(/nowhere/);
  await editor.settle();
  expect(await editor.get(ATTACHED)).toEqual([name]);
  expect(await editor.get("#vim.lsp.get_clients({ _uninitialized = true })")).toBe(1);
}

export const noticesAbout = async (editor, pattern) => (await editor.notices()).filter((line) => pattern.test(line));

/** Waits for a notice, and checks that it came once. */
export async function expectOneNotice(editor, pattern) {
  await expect.poll(() => noticesAbout(editor, pattern), LONG).not.toEqual([]);
  await editor.settle();
  expect(await noticesAbout(editor, pattern)).toHaveLength(1);
}

/** A test that builds a parser with the real nvim-treesitter. */
export const building = test.skipIf(!provided.upstream || provided.debianTools === "");

/** Puts Python's grammar, as npm ships it, into a mirror. Returns its folder, uncommitted. */
export function placePythonGrammar(home, mirror) {
  const repository = join(mirror, "tree-sitter+tree-sitter-python");
  for (const part of ["src", "tree-sitter.json"]) {
    cpSync(join(root, "node_modules/tree-sitter-python", part), join(repository, part), { recursive: true });
  }
  // Optimising would only make the tests slower.
  home.env.CFLAGS = "-O0";
  return repository;
}

/** Commits that grammar, with any change, and returns the lines that have the custom file ask for it. */
export function offerPythonGrammar(home, mirror, change = {}) {
  const revision = home.commit(placePythonGrammar(home, mirror), change);
  return `vim.api.nvim_create_autocmd("User", { pattern = "TSUpdate", callback = function()
    require("nvim-treesitter.parsers").python.install_info.revision = "${revision}"
  end })`;
}

/** Gives mason these packages as its only registry, and returns the line for the custom file. */
export function localRegistry(home, packages) {
  for (const spec of packages) {
    const whole = {
      schema: "registry+v1",
      description: "",
      homepage: "",
      licenses: [],
      languages: [],
      categories: [],
      ...spec,
    };
    home.custom(`lua/registry/${spec.name}.lua`, `return vim.json.decode([==[${JSON.stringify(whole)}]==])`);
  }
  home.custom("lua/registry/init.lua", `return { ${packages.map(({ name }) => `"registry.${name}"`).join(", ")} }`);
  return `Ice.plugins.mason.opts.registries = { "lua:registry" }\nIce.plugins.mason.opts.system_registries = {}\n`;
}
