// The jump keys do the same under every provider.
import { expect } from "vitest";
import { start } from "../features/support.ts";
import { upstream } from "../support/home.ts";

const TEXT = ["one two three", "four Q five", "six Q seven", "eight"];
const FLASH = `{ "folke/flash.nvim", event = "VeryLazy", opts = {},
  keys = { { "s", mode = { "n", "x", "o" }, function() require("flash").jump() end } } }`;
const CURSOR = "vim.api.nvim_win_get_cursor(0)";

/** The label that covers a character of the text, once there is one. Only the text's rows start with a number. */
async function labelAt(editor, line, column, length = 1) {
  const labelled = () => {
    const row = editor.grid.cells().filter((cells) => /^\s*\d+ /.test(cells.map(({ text }) => text).join("")))[
      line - 1
    ];
    const gutter = row
      .map(({ text }) => text || " ")
      .join("")
      .match(/^\s*\d+ /)[0].length;
    return row.slice(gutter + column, gutter + column + length);
  };
  await expect.poll(() => labelled()[0].text).toMatch(/[a-z]/);
  return labelled()
    .map(({ text }) => text)
    .join("");
}

/** Capitals, so that a label is told from the text. */
const open = (custom, lines) =>
  start(`vim.o.relativenumber = false\n${custom}`, { "a.txt": `${lines.join("\n").toUpperCase()}\n` });

for (const [name, custom] of Object.entries({
  hop: "",
  flash: `Ice.roles.jump = "flash"`,
  "the user's flash": `Ice.plugins.mine = ${FLASH}`,
})) {
  upstream(`${name}: words, lines and characters, also after an operator`, async () => {
    const { editor } = await open(custom, TEXT);
    const upper = TEXT.map((line) => line.toUpperCase());
    async function jump(keys, line, column) {
      await editor.keys(keys);
      await editor.keys(await labelAt(editor, line, column));
    }
    async function reset() {
      await editor.keys("<Esc>:edit! | call cursor(1, 1)<CR>");
      await editor.poll(CURSOR).toEqual([1, 0]);
      await editor.sees(/ONE TWO THREE\s+2 FOUR Q FIVE\s+3 SIX Q SEVEN\s+4 EIGHT/);
    }
    for (const [keys, line, column] of [
      [" jw", 2, 7],
      [" jl", 3, 0],
      [" jcQ", 3, 4],
      ["glq", 2, 5],
    ]) {
      await jump(keys, line, column);
      await editor.poll(CURSOR).toEqual([line, column]);
      await reset();
    }
    await jump("d jw", 1, 8);
    await expect.poll(() => editor.lines()).toEqual(["HREE", ...upper.slice(1)]);
    await reset();
    await jump("d jl", 3, 0);
    await expect.poll(() => editor.lines()).toEqual(["EIGHT"]);
    await reset();
    await jump("v jw", 1, 4);
    await editor.keys("d");
    await expect.poll(() => editor.lines()).toEqual(["WO THREE", ...upper.slice(1)]);
    await reset();

    // A jump that is called off changes nothing.
    await editor.keys("d jl");
    await labelAt(editor, 3, 0);
    await editor.keys("<Esc>");
    await editor.sees("3 SIX");
    await editor.poll("vim.fn.mode(true)").toBe("n");
    expect(await editor.lines()).toEqual(upper);

    // More words than letters.
    await editor.lua(`vim.api.nvim_buf_set_lines(0, 0, -1, true, vim.fn["repeat"]({ ("WORD "):rep(12) }, 20))`);
    await editor.sees(/20 WORD/);
    await editor.keys(" jw");
    await editor.keys(await labelAt(editor, 18, 50, 2));
    await editor.poll(CURSOR).toEqual([18, 50]);

    const mapped = await editor.get(
      `vim.tbl_filter(function(key) return vim.fn.maparg(key, "n") ~= "" end, { "s", "S", "f", "t", ";" })`,
    );
    expect(mapped).toEqual(name === "the user's flash" ? ["s", "f", "t", ";"] : []);
    expect(await editor.get("{ package.loaded.hop ~= nil, package.loaded['flash.config'] ~= nil }")).toEqual([
      name === "hop",
      name !== "hop",
    ]);
    await editor.expectClean();
  });
}

upstream("the user's flash keeps `ds`, `cs` and `ys`", async () => {
  const { editor } = await open(`Ice.plugins.mine = ${FLASH}`, TEXT);
  await editor.keys("dsFIV<CR>");
  await expect.poll(() => editor.lines()).toEqual(["IVE", "SIX Q SEVEN", "EIGHT"]);
  for (const key of ["cs", "ys", "yss"]) expect(await editor.mapping(key)).toBe(null);
  expect(await editor.mapping("gs", "x")).toBe("Surround the selection");
  await editor.expectClean();
});
