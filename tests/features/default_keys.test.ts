// Keys that are absent, that toggle, and that give way to the user's.
import { describe, expect, test } from "vitest";
import { start } from "./support.ts";
import { upstream } from "../support/home.ts";
import { expectTyped, pause } from "../support/day.ts";

const TEXT = { "a.txt": "one two three\nfour five\n" };

describe.each([
  ["with key hints", upstream, true],
  ["with no plugin", test, []],
])("%s", (_, it, plugins) => {
  it("a leader sequence that is not mapped says why, and edits nothing", async () => {
    const custom = `Ice.remap["<leader>bn"] = "<leader>N"\nIce.modules.markdown_render.enabled = true`;
    const { editor } = await start(custom, TEXT, { plugins });
    if (plugins === true) await editor.hintsReady();
    for (const [keys, said] of [
      [" lrsum<CR>", /No server here, which <leader>lr \(rename\) needs/],
      [" dn", /debug is off, so <leader>dn is absent. Try :Floe enable debug/],
      [" cdd", /<leader>c is no key/],
      [" lxx", /<leader>lx is no key/],
      [" bn", /Ice.remap moves <leader>bn to <leader>N/],
      [" um", plugins === true ? /only for the filetype markdown/ : /is not installed/],
      ["vl bd", /<leader>bd \(close buffer\) is a key of Normal mode/],
      ["<Esc>vl c", /<leader>c is no key/],
    ]) {
      await editor.command("messages clear");
      await editor.keys(keys);
      await expect.poll(() => editor.messages(), { message: keys }).toMatch(said);
      expect(await editor.get("vim.bo.modified"), keys).toBe(false);
    }
    await editor.keys("<Esc>");
    await expectTyped(editor, "gg0dw", ["two three", "four five"]);
  });
});

test("a sequence that is typed slowly still counts, also where the leader is mapped to <Nop>", async () => {
  const { editor } = await start(`vim.o.timeoutlen = 20\nvim.keymap.set("n", "<Space>", "<Nop>")`, TEXT, {
    plugins: [],
  });
  for (const key of " uw") await editor.keys(key).then(() => pause(100));
  await editor.sees("Line wrap: off");
  await editor.keys(" x");
  await editor.keys("z");
  await editor.sees("<leader>xz is no key");
  expect(await editor.get("vim.bo.modified")).toBe(false);
});

test("a comma as the leader still repeats a search when nothing follows it", async () => {
  const { editor } = await start(`vim.g.mapleader = ","\nvim.o.timeoutlen = 20`, TEXT, { plugins: [] });
  await editor.keys("ft;,");
  await editor.poll("vim.fn.col('.')").toBe(5);
});

upstream("toggles show their state, when pressed and in the hints", async () => {
  const { editor } = await start("", TEXT);
  await editor.hintsReady();
  for (const [key, name, value, before] of [
    ["f", "Format on save", "Ice.format_on_save", false],
    ["d", "Diagnostics", "vim.diagnostic.is_enabled()", true],
    ["n", "Line numbers", "vim.wo.number and vim.wo.relativenumber", true],
  ]) {
    for (const now of [!before, before]) {
      await editor.hintsReady();
      await editor.keys(" u");
      await editor.sees(`${key} ➜ ${name}: ${now ? "off" : "on"}`);
      await editor.keys(key);
      await editor.sees(new RegExp(`^${name}: ${now ? "on" : "off"}`, "m"));
      expect(await editor.get(value)).toBe(now);
    }
  }
});

upstream("defaults that yield leave a config's own keys alone, with no problem", async () => {
  const { editor } = await start(
    `local function set(name) return function() vim.g.pressed = name end end
    Ice.keymap.general.rename = { "n", "<leader>rn", set("rn") }
    Ice.keymap.general.hunks = { "n", "<leader>ghs", set("ghs") }
    Ice.modules.mine = { binds = { "<leader>gx", set("gx"), name = "mine" } }
    Ice.remap["<leader>bn"] = "<leader>uf"
    Ice.lsp.keymap.cmp.next_item = "<C-n>"
    Ice.lsp.keymap.cmp.confirm = "<CR>"
    vim.keymap.set("n", "<leader>Lx", set("Lx"))
    vim.keymap.set({ "o", "x" }, "a", "a", { desc = "mine" })
    vim.keymap.set("n", "<Esc>", set("esc"), { desc = "mine" })
    vim.keymap.set("n", "q", set("q"), { desc = "mine" })
    vim.keymap.set("i", "<C-e>", "<End>", { desc = "mine" })`,
    TEXT,
  );
  await editor.expectClean();
  for (const lhs of [" r", " gh", " gxo", " L"]) expect(await editor.mapping(lhs), lhs).toBe(null);
  expect(await editor.mapping("af", "o")).toBe(null);
  expect(await editor.mapping("if", "o")).toBe("Inner function");
  expect(await editor.mapping(" uf")).toBe("new buffer");
  expect(await editor.mapping("<CR>", "i")).toBe("Completion: confirm");
  await editor.command("help");
  for (const [lhs, mode] of [["<Esc>"], ["q"], ["<C-e>", "i"]]) expect(await editor.mapping(lhs, mode)).toBe("mine");
});

upstream("every default that the first release did not have yields", async () => {
  const released =
    `\\ <leader>? <leader>T <leader>e <leader>m <leader>p <leader>q <leader>w <leader>y ]h [h ys yss ds cs gs
    <A-.> <A-,> <C-k> <C-j> <Tab> <C-u> <C-d>`.split(/\s+/);
  const groups = { b: "dhlnop", f: "bcdfghkrstw.", g: "bdprs", j: "clw", l: "adefhirRt", o: "c", u: "htw", x: "bqx" };
  for (const [group, letters] of Object.entries(groups))
    released.push(...[...letters].map((letter) => `<leader>${group}${letter}`));
  const { editor } = await start("", TEXT);
  const firm = await editor.get(
    `vim.iter(require("floe").plan().keys):map(function(key) return not key.yields and key.lhs or nil end):totable()`,
  );
  expect([...new Set(firm)].sort()).toEqual(released.sort());
});

upstream("modules that are now on by default load nothing, and stay off where a config has its own", async () => {
  const ON = `vim.tbl_filter(function(name) return require("floe").plan().allModules[name].enabled end, ...)`;
  const names = ["terminal", "git_ui", "replace", "text_objects", "imports", "lsp_progress", "undo_tree", "comments"];
  const { home, editor } = await start("", TEXT);
  expect(await editor.get(ON, names)).toEqual(names);
  expect(
    await editor.get(`vim.tbl_filter(require("floe").isLoaded, { "toggleterm", "neogit", "grug-far", "textobjects" })`),
  ).toEqual([]);

  home.custom("plugins/term.lua", `return { "akinsho/toggleterm.nvim", opts = { open_mapping = "<F7>" } }`);
  home.custom(
    "init.lua",
    `Ice.modules.lsp.enabled = false
    Ice.plugins.neogit = { "NeogitOrg/neogit", opts = {}, dependencies = { "nvim-lua/plenary.nvim", "MagicDuck/grug-far.nvim" } }`,
  );
  const other = await home.open(["-n", "a.txt"]);
  await other.expectClean();
  expect(await other.get(ON, names)).toEqual(["text_objects", "lsp_progress", "undo_tree", "comments"]);
  expect(await other.mapping("<F7>")).toMatch(/Toggle Terminal/);
  expect(await other.get(`require("floe").isLoaded("neogit")`)).toBe(true);
});
