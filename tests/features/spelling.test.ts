import { expect, test } from "vitest";
import { on, start, styleOf } from "./support.ts";

const BARE = { plugins: [] };
const isMarked = (editor, word) => styleOf(editor, word)?.undercurl === true;

test("comments and strings are checked, code is not, and zg keeps a word", async () => {
  const files = { "a.lua": '-- a speling slip\nlocal identifyer = "some mistaek"\n' };
  const { home, editor } = await start(on("spelling"), files, { ...BARE, name: "my home" });
  await expect
    .poll(() => ["speling", "mistaek", "identifyer"].map((word) => isMarked(editor, word)))
    .toEqual([true, true, false]);
  await editor.keys("]szg");
  await expect.poll(() => isMarked(editor, "speling slip")).toBe(false);
  expect(home.read(`${home.config}/lua/custom/spell/words.utf-8.add`)).toBe("speling\n");
  await editor.keys(" us");
  await expect.poll(() => isMarked(editor, "mistaek")).toBe(false);
  await editor.expectClean();
});

test("a word list saved by hand counts, with a byte-order mark and CRLF", async () => {
  const prepare = (home) => home.custom("spell/words.utf-8.add", "\ufefffloeish\r\nfloeful\r\n");
  const { editor } = await start(on("spelling"), { "a.txt": "A floeish floeful wrnog word.\n" }, { ...BARE, prepare });
  await expect
    .poll(() => ["floeish", "floeful", "wrnog"].map((word) => isMarked(editor, word)))
    .toEqual([false, false, true]);
  await editor.expectClean();
});

test("a missing dictionary is a problem and no download, and big files are left alone", async () => {
  const custom = `${on("spelling")}Ice.modules.spelling.settings.languages = { "de", "en" }\nIce.max_file_size = 50`;
  const { editor } = await start(custom, { "a.txt": "A wrnog word.\n", "big.txt": "wrnog\n".repeat(20) }, BARE);
  await expect.poll(() => isMarked(editor, "wrnog")).toBe(true);
  expect(await editor.problems()).toMatchObject([
    { message: expect.stringMatching(/no dictionary for de; put de.utf-8.spl/) },
  ]);
  expect(await editor.get("vim.api.nvim_get_autocmds({ event = 'SpellFileMissing' })")).toEqual([]);
  await editor.command("edit big.txt");
  await editor.settle();
  expect(await editor.get("vim.wo.spell")).toBe(false);
});
