// Custom files for IceNvim, and modules for Doom Nvim.
import { expect, test } from "vitest";
import { BARE, localPlugin } from "../support/fixtures.ts";
import { Home, upstream } from "../support/home.ts";
import { checked } from "./support.ts";

const isOn = (editor, name) => editor.get("require('floe').plan().allModules[...].enabled", name);

upstream("lines that reach into IceNvim's tables have their meaning, and leave plain data", async () => {
  const home = new Home({
    plugins: true,
    custom: `Ice.plugins["nvim-transparent"].enabled = false
    Ice.plugins.fidget = nil
    Ice.plugins.avante = false
    Ice.lsp.omnisharp.setup.on_attach = print
    table.insert(Ice.lsp["lua-language-server"].setup.settings.Lua.diagnostics.globals, "hs")
    Ice.plugins["nvim-tree"].opts.actions.open_file = { quit_on_open = true }
    Ice.plugins.telescope.opts.defaults.mappings.i["<F2>"] = "close"
    table.insert(Ice.plugins.telescope.keys, { "<F3>", "<Cmd>Telescope buffers<CR>" })
    local usual = Ice.plugins.telescope.config
    Ice.plugins.telescope.config = function(...) usual(...) vim.g.wrapped = true end
    table.insert(Ice.plugins["nvim-treesitter"].opts.ensure_installed, "swift")
    Ice.plugins.dashboard.opts.config.header = { "MY HEADER" }
    Ice.lazy.performance.rtp.disabled_plugins = { "tutor" }
    Ice.keymap.black_hole_register = nil
    Ice.keymap.prefix["<leader>z"] = { name = "+mine" }
    Ice.lsp.servers = { "tsserver" }
    local _ = Ice.plugins.lualine.opts.extensions
    vim.g.sign = Ice.symbols.Affirmative .. table.find({ "a", "b" }, "b")
    Ice.colorscheme = "gruvbox-dark"`,
  });
  const editor = await home.open();
  await editor.sees("MY HEADER");
  expect(await editor.get("{ vim.g.colors_name, vim.o.background, vim.g.sign, vim.fn.exists(':Tutor') }")).toEqual([
    "gruvbox",
    "dark",
    "✓ 2",
    0,
  ]);
  expect([await isOn(editor, "lsp_progress"), await editor.mapping("\\")]).toEqual([false, null]);
  expect(
    await editor.get(
      "{ Ice.lsp.omnisharp.setup.on_attach == print, Ice.plugins.lualine.opts.extensions == nil, getmetatable(Ice.plugins) == nil, Ice.plugins.avante == nil }",
    ),
  ).toEqual([true, true, true, true]);
  expect(await editor.get("require('floe').plan().parsers")).toContain("swift");
  expect(await editor.get("require('floe').plan().groups")).toContainEqual(expect.objectContaining({ name: "+mine" }));
  await editor.keys("<F3>");
  await editor.poll("vim.g.wrapped").toBe(true);
  await editor.expectClean();
  expect(checked(home)).toEqual([]);
  expect(home.floe("why", "ts_ls").stdout).toMatch(/server typescript-language-server is on/);
});

test("what Floe lacks is one note at its line, and the file goes on", () => {
  const home = new Home({
    custom: `Ice.plugins.winsep.opts.animate.enabled = true
    Ice.plugins.winsep.event = "User IceLoad"
    Ice.plugins.lspsaga.opts.finder.keys.quit = "q"
    Ice.plugins.hop.keys[1][1] = "<F2>"
    Ice.plugins.colorizer.opts.options.parsers.css = false
    for _, name in pairs(vim.tbl_keys(Ice.lsp)) do Ice.lsp[name].enabled = true end
    Ice.plugins.telscope.opts = {}`,
  });
  expect(checked(home).sort()).toEqual([
    expect.stringMatching(/^init.lua:1: note: IceNvim's plugin winsep is not in Floe/),
    expect.stringMatching(/^init.lua:3: note: .*the module lsp does its job/),
    expect.stringMatching(/^init.lua:4: note: .*Ice.remap/),
    expect.stringMatching(/^init.lua:5: note: .*colour_previews/),
    expect.stringMatching(/^init.lua:7: Ice.plugins.telscope does not exist; did you mean telescope/),
  ]);
});

upstream(
  "IceNvim's themes go by their keys, and a theme's transparent shows the terminal through it alone",
  async () => {
    const custom = `Ice.colorschemes["kanagawa-dragon"].transparent = true\nIce.colorscheme = "nightfox-day"`;
    const editor = await new Home({ plugins: true, custom }).open(["a.txt"]);
    const look = "{ vim.g.colors_name, vim.api.nvim_get_hl(0, { name = 'Normal' }).bg ~= nil }";
    expect(await editor.get(look)).toEqual(["dayfox", true]);
    await editor.command("IceColorscheme kanagawa-dragon");
    await editor.poll(look).toEqual(["kanagawa", false]);
    await editor.command("IceColorscheme gruvbox");
    await editor.poll(look).toEqual(["gruvbox", true]);
    await editor.expectClean();
  },
);

for (const manager of ["lazy", "pack"]) {
  upstream(`IceNvim's events load plugins under ${manager}, and IceLoad waits for a file`, async () => {
    const home = new Home({ plugins: ["lazy.nvim"] });
    const specs = Object.entries({ a: "IceLoad", b: "IceAfter colorscheme", c: "IceAfter nvim-treesitter" }).map(
      ([name, event]) => `Ice.plugins.${name} = { dir = ${localPlugin(home, name)}, event = "User ${event}" }`,
    );
    home.custom("init.lua", `${BARE} Ice.manager = "${manager}" ${specs.join("\n")}`);
    const editor = await home.open();
    expect(await editor.get("events")).toEqual(["b sourced", "c sourced"]);
    await editor.command("edit a.txt");
    await editor.poll("events[3]").toBe("a sourced");
  });
}

test("core.utils and IceNvim's commands work", async () => {
  const home = new Home({
    custom: `${BARE}
    local utils = require("core.utils")
    log({ utils.is_linux, utils.is_mac, utils.noplugin, require("custom.older") })
    utils.group_map({ say_it = { "n", "<F2>", ":IceRepeat lua log('again')<CR>" } })
    utils.ft("text", function() log(utils.get_root()) end)
    for key in utils.ordered_pair({ b = 1, a = 2 }) do log(key) end`,
  });
  home.custom("older.lua", `return require("core.utils").is_windows() == false`);
  home.write("package.json", "{}");
  const editor = await home.open([home.write("src/a.txt", "1\n2\n3\n4\n")]);
  await editor.keys("3<F2>");
  await editor.poll("events").toEqual([[true, false, false, true], "a", "b", home.project, "again", "again", "again"]);
  expect(await editor.mapping("<F2>")).toBe("say it");
  await editor.command("IceView lua print(123)");
  expect(await editor.lines()).toEqual(["123"]);
  await editor.expectClean();
});

test("a config that names nothing of theirs loads none of this", async () => {
  const editor = await new Home({
    custom: `Ice.plugins["nvim-tree"].opts.view.width = 40\nIce.lsp.pyright.enabled = true\nIce.plugins.bufferline = nil`,
  }).open();
  expect(
    await editor.get(
      "vim.fn.sort(vim.tbl_filter(function(name) return name:match('^floe%.foreign') end, vim.tbl_keys(package.loaded)))",
    ),
  ).toEqual(["floe.foreign", "floe.foreign.deprecations"]);
});

test("a Doom Nvim module works from its folder, with the names that it reads", async () => {
  const home = new Home({
    custom: `doom.features.hello.settings.word = "edited"\ndoom.use_cmd({ "Own", "let g:own = 1" })`,
  });
  const plugin = localPlugin(home, "greeter");
  home.custom(
    "modules/hello/init.lua",
    `_G.log = function() end
    local utils = require("doom.utils")
    local hello = { settings = { word = "hello", border = doom.border_style }, requires_modules = { "features.telescope" } }
    hello.packages = { greeter = { dir = ${plugin} } }
    hello.configs = { greeter = function() vim.g.word = doom.features.hello.settings.word end }
    hello.binds = function()
      return {
        { "gc", "<Cmd>let g:short = 1<CR>", name = "Short" },
        { "gcc", "<Cmd>let g:long = 1<CR>", name = "Long", mode = "nv", options = { silent = true } },
        utils.is_module_enabled("features", "dap") and { "<F5>", "<Nop>" } or nil,
      }
    end
    return hello`,
  );
  home.custom("modules/features/deep/init.lua", `return { cmds = { { "Deep", "let g:deep = 1" } } }`);
  const editor = await home.open();
  await editor.keys("gcc:Deep<CR>:Own<CR>");
  await editor.poll("{ vim.g.word, vim.g.long, vim.g.deep, vim.g.own }").toEqual(["edited", 1, 1, 1]);
  expect([await editor.mapping("gcc", "x"), await editor.mapping("<F5>")]).toEqual(["Long", null]);
  expect(checked(home)).toEqual([]);
});
