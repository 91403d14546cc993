import { describe, expect, test } from "vitest";
import { upstream } from "../support/home.ts";
import { on, start } from "./support.ts";

const BARE = { plugins: [] };
const MENU = `require("floe").contextMenu({
  { label = "First", action = "let g:ran = 'first'" },
  { label = "Second", key = "s", action = function() vim.g.ran = vim.fn.expand("<cword>") end },
})`;
const TABS = `require("floe").tabbedPicker({
  { name = "Fruit", items = { "apple", "pear" }, choose = function(item) vim.g.ran = item end },
  { name = "Trees", items = function() return { { label = "oak" }, { label = "pear tree", age = 7 } } end,
    choose = function(item) vim.g.ran = item.age end },
})`;
const PICK_LAST = "vim.ui.select = function(items, _, done) done(items[#items]) end";

test("the context menu runs an item in the window that it came from, by Enter or by its key", async () => {
  const { editor } = await start("", { "a.txt": "word\n" }, BARE);
  for (const [keys, ran] of [
    ["q", null],
    ["<CR>", "first"],
    ["s", "word"],
  ]) {
    await editor.lua(MENU);
    await editor.sees(/First[^]*s {2}Second/);
    await editor.keys(keys);
    await expect.poll(() => editor.screen()).not.toContain("Second");
    expect(await editor.get("vim.g.ran")).toBe(ran);
  }
  await editor.expectClean();
});

test("both fall back to vim.ui.select", async () => {
  const { home, editor } = await start(PICK_LAST, { "a.txt": "word\n" }, BARE);
  await editor.lua(TABS);
  expect(await editor.get("vim.g.ran")).toBe(7);
  const script = home.write("menu.lua", `${MENU}\nio.write(vim.g.ran)`);
  expect(home.run(home.env.FLOE_NVIM, ["--headless", "-n", "a.txt", "-S", script, "+q"]).stdout).toBe("word");
});

test("a malformed item or tab is named", async () => {
  const { editor } = await start("", {}, BARE);
  await expect(editor.lua('require("floe").contextMenu({ { label = "a" } })')).rejects.toThrow(/item 1 must be/);
  await expect(editor.lua('require("floe").tabbedPicker({ { name = "a" } })')).rejects.toThrow(/tab 1 must be/);
});

test("the buffer's menu has the user's items, and asks before closing unsaved work", async () => {
  const custom = 'Ice.modules.context_menu.settings.items = { { label = "Shout", key = "u", action = "normal! gUU" } }';
  const { editor } = await start(custom, { "a.txt": "word\n" }, BARE);
  await editor.keys(" mu");
  await expect.poll(() => editor.lines()).toEqual(["WORD"]);
  await editor.keys(" mc");
  await editor.sees('Save changes to "a.txt"');
  await editor.keys("c");
});

describe.each([
  ["telescope", ""],
  ["vimgrep", "Ice.modules.picker.enabled = false"],
])("with %s", (how, custom) => {
  upstream("the tree's menu opens a split and searches one folder", async () => {
    const files = { "a.txt": "needle outside\n", "b.txt": "b\n", "in here/c.txt": "needle inside\n" };
    const { editor } = await start(custom, files);
    await editor.keys(" e");
    await editor.poll("vim.bo.filetype").toBe("NvimTree");
    await editor.sees("b.txt");
    await editor.keys("G mv");
    await editor
      .poll("{ vim.fn.expand('%:t'), vim.fn.winnr('$') }")
      .toEqual(["b.txt", expect.toSatisfy((count) => count >= 3)]);
    await editor.command("NvimTreeFocus");
    await editor.keys("2G mg");
    await editor.sees(/Grep/);
    await editor.keys(how === "vimgrep" ? "needle<CR>" : "needle");
    await editor.sees(/c\.txt.*needle inside/);
    expect(editor.screen()).not.toMatch(/a\.txt[:|]\d/);
    await editor.expectClean();
  });
});

upstream("a tabbed picker keeps the query from tab to tab", async () => {
  const { editor } = await start("", { "a.txt": "" });
  await editor.lua(TABS);
  await editor.sees("[Fruit]  Trees");
  await editor.keys("pear<Tab>");
  await editor.sees(/Fruit {2}\[Trees\][^]*> pear tree/);
  await editor.keys("<CR>");
  await editor.poll("vim.g.ran").toBe(7);
  await editor.expectClean();
});

upstream("help, commands, keys and options are each usable from one picker", async () => {
  const { editor } = await start(on("capture"), { "a.txt": "" });
  async function choose(tabs, query, shown) {
    await editor.keys(" ?");
    await editor.sees("[Help]");
    await editor.keys(`${tabs}${query}`);
    await editor.sees(shown);
    await editor.keys("<CR>");
  }
  await choose("<Tab><Tab>", "toggle line wrap", /> <Space>uw/);
  await editor.poll("vim.bo.filetype == 'text' and not vim.wo.wrap").toBe(true);
  await choose("<S-Tab>", "relativenumber", "> relativenumber = true");
  await editor.sees(":set norelativenumber");
  await editor.keys("<Esc>");
  await choose("<Tab>", "Capture", "> Capture");
  await editor.sees(":Capture");
  await editor.keys("<Esc>");
  await choose("", "zip-usage", "> zip-usage");
  await editor.poll("vim.fn.expand('%:t')").toBe("pi_zip.txt");
  await editor.expectClean();
});
