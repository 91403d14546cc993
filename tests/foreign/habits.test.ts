// What a config could count on where it was: the order of its start, and that leftovers do no harm.
import { expect, test } from "vitest";
import { localPlugin } from "../support/fixtures.ts";
import { Home, upstream } from "../support/home.ts";
import { imported } from "./support.ts";

const QUIET = "_G.log = function() end";
const lazyvim = (specs, opts = "{}") => `${QUIET}
  require("lazy").setup({ { "LazyVim/LazyVim", import = "lazyvim.plugins", opts = ${opts} }, ${specs} })`;
const painter = (home) => `{ dir = ${localPlugin(home, "dusk")}, config = function() vim.g.colors_name = "dusk" end }`;

test("a banner of dashes does not hide where the manager starts", async () => {
  const home = new Home();
  imported(home, {
    "init.lua": `----------\n--      --\n-- Mine --\n----------\n${QUIET}\nrequire("manager")\nrequire("own").setup({ 1 })`,
    "lua/manager.lua": `require("lazy").setup({ { dir = ${localPlugin(home, "own")}, lazy = true } })`,
  });
  const editor = await home.open();
  await editor.expectClean();
  expect(await editor.get("own_opts")).toEqual([1]);
});

test("AstroNvim's template comes over with settings of version 3 in it, and a plugin's theme is the later word", async () => {
  const home = new Home();
  const { hands } = imported(home, {
    "lua/plugins/line.lua": `local when = require("heirline.conditions")\nreturn { "rebelot/heirline.nvim" }`,
    "init.lua": `${QUIET}
      require("lazy").setup({ { "AstroNvim/AstroNvim", import = "astronvim.plugins" }, ${painter(home)}, { import = "plugins" },
        { "AstroNvim/astroui", opts = { colorscheme = "habamax" } },
        { "AstroNvim/astrocore", opts = { updater = { skip_prompts = false } } } })`,
  });
  const editor = await home.open();
  expect(await editor.problems()).toEqual([]);
  expect(await editor.get("vim.g.colors_name")).toBe("dusk");
  expect(hands).toContainEqual(expect.stringMatching(/^lua\/plugins\/line.lua:1: .*left out/));
});

upstream("AstroNvim's keys stay beside a prefix of the user's, and its menu has the keys that it had", async () => {
  const home = new Home({ plugins: true });
  imported(home, {
    "init.lua": `require("lazy").setup({ { "AstroNvim/AstroNvim", import = "astronvim.plugins" },
      { "AstroNvim/astroui", opts = { colorscheme = "habamax" } } })
      vim.keymap.set("n", "<leader>f", "gq")`,
  });
  const editor = await home.open([home.write("words", "alpha alpine\n")]);
  expect([await editor.mapping(" fF"), await editor.get("vim.g.colors_name")]).toEqual([
    expect.stringMatching(/ignored/),
    "habamax",
  ]);
  await editor.keys("oal");
  const menu = `require("blink.cmp.completion.list")`;
  await editor.poll(`package.loaded["blink.cmp"] and require("blink.cmp").is_menu_visible()`).toBe(true);
  await editor.poll(`#${menu}.items > 1 and ${menu}.selected_item_idx`).toBe(1);
  await editor.keys("<C-j>");
  await editor.poll(`${menu}.selected_item_idx`).toBe(2);
});

upstream("under LazyVim a plugin's theme is the later word, and flash has ; where the user has not", async () => {
  const home = new Home({ plugins: true });
  imported(home, {
    "init.lua": lazyvim(painter(home), `{ colorscheme = "habamax" }`),
    "lua/config/keymaps.lua": `vim.keymap.set("n", ";", ":", { desc = "Mine" })`,
  });
  const editor = await home.open([home.write("a.txt", "")]);
  expect(await editor.problems()).toEqual([]);
  const keys = [await editor.mapping(";"), await editor.mapping(";", "x")];
  expect([await editor.get("vim.g.colors_name"), ...keys]).toEqual(["dusk", "Mine", ""]);
});

test("import names what an older LazyVim had, the keys of a list that is off, and a server that is no more", () => {
  const { said, hands } = imported(new Home(), {
    "lazyvim.json": `{ "extras": [], "version": 3 }`,
    "init.lua": lazyvim(`{ "folke/trouble.nvim", enabled = false }, { "nvim-pack/nvim-spectre" },
      { "nvim-lspconfig", opts = { servers = { ruff_lsp = {} } } }`),
  });
  expect(said).toMatch(/gone with their keys: .*nvim-notify, vim-illuminate\./);
  expect(said).toContain("<leader>xt and <leader>xT are gone");
  expect(hands).toEqual([expect.stringMatching(/^init.lua:3: .*no longer has ruff_lsp/)]);
});

test("import says that the theme is new unless a line sets one, and names the key that mini.surround has lost", () => {
  const files = (more) => ({
    "lazy-lock.json": `{ "mini.surround": { "branch": "main", "commit": "${"0".repeat(40)}" } }`,
    "init.lua": `require("lazy").setup({ spec = {}, install = { colorscheme = { "habamax" } } })\n${more}`,
  });
  expect(imported(new Home(), files("")).said).toMatch(/as sn, gsn or gzn did[^]*the theme is now/);
  expect(imported(new Home(), files(`vim.cmd("colorscheme desert")`)).said).not.toMatch(/the theme is now/);
});

upstream("Floe does not paint over base46, where a config has that without NvChad", async () => {
  const home = new Home({ plugins: ["tokyonight.nvim"] });
  const cache = home.write("base46/defaults", `vim.api.nvim_set_hl(0, "Comment", { fg = 0x123456 })`);
  imported(home, {
    "init.lua": `${QUIET}\nrequire("lazy").setup({ { dir = ${localPlugin(home, "base46")},
      config = function() dofile(${JSON.stringify(cache)}) end } })`,
  });
  const editor = await home.open();
  await editor.expectClean();
  expect(await editor.get(`vim.api.nvim_get_hl(0, { name = "Comment" }).fg`)).toBe(0x123456);
});
