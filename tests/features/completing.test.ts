import { describe, expect, test } from "vitest";
import { start } from "./support.ts";
import { upstream } from "../support/home.ts";
import { expectTyped, pause } from "../support/day.ts";

const WORDS = "concave concert";

describe.each(["blink", "native"])("under the %s engine", (engine) => {
  const OPEN =
    engine === "blink"
      ? "package.loaded['blink.cmp.completion'] ~= nil and require('blink.cmp').is_menu_visible()"
      : "vim.fn.pumvisible() == 1";
  const SELECTED =
    engine === "blink"
      ? "require('blink.cmp').get_selected_item().label"
      : "(vim.fn.complete_info({ 'completed' }).completed or {}).word";

  async function begin() {
    const custom = `Ice.modules.completion.settings.engine = "${engine}"
      Ice.plugins["blink-cmp"].opts.sources.default = { "buffer" }`;
    return (await start(custom, { "a.txt": `${WORDS}\n` })).editor;
  }

  async function type(editor, keys) {
    await editor.keys(keys);
    await editor.poll(OPEN).toBe(true);
  }

  /** Presses a key that moves in the menu, and returns the item that it goes to. */
  async function move(editor, key) {
    const before = await editor.get(SELECTED);
    await editor.keys(key);
    await editor.poll(SELECTED).not.toBe(before);
    return editor.get(SELECTED);
  }

  upstream("Vim's keys and the arrows move, accept and dismiss", async () => {
    const editor = await begin();
    for (const [next, previous] of [
      ["<C-n>", "<C-p>"],
      ["<Down>", "<Up>"],
    ]) {
      await type(editor, "ocon");
      const first = await move(editor, next);
      expect(await move(editor, next)).not.toBe(first);
      expect(await move(editor, previous)).toBe(first);
      await expectTyped(editor, "<C-y>", [WORDS, first]);
      await expectTyped(editor, "<Esc>dd", [WORDS]);
    }
    await type(editor, "ocon");
    await editor.keys("<C-e>");
    await editor.poll(OPEN).toBe(false);
    // With the menu closed, it copies from the line above.
    await expectTyped(editor, "<C-y>", [WORDS, "conc"]);
    await editor.expectClean();
  });

  upstream(
    "Enter accepts only an item that was chosen, and else still splits a pair and expands an abbreviation",
    async () => {
      const editor = await begin();
      await type(editor, "ocon");
      await expectTyped(editor, "<CR>", [WORDS, "con", ""]);
      await type(editor, "conc");
      const chosen = await move(editor, "<C-n>");
      await expectTyped(editor, "<CR>", [WORDS, "con", chosen]);
      await editor.command("iabbrev zz sleep");
      await expectTyped(editor, " zz<CR>{<CR>", [WORDS, "con", `${chosen} sleep`, "{", "", "}"]);
    },
  );

  upstream("in a snippet, Tab goes on unless an item was chosen, and Backspace keeps typing", async () => {
    const editor = await begin();
    await editor.keys("o");
    await editor.settle();
    await editor.keys("<Cmd>lua vim.snippet.expand('f(${1:one}, ${2:two}, ${3:three})')<CR>");
    const selecting = () => editor.poll("vim.fn.mode()").toBe("s");
    await selecting();
    await type(editor, "con");
    await editor.keys("<Tab>");
    await selecting();
    await expectTyped(editor, "<BS>", [WORDS, "f(con, , three)"]);
    expect(await editor.get("vim.fn.mode()")).toBe("i");
    await type(editor, "conc");
    const chosen = await move(editor, "<C-n>");
    await expectTyped(editor, "<Tab>", [WORDS, `f(con, ${chosen}, three)`]);
    await editor.poll(OPEN).toBe(false);
    await editor.keys("<S-Tab>");
    await selecting();
    await expectTyped(editor, "1", [WORDS, `f(1, ${chosen}, three)`]);
  });
});

test("the command line completes as it is typed, keeps its history keys, and runs nothing meanwhile", async () => {
  const { home, editor } = await start("", { "a.txt": "", "alpine.txt": "" }, { plugins: [] });
  await editor.keys(":echo 1<CR>:echo 2<CR>");
  await editor.keys(":edit alp");
  await editor.sees("alpine.txt");
  expect(await editor.get("vim.fn.getcmdline()")).toBe("edit alp");
  await editor.keys("<Tab><CR>");
  await editor.poll("vim.fn.expand('%')").toBe("alpine.txt");
  await editor.keys(":ech");
  await editor.sees("echoerr");
  for (const line of ["echo 2", "echo 1"]) {
    await editor.keys("<Up>");
    await editor.poll("vim.fn.getcmdline()").toBe(line);
  }
  await editor.keys("<C-u>edit `touch mark`");
  await editor.poll("vim.fn.getcmdline()").toBe("edit `touch mark`");
  await pause(200);
  expect(home.exists("mark")).toBe(false);
});
