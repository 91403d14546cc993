import { join } from "node:path";
import { expect, test } from "vitest";
import { Home } from "../support/home.ts";

/** The code, with `--!` on the line to blame; the advice; and the file, unless it is init.lua. */
const MISTAKES: [string, RegExp, string?][] = [
  ["Ice.lsp.pyrigth.enabled = true --!", /Ice.lsp.pyrigth does not exist; did you mean pyright\?/],
  ["Ice.lsp.pyrigth = { enabled = true } --!", /no server pyrigth; did you mean pyright\?/],
  ["Ice.lsp.lua_ls.enabled = false --!", /did you mean lua-language-server\?/],
  ["Ice.lsp.pyright = true --!", /its switch is Ice.lsp.pyright.enabled/],
  ["Ice.lsp.pyright.enable = true --!", /has no field enable; did you mean enabled\?/],
  ["local py = Ice.lsp.pyright\npy.settings = {} --!", /belongs in setup/],
  ["Ice.lsp.gopls.enabled = 'true' --!", /must be true or false, not a string \("true"\); leave out the quotes/],
  ["Ice.lsp.keymap.cmp.confrim = '<CR>' --!", /did you mean confirm\?/],
  ["Ice.modules.pyhton.enabled = true --!", /did you mean python\?/],
  ["Ice.modules.typescirpt = { enabled = true } --!", /no module typescirpt; did you mean typescript\?/],
  ["Ice.modules.python = { enabled = true } --!", /replaces all of the module python; set Ice.modules.python.enabled/],
  ["for _, name in ipairs({ 'go', 'rsut' }) do\nIce.modules[name].enabled = true --!\nend", /did you mean rust\?/],
  ["Ice.module.go.enabled = true --!", /Ice.module does not exist; did you mean modules\?/],
  ["Ice.modules.format.settings.timout = 500 --!", /has no field timout; did you mean timeout\?/],
  [
    "Ice.modules.completion.settings = {\nengine = 'cmp', --!\n}",
    /must be "blink" or "native", not a string \("cmp"\)/,
  ],
  ["Ice.format_onsave = true --!", /Ice has no field format_onsave; did you mean format_on_save\?/],
  ["Ice.theme = 'gruvbox' --!", /did you mean colorscheme\?/],
  ["Ice.relativenumber = false --!", /set vim.o.relativenumber/],
  ["Ice.max_file_size = 10\nIce.max_file_size = '2MB' --!", /must be a number, not a string \("2MB"\)/],
  ["Ice.manager = 'packer' --!", /must be "lazy" or "pack", not a string \("packer"\)/],
  ["Ice.chdir_root_pattern = '.git' --!", /must be a list of strings, .*write { ".git" }/],
  ["Ice.colorscheme = 'tokyonihgt' --!", /did you mean tokyonight\?/],
  ["Ice.colorschemes.mine = {\nname = 'morning',\nbackground = 'bright', --!\n}", /"dark" or "light"/],
  ["Ice.highlights.Comment = 'italic' --!", /must be a table, not a string/],
  ["Ice.plugins.telscope.opts = {} --!", /did you mean telescope\?/],
  ["Ice.plugins.nvim_tree = { opts = {} } --!", /did you mean nvim-tree\?/],
  ["Ice.plugins['bufferline.nvim'] = false --!", /no plugin key bufferline.nvim; did you mean bufferline\?/],
  ["Ice.plugins.hop.opt = {} --!", /has no field opt; did you mean opts\?/],
  ["Ice.plugins.hop.opts.colours.hint = 'red' --!", /opts.colours does not exist; assign it a table first/],
  ["require('telescope').setup({}) --!", /telescope.nvim is not loaded yet.*Ice.plugins.telescope.config/],
  ["Ice.keymap.general.save = { '<C-s>', ':w<CR>' } --!", /written { modes, lhs, rhs, opts\? }/],
  ["Ice.keymap.general.save = { 'nv', '<C-s>', ':w<CR>' } --!", /"nv" is not a mode.*{ "n", "v" }/],
  ["Ice.keymap.general.save = { 'n', '<Ctrl-s>', ':w<CR>' } --!", /did you mean <C-s>\?/],
  ["Ice.keymap.general.save = { 'n', '<C-s>', ':w<CR>',\nsilent = true } --!", /options go in a fourth item/],
  ["Ice.keymap.general.find = { 'n', '<leader>f', ':find ' } --!", /<leader>f \(find\) hides the longer <leader>f\w/],
  [
    "Ice.remap = {\n['<leader>ff'] = '<C-p>',\n['<leader>w'] = '<c-P>', --!\n}",
    /two defaults are on <c-P>: "write file" and /,
  ],
  ["Ice.remap = {\n['<leadr>ff'] = '<C-p>', --!\n}", /no default key; did you mean <leader>ff\?/],
  ["Ice.remap['<C-p>'] = '<leader>ff' --!", /the default comes first/],
  ["vim.keymap.set('n', '<leader>b', ':ls<CR>') --!", /<leader>b hides the longer <leader>b\w.*Ice.remap/],
  ["Ice.ft.python = { tabstop = 4 } --!", /must be a function, not a table/],
  ["return {\ndescription = 'Mine',\nrequires = 'pickr', --!\n}", /did you mean picker\?/, "modules/mine.lua"],
  ["local M = {}\nM.autocmd = {} --!\nreturn M", /did you mean autocmds\?/, "modules/mine.lua"],
  [
    "return { autocmds = {\n{ 'BufEnter', '*', 'let g:a = 1' },\n{ 'BufWritPost', '*', 'echo' }, --!\n} }",
    /no event BufWritPost; did you mean BufWritePost\?/,
    "modules/mine.lua",
  ],
  ["return { cmds = {\n{ 'hello', 'echo' }, --!\n} }", /must start with a capital/, "modules/mine.lua"],
  [
    "return { actions = { go = {\nplugins = 'telescop', --!\naction = print,\n} } }",
    /declares the plugin telescop; did you mean telescope\?/,
    "modules/mine.lua",
  ],
  ["return { actions = { {\nevent = 'after', --!\n} } }", /event must be "pre" or "post"/, "modules/mine.lua"],
  [
    "return { binds = function() return {\n{ '<leader>i', name = '+info', {\n{ 'a', 'x' },\n{ 'b' }, --!\n} } } end }",
    /a bind is written/,
    "modules/mine.lua",
  ],
  [
    "return { plugins = { oil = { 'a/oil',\nlazy = 'yes', --!\n} } }",
    /oil.lazy must be true or false/,
    "modules/mine.lua",
  ],
  [
    "return {\n{ 'a/one' },\n{ 'a/two',\nrequires = 'a/one' }, --!\n}",
    /did you mean dependencies\?/,
    "plugins/more.lua",
  ],
  ["return {\nenabled = false,\nformater = 'black', --!\n}", /did you mean formatter\?/, "lsp/pyright.lua"],
  [
    "local opts = Ice.plugins.hop.opts\nopts.again = opts --!",
    /hop.opts contains itself, at Ice.plugins.hop.opts.again/,
  ],
  ["local M = {}\nM.modules = { inner = M } --!\nreturn M", /contains itself/, "modules/mine.lua"],
  [
    "local t = {}\nfor _ = 1, 1e5 do t = { t } end\nIce.plugins.hop.opts.deep = t --!",
    /nests tables more than 32 deep/,
  ],
  ["local m = {}\nfor _ = 1, 1e5 do m = { modules = { m } } end\nIce.modules.deep = m --!", /more than 32 deep/],
  ["local b = {}\nfor _ = 1, 1e5 do b = { { 'a', b } } end\nIce.modules.deep = { binds = b } --!", /more than 32 deep/],
  [
    "local s = { 'a/b' }\nfor i = 1, 1e5 do s = { 'a/p' .. i, dependencies = s } end\nIce.plugins.deep = s --!",
    /more than 32 deep/,
  ],
];

test.each(MISTAKES)("%s", (code, advice, name) => {
  const home = new Home();
  const text = `-- Mine.\nvim.o.number = true\n${code}\n`;
  const file = home.custom(name ?? "init.lua", text);
  const line = text.split("\n").findIndex((each) => each.endsWith("--!")) + 1;
  const { status, stdout } = home.floe("check", "--json");
  expect(JSON.parse(stdout)).toEqual([{ file, line, message: expect.stringMatching(advice) }]);
  expect(status).toBe(1);
});

test("start-up finds the same problems, tells of them once, and uses the defaults", async () => {
  const home = new Home({
    custom: `Ice.max_file_size = "big"
      Ice.modules.format.settings.timeout = "soon"
      Ice.modules.tree = true
      Ice.plugins.hop.opts = 5
      Ice.keymap.general.write_file = { "n", "<leader>w" }
      Ice.lsp.keymap.cmp.confirm = 13
      Ice.colorschemes = "gruvbox"
      Ice.iconz = false`,
  });
  const editor = await home.open();
  const problems = await editor.problems();
  expect(problems.filter(({ file }) => !file)).toEqual([]);
  expect(problems.map(({ line }) => line).sort()).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  expect(problems).toEqual(expect.arrayContaining(JSON.parse(home.floe("check", "--json").stdout)));
  expect(problems[0].file).toBe(join(home.config, "lua/custom/init.lua"));
  expect((await editor.notices()).filter((text) => text.includes(":Floe check"))).toHaveLength(1);
  const VALUES = `{ Ice.max_file_size, Ice.modules.format.settings.timeout, Ice.modules.tree.description,
    Ice.plugins.hop.opts, Ice.lsp.keymap.cmp.confirm, Ice.colorschemes.tokyonight.name }`;
  expect(await editor.get(VALUES)).toEqual(await (await new Home().open()).get(VALUES));
  expect(await editor.mapping("<Space>w")).toBe("write file");
});
