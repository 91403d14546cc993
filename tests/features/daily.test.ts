import { join } from "node:path";
import { expect, test } from "vitest";
import { NERD_GLYPH } from "../support/fixtures.ts";
import { Home, npmTools, provided, root, upstream } from "../support/home.ts";

const LANGUAGES = {
  Python: {
    custom: "Ice.lsp.pyright.enabled = true",
    client: "pyright",
    file: "main.py",
    files: {
      "main.py": 'from shapes import area\n\narea("wide")\n',
      "shapes.py": "def area(width: int) -> int:\n    return width\n",
    },
    diagnostic: /cannot be assigned/,
    member: ["'text'.isde", "'text'.isdecimal"],
  },
  TypeScript: {
    custom: 'Ice.lsp["typescript-language-server"].enabled = true',
    client: "ts_ls",
    file: "main.ts",
    files: {
      "main.ts": 'import { area } from "./shapes";\n\narea("wide");\n',
      "shapes.ts": "export function area(width: number) {\n  return width;\n}\n",
      "tsconfig.json": "{}",
    },
    diagnostic: /not assignable/,
    member: ["'text'.toUpperC", "'text'.toUpperCase"],
  },
};

for (const [name, { custom, client, file, files, diagnostic, member }] of Object.entries(LANGUAGES)) {
  upstream(`one flag gives ${name} a client, diagnostics, completion, definitions and renaming`, async () => {
    const home = new Home({ plugins: true, path: [npmTools], custom });
    home.commit(home.config);
    home.commit(".", files);
    const editor = await home.open([file]);
    await editor.sees(diagnostic);
    expect(await editor.get("vim.tbl_map(function(c) return c.name end, vim.lsp.get_clients())")).toEqual([client]);

    await editor.keys(`Go${member[0]}`);
    await editor.sees(member[1].split(".")[1]);
    await editor.keys("<Tab>");
    await editor.poll("vim.api.nvim_get_current_line()").toContain(member[1]);
    await editor.keys("<Esc>3G0 ld");
    await editor.poll("vim.fn.expand('%:t:r')").toBe("shapes");
    await expect.poll(() => editor.mapping("<Space>lr")).toBe("rename");
    await editor.keys(" lr");
    await editor.sees("New Name:");
    await editor.keys("<C-u>surface<CR>");
    await editor.sees("surface(width");
    await editor.command("wall");
    expect(home.read(file)).toContain('surface("wide")');
    expect(await editor.get("#vim.lsp.get_clients()")).toBe(1);
    await editor.expectClean();
    expect(home.git(home.config, "status", "--porcelain")).toBe("");
  });
}

upstream("TypeScript is formatted by prettier through conform, and highlighted by its parser", async () => {
  // The grammar comes from npm, in place of its repository.
  const grammar = `
    vim.api.nvim_create_autocmd("User", { pattern = "TSUpdate", callback = function()
      require("nvim-treesitter.parsers").typescript.install_info.path = vim.env.HOME .. "/grammar"
    end })`;
  const home = new Home({
    plugins: true,
    path: [npmTools, join(provided.debianTools, "usr/bin")],
    custom: `Ice.modules.typescript.enabled = true ${grammar}`,
  });
  home.run("cp", ["-r", join(root, "node_modules/tree-sitter-typescript"), join(home.dir, "grammar")]);
  const editor = await home.open([home.write("a.ts", "const  a={b:'c'}\n")]);
  await editor.keys(" lf");
  await expect.poll(() => editor.lines()).toEqual(['const a = { b: "c" };']);
  expect(await editor.get("require('conform').list_formatters_to_run(0)[1].name")).toBe("prettier");
  await editor
    .poll("vim.treesitter.highlighter.active[vim.api.nvim_get_current_buf()] ~= nil", { timeout: 100_000 })
    .toBe(true);
  await editor.poll("vim.inspect(vim.treesitter.get_captures_at_pos(0, 0, 0))").toContain("keyword");
  await editor.expectClean();
});

const PROJECT = {
  "notes.txt": "first\nsecond\n",
  "deep/needle.lua": "-- TODO: find the haystack\nif true then\n    return 1\nend\n",
};

for (const [tool, path] of [
  ["ripgrep", [join(provided.debianTools, "usr/bin")]],
  ["git grep", undefined],
]) {
  upstream(`telescope finds, greps and previews, with ${tool}`, async () => {
    const home = new Home({
      plugins: true,
      path,
      custom: path
        ? ""
        : "local executable = vim.fn.executable; vim.fn.executable = function(name) return name == 'rg' and 0 or executable(name) end",
    });
    home.commit(".", PROJECT);
    const editor = await home.open(["notes.txt"]);
    await editor.keys(" ffneedle");
    await editor.sees(/find the haystack/);
    await editor.keys("<Esc><Esc> fghays.ack");
    await editor.sees(/needle\.lua:1/);
    await editor.keys("<CR>");
    await editor.poll("vim.fn.expand('%')").toBe("deep/needle.lua");
    await editor.keys(" fb");
    await editor.sees(/Buffers[^]*notes\.txt/);
    await editor.keys("<Esc><Esc> ft");
    await editor.sees(/Find Todo[^]*needle\.lua:1/);
    await editor.expectClean();
  });
}

/** Goes through every default feature, and returns all that the screen showed. */
async function tour(custom) {
  const home = new Home({ plugins: true, custom });
  home.commit(".", PROJECT);
  const editor = await home.open([], { record: true });
  const step = async (keys, wanted) => {
    await editor.keys(keys);
    await editor.sees(wanted);
  };
  await step("", "Find a file");
  await step(":edit notes.txt<CR>", /NORMAL .*main +notes\.txt/);
  await step("A (<Esc>", /┃.*first \(\)/);
  await step('0ysiw"', '"first" ()');
  await editor.hintsReady();
  await step(" ", /l ➜ \+language[^]*b ➜ \+buffer/);
  await step("e", /deep[^]*notes\.txt/);
  await step(" e:edit deep/needle.lua<CR>", /notes\.txt.*needle\.lua[^]*│ +return 1/);
  await step("Go", "INSERT");
  await editor.settle();
  await step("retu", /retu[^]*│.*return.*│/);
  await step("<Esc>u ft", /Find Todo[^]*haystack/);
  await editor.keys("<Esc><Esc>");
  await editor.poll("vim.bo.filetype").toBe("lua");
  await editor.lua(
    "vim.diagnostic.set(vim.api.nvim_create_namespace('t'), 0, { { lnum = 1, col = 0, message = 'planted' } })",
  );
  await step(" xx", /planted[^]*planted/);
  await step(" xxgg jl", /a.*\n.*/);
  await editor.keys("<Esc>");
  await step(":Lazy<CR>", "Install (I)");
  await editor.expectClean();
  return editor.grid.frames.map((frame) => frame.text).join("\n");
}

upstream("the dashboard, statusline, signs, pairs, hints, tree, tabs, guides and lists work together", async () => {
  expect(await tour("")).toMatch(NERD_GLYPH);
});

upstream("with Ice.icons = false, no Nerd Font glyph is ever drawn", async () => {
  const lines = (await tour("Ice.icons = false")).split("\n");
  expect([...new Set(lines.filter((line) => NERD_GLYPH.test(line)))]).toEqual([]);
});

test("the working directory follows the project root, but never to home", async () => {
  const home = new Home();
  home.write(join(home.dir, "README.md"), "");
  const loose = home.write(join(home.dir, "loose/a.txt"), "");
  home.write("one/package.json", "{}");
  const editor = await home.open([home.write("one/src/a.txt", "")]);
  await editor.poll("vim.fn.getcwd()").toBe(join(home.project, "one"));
  for (const command of [`edit ${loose}`, "help", "terminal"]) {
    await editor.command(command);
    await editor.settle();
    expect(await editor.get("vim.fn.getcwd()"), command).toBe(join(home.project, "one"));
  }
});
