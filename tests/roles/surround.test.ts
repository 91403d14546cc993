// The surround keys do the same under every provider, and leave the user's own keys alone.
import { expect } from "vitest";
import { start } from "../features/support.ts";
import { upstream } from "../support/home.ts";

const MINI = `Ice.plugins.mine = { "nvim-mini/mini.nvim", config = function() require("mini.surround").setup() end }`;

async function expectEdits(editor, edits) {
  for (const [before, keys, after] of edits) {
    await editor.lua("vim.api.nvim_buf_set_lines(0, 0, -1, true, { ... }) vim.fn.cursor(1, 1)", before);
    await editor.keys(keys);
    await expect.poll(async () => (await editor.lines()).join("\n"), { message: keys }).toBe(after);
    await editor.poll("vim.fn.mode(true)").toBe("n");
  }
}

const open = (custom, ...more) => start(custom, { "a.txt": "" }, { prepare: (home) => home.link(more) });

const COMMON = [
  ["one two", 'ysiw"', '"one" two'],
  ["one two", "ysiw)W.", "(one) (two)"],
  ["one two", "yse[", "[ one ] two"],
  ["  one two", "$yss}", "  {one two}"],
  ['a "one" b', 'fnds"', "a one b"],
  ["a (one) b", "fncs)'", "a 'one' b"],
  ["<b>one</b>", "fndst", "one"],
  ["one two", "vegs]", "[one] two"],
];

upstream.each([["nvim-surround"], ["mini.surround"]])("%s adds, changes and deletes", async (name) => {
  const { editor } = await open(`Ice.roles.surround = "${name}"`);
  await expectEdits(editor, [
    ...COMMON,
    ['a "one" b', 'ds"', "a one b"],
    ["a {one} b", "fncsBr", "a [one] b"],
    ["one", "sx<Esc>", "xne"],
    ["one", "Sx<Esc>", "x"],
  ]);
  expect(await editor.get("{ package.loaded['nvim-surround'] ~= nil, MiniSurround ~= nil }")).toEqual([
    name === "nvim-surround",
    name === "mini.surround",
  ]);
  await editor.keys(":setlocal nomodifiable<CR>ds");
  await editor.sees("this buffer cannot be changed");
  await editor.expectClean();
});

upstream.each([
  ["alone", `Ice.plugins.mine = { "echasnovski/mini.surround", opts = {} }`],
  ["in mini.nvim", MINI],
])("the user's mini.surround, %s, keeps its keys and gets Floe's", async (_, custom) => {
  const { editor } = await open(custom, "mini.nvim");
  const theirs = [
    ["one two", "saiw)", "(one) two"],
    ["(one) two", "lsd)", "one two"],
    ["(one) two", "ldsf)", "() two"],
  ];
  await expectEdits(editor, [...theirs, ...COMMON, ...theirs]);
  expect(await editor.get("{ MiniSurround.config.mappings.add, package.loaded['nvim-surround'] ~= nil }")).toEqual([
    "sa",
    false,
  ]);
  await editor.expectClean();
});

upstream.each([
  ["their file", `vim.keymap.set("o", "s", "e")`],
  ["Ice.keymap", `Ice.keymap.general.far = { "o", "s", "e" }`],
  [
    "a plugin",
    `Ice.plugins.far = { dir = vim.fn.stdpath("config") .. "/after", event = "VeryLazy", config = function() vim.cmd("onoremap s e") end }`,
  ],
])("a motion on `s` from %s is not hidden", async (_, custom) => {
  const { editor } = await open(custom);
  await editor.settle();
  await expectEdits(editor, [
    ["one two", "ds", " two"],
    ["one two", "csx<Esc>", "x two"],
    ["one two", "ysP", "oneone two"],
  ]);
});

upstream("with vim-visual-multi, Backspace leaves no half of a pair, during its run or after", async () => {
  const { editor } = await open(`Ice.plugins.multi = { "mg979/vim-visual-multi" }`, "vim-visual-multi");
  await editor.lua(`vim.api.nvim_buf_set_lines(0, 0, -1, true, { "one", "one" })`);
  // While it types at the end of a line, it keeps a blank there.
  const TRIMMED = "vim.tbl_map(vim.trim, vim.fn.getline(1, 2))";
  await editor.keys("<C-n>");
  await editor.poll("vim.b.visual_multi").toBe(1);
  for (const [keys, state, wanted] of [
    ["<C-n>", "vim.fn.eval('len(b:VM_Selection.Regions)')", 2],
    ["a", "vim.fn.mode()", "i"],
    ["(", TRIMMED, ["one(", "one("]],
    ["<BS>", TRIMMED, ["one", "one"]],
    ["<Esc>", "vim.fn.mode()", "n"],
    ["<Esc>", "vim.b.visual_multi", null],
  ]) {
    await editor.keys(keys);
    await editor.poll(state, { message: keys }).toEqual(wanted);
  }
  await expectEdits(editor, [
    ["one", "A(<BS>x<Esc>", "onex"],
    ["one", "A(<Esc>", "one()"],
  ]);
  expect(await editor.messages()).not.toContain("warnings");
});
