import { join } from "node:path";
import { expect, test } from "vitest";
import { localPlugin } from "../support/fixtures.ts";
import { Home } from "../support/home.ts";
import { imported } from "./support.ts";

/** The plugins that would be cloned. */
const CLONED = `vim.iter(require("floe").plan().plugins):filter(function(p) return not p.shipped and not p.spec.virtual and not p.spec.dir end):map(function(p) return p.name end):totable()`;
const PIN = { branch: "main", commit: "0".repeat(40) };
const served = (name) =>
  `vim.iter(require("floe").plan().servers):any(function(s) return s.enabled and (s.entry.server or s.key) == "${name}" end)`;

test("a config for NvChad runs on Floe, with its habits, and its theme or a word about it", async () => {
  const home = new Home();
  const { hands, said } = imported(home, {
    "lazy-lock.json": JSON.stringify({ NvChad: PIN, minty: PIN, "telescope.nvim": PIN, ui: PIN, volt: PIN }),
    "init.lua": `_G.log = function() end
vim.g.base46_cache = vim.fn.stdpath "data" .. "/base46/"
require("lazy").setup({ { "NvChad/NvChad", import = "nvchad.plugins" }, { import = "plugins" } }, { defaults = { lazy = true } })
for _, name in ipairs(vim.fn.readdir(vim.g.base46_cache)) do dofile(vim.g.base46_cache .. name) end
require "nvchad.options"
vim.o.tabstop = 5
require "nvchad.autocmds"
vim.api.nvim_create_autocmd("BufDelete", { callback = function() _G.left = #vim.t.bufs vim.cmd "Nvdash" end })
vim.schedule(function() require "mappings" end)`,
    "lua/mappings.lua": `require "nvchad.mappings"
vim.keymap.del("n", "<leader>n")
vim.keymap.set("n", "<C-s>", "<Nop>", { desc = "Mine" })
vim.keymap.set("n", "<F2>", function() require("nvchad.cheatsheet.grid")() end)`,
    "lua/chadrc.lua": `return { ui = { statusline = { theme = "minimal" } },\nbase46 = { theme = "aquarium" } }`,
    "lua/plugins/init.lua": `return { { "nvchad/ui", config = function() require "nvchad" end },
      { dir = ${localPlugin(home, "own")}, event = "User FilePost", config = function()
        dofile(vim.g.base46_cache .. "own")
        require("nvchad.configs.lspconfig").defaults()
        _G.capable = require("nvchad.configs.lspconfig").capabilities.textDocument ~= nil
      end } }`,
  });
  expect(hands).toEqual([
    expect.stringMatching(/^lua\/chadrc.lua:\d: .*theme aquarium/),
    expect.stringMatching(/^lua\/chadrc.lua:1: .*statusline/),
    expect.stringMatching(/^lua\/mappings.lua:4: Floe has no nvchad.cheatsheet.grid/),
  ]);
  const editor = await home.open([home.write("a.txt", "")]);
  await editor.expectClean();
  expect(await editor.get(`{ vim.o.shiftwidth, vim.o.tabstop, capable, #${CLONED} }`)).toEqual([2, 5, true, 0]);
  const keys = await Promise.all([" x", " n", "<C-s>", " bd"].map((lhs) => editor.mapping(lhs)));
  expect(keys).toEqual(["close buffer", null, "Mine", null]);
  await editor.keys("<F2>");
  await editor.sees("is not a part of Floe");

  expect(said).toContain("gone with their keys: minty, volt.");
  await editor.command("edit b.txt | edit c.txt | bdelete a.txt");
  expect(await editor.get(`{ left, #vim.t.bufs, vim.o.mouse, require("nvconfig").base46.theme }`)).toEqual([
    2,
    2,
    "a",
    "aquarium",
  ]);
  const WINDOWS = `vim.tbl_map(function(w) return vim.bo[vim.fn.winbufnr(w)].buftype end, vim.fn.range(1, 2))`;
  await editor.keys("<A-h>");
  await editor.poll(`vim.fn.mode() == "t" and ${WINDOWS}`).toEqual(["", "terminal"]);
  const shell = await editor.get("vim.fn.bufnr()");
  await editor.keys("<A-h>");
  await editor.poll("vim.fn.bufname()").toBe("c.txt");
  await editor.keys("<A-h>");
  await editor.poll("vim.fn.bufnr()").toBe(shell);
  await editor.expectClean();
});

test("a config for AstroNvim gives its options, keys, servers, formatters, theme and packs to Floe", async () => {
  const home = new Home();
  const theme = localPlugin(home, "own", { "colors/dusk.vim": `let g:colors_name = "dusk"` });
  const { hands } = imported(home, {
    "init.lua": `_G.log = function() end\nrequire "lazy_setup"\nrequire "polish"`,
    "lua/polish.lua": "vim.o.scrolloff = vim.o.scrolloff + 1",
    "lua/lazy_setup.lua": `require("lazy").setup({
      { "AstroNvim/AstroNvim", import = "astronvim.plugins", opts = { mapleader = ";" } },
      { import = "astrocommunity.pack.html-css" }, { import = "astrocommunity.pack/rust" }, { import = "plugins" } })`,
    "lua/plugins/core.lua": `return { "AstroNvim/astrocore", opts = {
      options = { opt = { scrolloff = 10 }, g = { mine = 1 } },
      mappings = { n = { ["<Leader>n"] = false, ["<C-s>"] = { "<Nop>", desc = "Over" }, ["<Leader>z"] = { desc = "Group" }, ["<Leader>zz"] = { "<Nop>", desc = "Mine" } } },
      autocmds = { mine = { { event = "User", pattern = "Ping", command = "let g:pinged = 1" } } },
      commands = { Ping = { "doautocmd User Ping", desc = "Ping" } } } }`,
    "lua/plugins/more.lua": `return {
      { dir = ${theme}, lazy = true, specs = { "AstroNvim/astrocore", opts = function(_, opts) opts.mappings.n.Q = "<Nop>" end } },
      { "AstroNvim/astroui", opts = { colorscheme = "dusk", highlights = { init = { Mine = { bold = true } } } } },
      { "AstroNvim/astrolsp", opts = { servers = { "zls" }, formatting = { format_on_save = { ignore_filetypes = { "text" } } } } },
      { "WhoIsSethDaniel/mason-tool-installer.nvim", opts = function(_, opts)
        opts.ensure_installed = require("astrocore").list_insert_unique(opts.ensure_installed, { "gopls", "black" })
      end } }`,
  });
  expect(hands).toEqual([]);
  const entry = join(home.config, "lua/custom/modules/imported.lua");
  home.write(entry, home.read(entry).replace(/^Ice.roles.tree = "neo-tree"\n/m, ""));
  const editor = await home.open([home.write("a.txt", "")]);
  await editor.poll(served("gopls")).toBe(true);
  await editor.command("Ping");
  expect(
    await editor.get(`{ vim.o.scrolloff, vim.o.wrap, vim.g.mine, vim.g.pinged, vim.g.colors_name, ${CLONED},
      Ice.modules.toml.enabled, #vim.t.bufs, vim.o.tabclose,
      vim.api.nvim_get_hl(0, { name = "Mine" }).bold, ${served("zls")}, Ice.modules.css.enabled,
      Ice.format_on_save, vim.b.autoformat, require("floe").plan().formatters.python[1].name }`),
  ).toEqual([
    11,
    false,
    1,
    1,
    "dusk",
    ["better-escape.nvim"],
    true,
    1,
    "uselast",
    true,
    true,
    true,
    true,
    false,
    "black",
  ]);
  const keys = await Promise.all([";zz", ";n", ";c", "Q", "<C-s>"].map((lhs) => editor.mapping(lhs)));
  expect(keys).toEqual(["Mine", null, "close buffer", "", "Over"]);
  await editor.expectClean();
});

test("a distribution's spec that is pasted by hand installs nothing, and older layouts are refused with a way on", async () => {
  for (const [repo, name] of [
    ["NvChad/NvChad", "nvchad"],
    ["AstroNvim/AstroNvim", "astronvim"],
  ]) {
    const home = new Home();
    home.custom("plugins/pasted.lua", `return { "${repo}", import = "${name}.plugins" }`);
    const editor = await home.open();
    expect(await editor.get(`#${CLONED}`)).toBe(0);
    await editor.expectClean();
  }
  const home = new Home();
  for (const [file, cause] of [
    ["lua/custom/chadrc.lua", /NvChad 2.0.*nothing is copied/],
    ["lua/astronvim/bootstrap.lua", /AstroNvim 3.*nothing is copied/],
  ] as const) {
    const folder = join(home.dir, file.split("/")[1]);
    home.write(join(folder, file), "");
    expect(home.floe("import", folder)).toMatchObject({ status: 1, stderr: expect.stringMatching(cause) });
  }
});

test("a null-ls that is older than Neovim's methods still serves a buffer", async () => {
  const home = new Home();
  const folder = localPlugin(home, "null-ls.nvim", {
    "lua/null-ls/config.lua": "local options = {}\nreturn { get = function() return options end }",
    "lua/null-ls/client.lua": `return function()
      vim.lsp.start({ name = "null-ls", cmd = function() return {
        request = function(_, _, answer) vim.schedule(function() answer(nil, { capabilities = { textDocumentSync = 1 } }) end) return true, 1 end,
        notify = function(method) _G.told = method return true end,
        is_closing = function() return false end, terminate = function() end,
      } end, on_init = function(client)
        client.supports_method = function(method) return vim.lsp._request_name_to_capability[method] and method == "textDocument/didOpen" end
        require("null-ls.config").get().on_init(client)
      end })
    end`,
  });
  home.custom("plugins/old.lua", `_G.log = function() end\nreturn { dir = ${folder} }`);
  const editor = await home.open([home.write("a.txt", "")]);
  await editor.command(`lua require("null-ls.client")()`);
  await editor.poll("_G.told").toBe("textDocument/didOpen");
  await editor.expectClean();
});
