import { expect, test } from "vitest";
import { Home, npmTools, upstream } from "../support/home.ts";

const PYTHON = "Ice.lsp.pyright.enabled = true";

test("keys come from Ice.keymap, with the id as their description", async () => {
  const editor = await new Home({
    custom: `
      Ice.keymap.say_hello = { "n", "<F2>", "ihello<Esc>" }
      Ice.keymap.general.count = { "n", "<F3>", function() return "a" .. vim.v.count .. "<Esc>" end, { expr = true, desc = "Mine" } }
      Ice.keymap.general.replaced = { "n", "<Space>bd", "x" }`,
  }).open();
  expect([await editor.mapping("<F2>"), await editor.mapping("<F3>"), await editor.mapping("<Space>bd")]).toEqual([
    "say hello",
    "Mine",
    "replaced",
  ]);
  await editor.keys("<F2><F3>yy\\dd");
  await editor.poll("{ vim.fn.getline(1), vim.fn.getreg('\"') }").toEqual(["", "hello0\n"]);
  await editor.expectClean();
});

upstream("remap moves or removes a default, wherever it came from", async () => {
  const home = new Home({
    plugins: true,
    path: [npmTools],
    custom: `${PYTHON}
      Ice.remap = { ["<Space>ff"] = "<c-P>", ["<Leader>e"] = false, ["<leader>bp"] = "<F4>", ["<leader>bd"] = "<leader>bo",
        ["<leader>lr"] = "grn", ["<C-J>"] = "<C-f>" }`,
  });
  home.write("a.py", "x = 1\n");
  const editor = await home.open(["a.py"]);
  await editor.poll("vim.fn.maparg('grn', 'n', false, true).desc").toBe("rename");
  for (const lhs of ["<Space>ff", "<Space>e", "<Space>bp", "<Space>bd", "<Space>lr"])
    expect(await editor.mapping(lhs), lhs).toBeNull();
  expect([await editor.mapping("<F4>"), await editor.mapping("<Space>bo")]).toEqual(["Pick a buffer", "close buffer"]);
  expect([await editor.mapping("<C-j>", "i"), await editor.mapping("<C-f>", "i")]).toEqual([
    null,
    "Completion: next item",
  ]);
  await editor.keys("<C-p>");
  await editor.sees("Find Files");
  await editor.expectClean();
});

upstream("a key that the user maps beats every default, buffer-local ones too", async () => {
  const home = new Home({
    plugins: true,
    path: [npmTools],
    custom: `${PYTHON}
      for _, lhs in ipairs({ "<leader>ff", "<leader>ld", "<leader>bp" }) do vim.keymap.set("n", lhs, "x", { desc = "mine" }) end
      vim.cmd("inoremap <C-j> mine")
      Ice.keymap.general.mine = { "n", "<leader>lr", "x" }`,
  });
  home.write("a.py", "x = 1\n");
  const editor = await home.open(["a.py"]);
  await editor.poll("vim.fn.maparg('<Space>la', 'n', false, true).buffer").toBe(1);
  await editor.lua("require('bufferline'); require('telescope')");
  for (const lhs of ["<Space>ff", "<Space>ld", "<Space>bp", "<Space>lr"])
    expect(await editor.mapping(lhs), lhs).toBe("mine");
  await editor.keys("o<C-j>");
  await editor.poll("vim.fn.getline(2)").toBe("mine");
});

test("server keys exist only while a server is attached", async () => {
  const home = new Home({ path: [npmTools], custom: PYTHON });
  const editor = await home.open([home.write("a.py", "x = 1\n")]);
  await expect.poll(() => editor.mapping("<Space>ld")).toBe("go to definition");
  await editor.lua("vim.lsp.get_clients()[1]:stop()");
  await expect.poll(() => editor.mapping("<Space>ld")).toBeNull();
});

upstream("every default has a description, and leaves Vim's normal-mode commands alone", async () => {
  const home = new Home({ plugins: true });
  const list = "vim.tbl_map(function(m) return { m.lhs, m.desc or '' } end, vim.api.nvim_get_keymap('n'))";
  const stock = new Set((await (await home.open(["--clean"], { ready: false })).get(list)).map(String));
  const editor = await home.open(["a.txt"]);
  const added = (await editor.get(list)).filter((row) => !stock.has(String(row)) && !row[0].startsWith("<Plug>"));
  expect(added.filter(([, description]) => description === "")).toEqual([]);
  // None of these is a command in Vim, but for Esc, which still does what it did.
  expect(
    added
      .map(([lhs]) => lhs)
      .filter((lhs) => !lhs.startsWith(" "))
      .sort(),
  ).toEqual("<Esc> <M-t> [h [k [q [u [x \\ ]h ]k ]q ]u ]x cs ds gcA gcO gco gl ys yss".split(" "));
  for (const lhs of ["ff", "fg", "fb", "e", "bd", "bo", "lf"])
    expect(await editor.mapping(`<Space>${lhs}`), lhs).toBeTruthy();
});

upstream("with the menu closed, the completion keys keep their ordinary meaning", async () => {
  const editor = await new Home({ plugins: true }).open(["a.txt"]);
  await editor.keys("i");
  await editor.poll("require('floe').isLoaded('blink-cmp')").toBe(true);
  await editor.keys("<Tab><Tab><C-d><C-k>a:<C-j>gone<C-u><Esc>");
  await expect.poll(() => editor.lines()).toEqual(["    ä", "    "]);
});

test("a default on the leader key itself gives way", async () => {
  const editor = await new Home({ custom: `vim.g.mapleader = "\\\\"` }).open();
  expect([await editor.mapping("\\"), await editor.mapping("\\bd")]).toEqual([
    expect.stringMatching(/absent/),
    "close buffer",
  ]);
});
