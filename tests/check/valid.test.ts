import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Home, root, upstream } from "../support/home.ts";

const fixture = (name) => readFileSync(join(root, "tests/fixtures", name), "utf8");
const LOADED =
  "vim.tbl_map(function(name) return package.loaded['floe.check.' .. name] ~= nil end, { 'walk', 'trace' })";

const OWN = `
Ice.lsp.mine = { cmd = { "mine" }, filetypes = { "mine" }, setup = { settings = { anything = { goes = 1 } } } }
Ice.lsp.pyrite = { setup = { cmd = { "pyrite" } }, enabled = false }
Ice.lsp.basedpyright = { enabled = false }
Ice.lsp.gopls = false
Ice.modules.dashboard = { enabled = false }
Ice.modules.own = { settings = { colour = "red" }, tidy_name = function() end, _cache = {}, plugins = { "a/listed" } }
Ice.plugins.hop = false
Ice.plugins.oil = { "a/oil", event = function() return { "BufRead" } end, config = false, dependencies = { "plenary.nvim" } }
table.insert(Ice.plugins, { { "a/one", lazy = true }, { "a/two", keys = { "<F5>" } } })
local shared = { border = "single" }
Ice.plugins.telescope.opts.one, Ice.plugins.telescope.opts.two = shared, shared
Ice.keymap.write = { "n", "<C-s>", "<Cmd>write<CR>", { silent = true } }
Ice.remap = { ["<Space>ff"] = "<leader>fg", ["<leader>fg"] = "<leader>ff", ["<leader>e"] = false, ["<leader>m"] = "<F4>" }
vim.keymap.set("n", "<leader>bd", "<Cmd>bdelete<CR>")
vim.keymap.set("i", "<leader>b", "b")
Ice.symbols.Mine = "m"
`;

test("a config with servers, modules, plugins and settings of its own has no problem, and is not traced", async () => {
  const home = new Home({ custom: OWN });
  expect(home.floe("check")).toMatchObject({ status: 0, stdout: "no problems\n" });
  const editor = await home.open();
  expect(await editor.problems()).toEqual([]);
  expect(await editor.get(LOADED)).toEqual([true, false]);
});

test("files that set nothing are not checked", async () => {
  const home = new Home();
  await home.open();
  expect(await (await home.open()).get(LOADED)).toEqual([false, false]);
});

test("every shipped module passes the checks", () => {
  const home = new Home({ custom: "for _, module in pairs(Ice.modules) do module.enabled = true end" });
  expect(home.floe("check").stdout).toBe("no problems\n");
});

upstream("the example files have no problem once the plugins are there", async () => {
  const home = new Home({ custom: fixture("ice_style.lua"), plugins: true });
  home.custom("modules/save_counter.lua", fixture("save_counter.lua"));
  await (await home.open()).expectClean();
});

test("the annotations name every field and module, and the Lua server is given their folder", async () => {
  const home = new Home({
    custom: `Ice.lsp["lua-language-server"].setup = { settings = { Lua = { workspace = { library = { "/mine" } } } } }`,
  });
  // Any server shows what Neovim is told to send; lua-language-server itself is on neither npm nor Debian.
  home.program("lua-language-server", `exec '${root}/node_modules/.bin/pyright-langserver' --stdio`);
  const editor = await home.open([join(home.config, "lua/custom/init.lua")]);
  const folder = join(home.config, "lua/floe/annotations");
  await editor
    .poll("vim.tbl_get(vim.lsp.get_clients(), 1, 'settings', 'Lua', 'workspace', 'library')")
    .toEqual(["/mine", folder, `${await editor.get("vim.env.VIMRUNTIME")}/lua`, "${3rd}/luv/library"]);
  const text = home.read(join(folder, "ice.lua"));
  const names = await editor.get("vim.list_extend(vim.tbl_keys(Ice), vim.tbl_keys(Ice.modules))");
  expect(names.filter((name) => !text.includes(`---@field ${name} `))).toEqual([]);
  const classes = [...text.matchAll(/^---@class (floe\.\w+)/gm)].map(([, name]) => name);
  expect(text.match(/floe\.[A-Z]\w+/g).filter((name) => !classes.includes(name))).toEqual([]);
});
