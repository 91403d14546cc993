// A file that moves keeps its unsaved changes unsaved, by every route.
import { expect, test } from "vitest";
import { start } from "../features/support.ts";
import { upstream } from "../support/home.ts";
import { FILE, startTypescript, TYPESCRIPT } from "../support/day.ts";

const BARE = { plugins: [], prepare: (home) => home.commit(".") };

test.each([
  ["b.ts", "src/b.ts"],
  ["./b.ts", "b.ts"],
  ["lib/", "lib/a.ts"],
  ["%# |$HOME`x`.ts", "src/%# |$HOME`x`.ts"],
])("<leader>br takes %s for %s", async (typed, file) => {
  const { home, editor } = await start("", { "src/a.ts": "a\n" }, BARE);
  await editor.keys(` br<C-u>${typed}<CR>`);
  await editor.poll(FILE).toBe(file);
  expect([home.read(file), home.exists("src/a.ts")]).toEqual(["a\n", false]);
  expect(await editor.get("{ vim.bo.modified, vim.fn.bufexists('src/a.ts') }")).toEqual([false, 0]);
  await editor.expectClean();
});

async function inTree(editor, path, keys) {
  await editor.command("NvimTreeOpen");
  await editor.lua(
    "require('nvim-tree.api').tree.find_file({ buf = vim.fn.getcwd() .. '/' .. ..., focus = true })",
    path,
  );
  await editor.keys(keys);
  await editor.settle();
}

const ROUTES = {
  "<leader>br": ["src/forms.ts", (editor) => editor.keys(" br<C-u>forms.ts<CR>")],
  ":Floe rename": ["src/new/forms.ts", (editor) => editor.keys(":Floe rename src/new/forms.ts<CR>")],
  "the tree's rename": ["src/forms.ts", (editor) => inTree(editor, "src/shapes.ts", "r<C-u>forms.ts<CR>")],
  "the tree's move": [
    "shapes.ts",
    (editor) => inTree(editor, "src/shapes.ts", "x").then(() => inTree(editor, "package.json", "p")),
  ],
};

for (const [route, [file, move]] of Object.entries(ROUTES)) {
  upstream(`${route} leaves unsaved changes unsaved, in the file and its importers`, async () => {
    const { home, editor } = await startTypescript();
    await editor.keys("Go// importer<Esc>:edit src/shapes.ts<CR>Go// moved<Esc>");
    await editor.poll("{ vim.fn.getline('$'), #vim.lsp.get_clients({ bufnr = 0 }) }").toEqual(["// moved", 1]);
    const buffer = await editor.get("vim.fn.bufnr()");
    await move(editor);
    const imported = file.replace(/\.ts$/, "").replace(/^(src\/)?/, (src) => (src ? "./" : "../"));
    await editor.poll("vim.fn.getbufline('src/main.ts', 1)[1]").toContain(`"${imported}"`);
    expect([home.read(file), home.read("src/main.ts")]).toEqual([
      TYPESCRIPT["src/shapes.ts"],
      TYPESCRIPT["src/main.ts"],
    ]);
    expect(await editor.get("vim.fn.getbufline('src/main.ts', '$')")).toEqual(["// importer"]);
    await editor.command(`silent! NvimTreeClose\nbuffer ${buffer}`);
    expect(await editor.get(`{ ${FILE}, #vim.fn.getbufinfo({ bufmodified = 1, buflisted = 1 }) }`)).toEqual([file, 2]);
    // The server knows the buffer by its new name, with its unsaved text.
    await editor.command("call append('$', 'const wrong: string = 1;')");
    await editor.poll("vim.inspect(vim.diagnostic.get(0))").toContain("not assignable");
    await editor.command("silent write");
    expect(home.read(file)).toContain("// moved");
    await editor.command("silent undo 0");
    expect(`${(await editor.lines()).join("\n")}\n`).toBe(TYPESCRIPT["src/shapes.ts"]);
    await editor.expectClean();
  });
}

upstream("a folder's buffers follow it as they are", async () => {
  const files = { "src/a.txt": "a\n", "src/deep/b.txt": "b\n", "src/c.txt": "c\n", "src2/d.txt": "d\n" };
  const { home, editor } = await start("", files, { prepare: BARE.prepare });
  await editor.keys("A1<Esc>:e src/c.txt<CR>:e src2/d.txt<CR>:e lib/a.txt<CR>inew<Esc>:e src/deep/b.txt<CR>A2<Esc>");
  await editor.poll("vim.fn.getline(1)").toBe("b2");
  await inTree(editor, "src", "r<C-u>lib<CR>");
  const row = "{ vim.fn.fnamemodify(b.name, ':.'), vim.fn.getbufline(b.bufnr, 1)[1], b.changed }";
  await editor.poll(`vim.tbl_map(function(b) return ${row} end, vim.fn.getbufinfo({ buflisted = 1 }))`).toEqual([
    ["lib/a.txt", "a1", 1],
    ["lib/c.txt", "c", 0],
    ["src2/d.txt", "d", 0],
    ["", "new", 1],
    ["lib/deep/b.txt", "b2", 1],
  ]);
  expect([home.read("lib/a.txt"), home.read("lib/deep/b.txt")]).toEqual(["a\n", "b\n"]);
  await editor.keys("<C-w>pu:write<CR>");
  await editor.poll("{ vim.fn.getline(1), vim.bo.modified }").toEqual(["b", false]);
  await editor.expectClean();
});

test("saved undo history moves with the file, and an unsaved buffer keeps its name", async () => {
  const { editor } = await start("", { "a.txt": "a\n" }, BARE);
  await editor.keys("A1<Esc>:w<CR>:e b.py<CR>inew<Esc>:b a.txt<CR>:Floe rename b.py<CR>");
  await editor.sees("b.py is an unsaved buffer already");
  await editor.keys(":Floe rename c.py<CR>");
  await editor.poll(`{ ${FILE}, vim.bo.filetype }`).toEqual(["c.py", "python"]);
  await editor.keys(":bwipeout<CR>:e c.py<CR>u");
  await editor.poll("vim.fn.getline(1)").toBe("a");
});
