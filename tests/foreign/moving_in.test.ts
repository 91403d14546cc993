// What a config brings beside its own lines: its manager's leftovers, and its plugins' own downloads and set-ups.
import { join } from "node:path";
import { expect, test } from "vitest";
import { start } from "../features/support.ts";
import { localPlugin } from "../support/fixtures.ts";
import { Home, upstream } from "../support/home.ts";
import { checked, imported } from "./support.ts";

const LOG = "_G.events = _G.events or {} function _G.log(text) table.insert(events, text) end";

function leave(home, files) {
  for (const [path, text] of Object.entries(files)) home.write(join(home.pluginRoot, "../..", path), text);
}

test("what another manager has installed does not load, and other packages do", async () => {
  const home = new Home();
  leave(home, {
    "packer/start/a/plugin/a.lua": "vim.g.packers = 1",
    "paqs/start/b/plugin/b.lua": "vim.g.paqs = 1",
    "mine/start/c/plugin/c.lua": "vim.g.mine = 1",
    "floe/opt/d/plugin/d.lua": "vim.g.added = 1",
  });
  const editor = await home.open();
  await editor.command("packadd d");
  const seen = "{ packers = vim.g.packers, paqs = vim.g.paqs, mine = vim.g.mine, added = vim.g.added }";
  expect(await editor.get(seen)).toEqual({ mine: 1, added: 1 });
});

test("packer's plugins can be used ahead of the list and in it, while the real packer is still there", async () => {
  const home = new Home();
  const theme = localPlugin(home, "dusk", { "colors/dusk.vim": `let g:colors_name = "dusk"`, "plugin/dusk.lua": "" });
  leave(home, {
    "packer/start/packer.nvim/lua/packer.lua": "error('the real one')",
    "floe/opt/eager/lua/eager.lua": "return { setup = function() vim.g.eager = 1 end }",
  });
  imported(home, {
    "init.lua": `require("me.look")\nrequire("me.list")`,
    "lua/me/look.lua": `${LOG}\nrequire("dusk").setup({})\nvim.cmd.colorscheme("dusk")`,
    "lua/me/list.lua": `require("packer").startup(function(use)
      use { "me/eager", config = require("eager").setup() }
      use { "me/absent", config = require("absent").setup() }
      use ${theme}
    end)`,
  });
  const editor = await home.open();
  expect(await editor.problems()).toEqual([]);
  expect(await editor.get("{ vim.g.colors_name, vim.g.eager, events, Ice.plugins.absent[1] }")).toEqual([
    "dusk",
    1,
    ["dusk setup"],
    "me/absent",
  ]);
});

upstream("a Vim script's keys beat autopairs, and a Plug line is where its note points", async () => {
  const home = new Home({ plugins: ["nvim-autopairs"] });
  const { hands } = imported(home, {
    "init.vim": `source ~/.config/nvim/list.vim\ninoremap ( <lt>(>\nlua vim.cmd("inoremap [ square")`,
    "list.vim": `call plug#begin()
Plug 'preservim/nerdtree'
Plug 'nvim-treesitter/nvim-treesitter', { 'branch': 'master', 'do': ':TSUpdate' }
call plug#end()`,
  });
  expect(hands).toEqual([expect.stringMatching(/^list.vim:3: its branch is taken out/)]);
  expect(checked(home).join("\n")).toMatch(/list.vim:2: .*nerdtree has the role tree/);
  const editor = await home.open([home.write("a.txt", "")]);
  await editor.poll("vim.fn.maparg('{', 'i', false, true).desc").toMatch(/autopairs/);
  await editor.keys("i( [ {");
  await editor.poll("vim.api.nvim_get_current_line()").toBe("<(> square {}");
  expect(await editor.get("require('floe').plan().allPlugins['nvim-treesitter'].spec.branch")).not.toBe("master");
});

test("import takes out only the pins of nvim-treesitter's master branch", () => {
  const home = new Home();
  const { hands } = imported(home, {
    "init.lua": `require("lazy").setup({
      { "nvim-treesitter/nvim-treesitter", branch = "master",
        dependencies = { { "nvim-treesitter/nvim-treesitter-textobjects", version = "*" } } },
      { "me/other", branch = "master", dependencies = { "nvim-treesitter/nvim-treesitter" } },
      { "nvim-treesitter/nvim-treesitter-context", branch = "master" },
      { "nvim-treesitter/nvim-treesitter", branch = "main", version = false },
    })
    vim.pack.add({ { src = "https://github.com/nvim-treesitter/nvim-treesitter", version = "master" } })`,
  });
  expect(hands.map((hand) => hand.split(" is taken out")[0]).sort()).toEqual([
    "init.lua:2: its branch",
    "init.lua:3: its version",
    "init.lua:8: its version",
  ]);
  expect(home.read(join(home.config, "lua/custom/lua/imported_init.lua")).match(/= nil /g)).toHaveLength(3);
});

upstream("blink.cmp asks nothing about its matcher, whoever sets it up", async () => {
  for (const custom of [
    `Ice.plugins.mine = { "saghen/blink.cmp", opts = { fuzzy = { implementation = "prefer_rust_with_warning" } } }`,
    `vim.pack.add({ "https://github.com/saghen/blink.cmp" }) require("blink.cmp").setup({})`,
  ]) {
    const { editor } = await start(custom, { "a.txt": "concave\n" });
    await editor.poll("package.loaded['blink.cmp.completion'] ~= nil").toBe(true);
    await editor.keys("ocon");
    await editor.poll("require('blink.cmp').is_menu_visible()").toBe(true);
    expect(await editor.messages()).not.toMatch(/blink/);
    await editor.expectClean();
  }
});

upstream("a release of neo-tree fits, a name beats a key of Floe's, and Neovim's functions stay its own", async () => {
  const custom = `
    Ice.plugins.a = { "nvim-neo-tree/neo-tree.nvim", version = "*" }
    Ice.plugins.b = { "morhetz/gruvbox" }`;
  function prepare(home) {
    const folder = join(home.pluginRoot, "neo-tree.nvim");
    home.run("sh", ["-c", `cp -RL "$0" "$0.copy" && rm -r "$0" && rm -rf "$0.copy/.git" && mv "$0.copy" "$0"`, folder]);
    home.commit(folder);
    home.commit(join(home.pluginRoot, "gruvbox"), { "colors/own.vim": "" });
  }
  const { editor } = await start(custom, { "a.py": "" }, { prepare });
  await editor.settle();
  expect(await editor.problems()).toEqual([]);
  const repos =
    "vim.tbl_map(function(n) return require('floe').plan().allPlugins[n].repo end, { 'gruvbox', 'gruvbox.nvim' })";
  expect(await editor.get(repos)).toEqual(["morhetz/gruvbox", "ellisonleao/gruvbox.nvim"]);
  const floes = (name) => editor.get(`debug.getinfo(${name}, "S").source:find("lua/floe/", 1, true) ~= nil`);
  expect([await floes("vim.pack.add"), await floes("vim.deprecate")]).toEqual([false, false]);
  await editor.lua("local _ = require('lspconfig').pyright");
  expect([await editor.messages(), await floes("vim.deprecate")]).toEqual([expect.not.stringMatching(/deprec/), false]);
});

upstream("offline, the servers that mason-lspconfig would start are on", async () => {
  const custom = `Ice.plugins.mine = { "mason-org/mason-lspconfig.nvim", dependencies = { "mason-org/mason.nvim" },
    opts = { ensure_installed = { "gopls@v1", "jdtls" }, automatic_enable = { exclude = { "jdtls" } } } }`;
  function prepare(home) {
    home.link(["mason-lspconfig.nvim"]);
    home.write(join(home.pluginRoot, "../../../../mason/packages/zls/file"), "");
  }
  const { editor } = await start(custom, {}, { prepare });
  const on = `vim.iter(require("floe").plan().servers):filter(function(s) return s.enabled end)
    :map(function(s) return s.entry.server or s.key end):totable()`;
  expect(await editor.get(on)).toEqual(expect.arrayContaining(["gopls", "zls"]));
  expect(await editor.get(on)).not.toContain("jdtls");
  await editor.expectClean();
});

upstream("parsers that the user's own install cannot build are one notice", async () => {
  const custom = `Ice.plugins.mine = { "nvim-treesitter/nvim-treesitter", config = function()
    require("nvim-treesitter").install({ "zig", "go" }):await(function() _G.awaited = true end) end }`;
  const home = new Home({ plugins: true, custom });
  home.program("tree-sitter", "exit 1");
  // With no git, curl or compiler, nothing can be downloaded.
  const editor = await home.open([], { env: { FLOE_OFFLINE: "", FLOE_MIRROR: "", PATH: home.bin } });
  await editor.poll("awaited").toBe(true);
  await editor.sees("no parser for");
  expect(await editor.messages()).toMatch(/no parser for (zig, go|go, zig) \(.*no C compiler/);
  expect(await editor.problems()).toEqual([]);
});

upstream("offline, a plugin that waits for mason's registry to install from it is left waiting", async () => {
  const custom = `Ice.plugins.mine = { "mason-org/mason.nvim", config = function()
    require("mason").setup()
    require("mason-registry").refresh(vim.schedule_wrap(function() require("mason-registry").get_package("stylua") end))
    vim.schedule(function() _G.asked = true end)
  end }`;
  const { editor } = await start(custom, {});
  await editor.poll("asked").toBe(true);
  await editor.expectClean();
  expect(await editor.messages()).not.toContain("Cannot find package");
});

upstream("in a config that has moved in, the later of two mappings counts, as it does under lazy.nvim", async () => {
  const home = new Home({ plugins: ["lazy.nvim"] });
  const plugin = localPlugin(home, "panes", {
    "plugin/panes.vim": "nnoremap <C-h> script",
    "plugin/panes.lua": `vim.keymap.set("n", "<C-l>", "lua")`,
  });
  imported(home, {
    "init.lua": `for _, key in ipairs({ "<C-h>", "<C-j>", "<C-l>" }) do vim.keymap.set("n", key, "mine") end
      require("lazy").setup({ { dir = ${plugin}, lazy = false, keys = { { "<C-j>", "spec" } } } })`,
  });
  const keys = `vim.tbl_map(function(key) return vim.fn.maparg(key, "n") end, { "<C-h>", "<C-j>", "<C-l>" })`;
  expect(await (await home.open()).get(keys)).toEqual(["script", "spec", "lua"]);
  home.custom("init.lua", "Ice.protect_keys = true");
  expect(await (await home.open()).get(keys)).toEqual(["mine", "mine", "mine"]);
});

upstream("an older LazyVim's plugins come along, as do those that a config calls, and its parser table", async () => {
  const home = new Home({ plugins: true });
  const { said } = imported(home, {
    "lazyvim.json": `{ "extras": [], "version": 6 }`,
    "lazy-lock.json": JSON.stringify(
      Object.fromEntries(
        ["LazyVim", "dashboard-nvim", "nvim-spectre", "telescope.nvim"].map((name) => [
          name,
          { commit: "0".repeat(40) },
        ]),
      ),
    ),
    "lua/plugins/mine.lua": `return {
      { "nvim-telescope/telescope.nvim", enabled = function() return LazyVim.pick.want() == "telescope" end },
      { "nvim-treesitter/nvim-treesitter", opts = function()
        require("nvim-treesitter.parsers").get_parser_configs().mine = { install_info = { url = "me/mine" } }
      end },
      { "me/line", keys = { { "<leader>lx", function() require("noice").cmd("last") end } } },
    }`,
  });
  expect(said).toMatch(/before its release 14[^]*gone with their keys: nvim-spectre\./);
  const editor = await home.open(["a.txt"]);
  const on = (name) => `require("floe").plan().allPlugins["${name}"].enabled`;
  expect(await editor.get(`{ ${["dashboard-nvim", "noice.nvim", "telescope.nvim"].map(on)} }`)).toEqual([
    true,
    true,
    true,
  ]);
  expect(await editor.get(`require("nvim-treesitter.parsers").mine.install_info.url`)).toBe("me/mine");
  expect(await editor.mapping(" l")).toBe("Plugins, in lazy.nvim");
  expect(await editor.problems()).toEqual([]);
});

upstream("a plugin's own lazy.lua counts, and a dependency that cannot be had costs only itself", async () => {
  const home = new Home({ plugins: ["lazy.nvim"] });
  leave(home, {
    "floe/opt/hall/lazy.lua": `return { { "me/lamp", lazy = true }, { "me/hall", opts = { lit = true } }, { "me/rug", optional = true } }`,
    "floe/opt/hall/lua/hall.lua": `return { setup = function(opts) _G.hall = { opts.lit, opts.wide, require("lamp") } end }`,
    "floe/opt/lamp/lua/lamp.lua": `return "on"`,
  });
  imported(home, {
    "init.lua": `vim.opt.rtp:prepend(vim.fn.stdpath("data") .. "/lazy/lazy.nvim")
      require("lazy").setup({ { "me/hall", opts = { wide = true }, dependencies = "me/gone" } })`,
  });
  const editor = await home.open();
  expect(await editor.get("hall")).toEqual([true, true, "on"]);
  expect(await editor.get("require('floe').plan().allPlugins.rug.enabled")).toBe(false);
  expect(checked(home).join()).not.toContain("lazy.lua");
});

upstream("NvChad's spec may hold the user's set-up, and code for nvim-treesitter's master branch runs", async () => {
  const home = new Home({ plugins: true });
  imported(home, {
    "init.lua": `require("lazy").setup({ { "NvChad/NvChad", import = "nvchad.plugins", config = function() require("options") end } })
      vim.keymap.set("n", "<LocalLeader>a", "b")`,
    "lua/options.lua": `require("nvchad.options")
      vim.o.tabstop = 7
      function _G.old() return { require("nvim-treesitter.parsers").has_parser("lua"), require("nvim-treesitter.query").has_locals("lua"),
        require("nvim-treesitter.ts_utils").get_node_at_cursor() ~= nil } end`,
  });
  const editor = await home.open([home.write("a.lua", "local a\n")]);
  await editor.lua("vim.treesitter.get_parser():parse()");
  expect(await editor.get("{ vim.go.tabstop, vim.g.maplocalleader, old() }")).toEqual([7, "\\", [true, false, true]]);
  expect(await editor.problems()).toEqual([]);
});

upstream("a spec's keys may come from its own options, and a left-over lazyvim.json makes no LazyVim", async () => {
  const home = new Home({ plugins: true });
  imported(home, {
    "lazyvim.json": `{ "extras": ["lazyvim.plugins.extras.lang.vue"] }`,
    "lua/plugins/a.lua": `return { "me/a", opts = { key = "<F6>" }, keys = function() return { LazyVim.opts("a").key } end }`,
  });
  const editor = await home.open();
  expect(
    await editor.get("vim.iter(require('floe').plan().keys):any(function(key) return key.lhs == '<F6>' end)"),
  ).toBe(true);
  expect(await editor.get("Ice.modules.typescript.enabled")).toBe(true);
  const left = { "lazyvim.json": "{}", "init.lua": `require("lazy").setup({ "me/a" })` };
  expect(imported(new Home(), left).said).toContain("a config for lazy.nvim");
});

test("a key that the user's code maps for all buffers beats a default that one buffer has already", async () => {
  const custom = `vim.api.nvim_create_user_command("Late", function() vim.keymap.set("n", "q", "mine") end, {})
    Ice.modules.editing.binds = { { "q", "default", name = "Default", ft = "text" } }`;
  const editor = await new Home({ custom }).open(["a.txt"]);
  expect(await editor.get("vim.fn.maparg('q', 'n')")).toBe("default");
  await editor.command("Late");
  expect(await editor.get("vim.fn.maparg('q', 'n')")).toBe("mine");
});

upstream("a spec's triggers may require its plugin or ask lazy.nvim, and a server may go by two names", async () => {
  const home = new Home({ plugins: true });
  leave(home, {
    "floe/opt/stepper/lua/stepper.lua": `return { step = function() vim.g.stepped = true end, setup = function() end }`,
  });
  imported(home, {
    "init.lua": `vim.cmd("call plug#begin() | call plug#end()")
      require("lazy").setup({
        { "me/stepper", opts = { key = "<F6>" }, keys = function()
          local own = require("lazy.core.config").spec.plugins.stepper
          return { { require("lazy.core.plugin").values(own, "opts", false).key, require("stepper").step } }
        end },
        { "neovim/nvim-lspconfig", config = function()
          for _, name in ipairs({ "ruff", "ruff_lsp" }) do require("lspconfig")[name].setup({}) end
        end },
      })`,
  });
  const editor = await home.open(["a.txt"]);
  await editor.keys("<F6>");
  await editor.poll("vim.g.stepped").toBe(true);
  expect(await editor.problems()).toEqual([]);
});

test("a Vim script's mapping may call a function of its own", async () => {
  const home = new Home({ custom: `Ice.icons = false` });
  home.custom("plugin/own.vim", "function! s:own()\nendfunction\nnnoremap <leader>e :call <SID>own()<CR>\n");
  const editor = await home.open(["a.txt"]);
  await editor.command("Floe reload");
  await editor.expectClean();
});
