import { join } from "node:path";
import { expect, test } from "vitest";
import { localPlugin } from "../support/fixtures.ts";
import { Home } from "../support/home.ts";
import { imported } from "./support.ts";

const LOG = "_G.events = _G.events or {} function _G.log(text) table.insert(events, text) end";

test("an init.vim with vim-plug keeps its order, its options and its paths, and downloads nothing", async () => {
  const home = new Home();
  const eager = localPlugin(home, "eager", {
    "plugin/eager.lua": `log("eager sourced with " .. tostring(vim.g.eager_setting))`,
    "colors/dusk.vim": `let g:colors_name = "dusk"`,
  });
  const byCommand = localPlugin(home, "asked", { "plugin/command.vim": "command! Ask let g:asked = 1" });
  const byType = localPlugin(home, "typed");
  const { hands } = imported(home, {
    "init.vim": `lua ${LOG}
let s:kept = 7
if empty(glob('~/.local/share/nvim/site/autoload/plug.vim'))
  silent !touch ~/cloned; curl -fLo plug.vim
    \\ https://invalid/vim-plug/plug.vim
  autocmd VimEnter * PlugInstall --sync | source $MYVIMRC
endif
source ~/.config/nvim/parts/plugins.vim
let mapleader = ","
let g:eager_setting = s:kept
silent! colorscheme absent
colorscheme dusk
lua << EOF
require("eager").setup({})
EOF
execute 'source' expand('<sfile>:p:h') . '/parts/keys.vim'
execute 'luafile ' . stdpath('config') . '/plugins/more.lua'`,
    "parts/plugins.vim": `if has('nvim')
  call plug#begin()
  Plug ${eager.replaceAll('"', "'")}, { 'do': { -> 0 } } " a comment
  Plug ${byCommand.replaceAll('"', "'")}, { 'on': ['Ask', '<Plug>(ask)'] }
  Plug ${byType.replaceAll('"', "'")}, { 'for': 'text', 'as': 'renamed', 'branch': 'next' }
  call plug#end()
endif
lua log("after the list")`,
    "parts/keys.vim": "NoSuchCommand\nnnoremap <leader>z :echo<CR>",
    "plugins/more.lua": `log("more")`,
    "autoload/plug.vim": "echoerr 'the real one'",
    "unused.vim": "",
  });
  expect(hands).toEqual([expect.stringMatching(/^unused.vim:1: it is not copied/)]);
  const editor = await home.open();
  expect(await editor.get("events")).toEqual(["after the list", "eager sourced with 7", "eager setup", "more"]);
  expect(await editor.problems()).toEqual([
    { file: join(home.config, "lua/custom/parts/keys.vim"), line: 1, message: expect.stringMatching(/^E492/) },
  ]);
  expect([await editor.get("vim.g.colors_name"), await editor.mapping(",z"), await editor.mapping(",bd")]).toEqual([
    "dusk",
    "",
    "close buffer",
  ]);
  await editor.command("Ask");
  await editor.command("setfiletype text");
  expect(await editor.get("{ vim.g.asked, events[#events], Ice.plugins.renamed.branch }")).toEqual([
    1,
    "typed sourced",
    "next",
  ]);
  expect(home.exists("../cloned")).toBe(false);
});

test.for(["required", "never required", "in a heredoc"])("packer's lines come over when they are %s", async (how) => {
  const home = new Home();
  const [main, needed, later, off] = ["main", "needed", "later", "off"].map((name) => localPlugin(home, name));
  const list = `${LOG}
local function ensure()
  local path = vim.fn.stdpath("data") .. "/site/pack/packer/start/packer.nvim"
  if vim.fn.empty(vim.fn.glob(path)) > 0 then
    vim.fn.system({ "touch", vim.env.HOME .. "/cloned", "clone" })
    return true
  end
end
if ensure() then return end
vim.cmd [[packadd packer.nvim]]
require("packer").startup({ function()
  use "wbthomason/packer.nvim"
  use { ${main}, requires = { { ${needed} } }, setup = "log('before main')", config = function() log("main config") end }
  use { ${later}, ft = "text" }
  use { ${off}, disable = true }
end, config = { display = { open_fn = require("packer.util").float } } })`;
  const rest = `require("main").setup({})`;
  const { hands } = imported(home, {
    "plugin/packer_compiled.lua": "error('compiled')",
    ...(how === "in a heredoc"
      ? { "init.vim": `lua << END\n${list}\n${rest}\nEND\nset tabstop=3` }
      : {
          "init.lua": `${how === "required" ? 'pcall(require, "me.list")' : ""}\n${rest}\nvim.o.tabstop = 3`,
          "lua/me/list.lua": list,
        }),
  });
  const editor = await home.open();
  expect([hands, home.exists("../cloned"), await editor.get("vim.o.tabstop")]).toEqual([[], false, 3]);
  expect(await editor.get("events")).toEqual([
    "before main",
    "main setup",
    "needed sourced",
    "main sourced",
    "main config",
  ]);
  await editor.expectClean();
});

test("code after lazy.setup waits for the plugins, in any file, function or loop, and fails by the statement", async () => {
  const home = new Home();
  const own = localPlugin(home, "own", { "colors/dusk.vim": `let g:colors_name = "dusk"` });
  imported(home, {
    "init.lua": `${LOG}\nfor _, name in ipairs({ "first", "me", "last" }) do\n  require(name)\nend\nlog("end")`,
    "after/plugin/late.lua": `require("absent")\nvim.g.went_on = 1 -- the end`,
    "lua/first.lua": `log("first")`,
    "lua/last.lua": `require("own").setup({})`,
    "lua/me/init.lua": `local manager = require("me.manager")
local word = "kept"
manager.start()
local other = "too"
error("a mistake")
log(word .. " " .. other)`,
    "lua/me/manager.lua": `local M = {}
function M.start()
  require("lazy").setup({ { dir = ${own} } })
  vim.cmd.colorscheme("dusk")
end
return M`,
  });
  const editor = await home.open();
  expect(await editor.get("events")).toEqual(["first", "own sourced", "kept too", "own setup", "end"]);
  expect(await editor.get("{ vim.g.colors_name, vim.g.went_on }")).toEqual(["dusk", 1]);
  expect(await editor.problems()).toEqual([
    {
      file: join(home.config, "lua/custom/after/plugin/late.lua"),
      line: 1,
      message: expect.stringContaining("absent"),
    },
    { file: join(home.config, "lua/custom/lua/me/init.lua"), line: 5, message: "a mistake" },
  ]);
});

test("a plain config keeps its paths, its packages and its leader, and vim.pack's pins are converted", async () => {
  const home = new Home();
  const { hands, said } = imported(home, {
    "init.lua": `vim.keymap.set("n", "<leader>z", "<Nop>", { desc = "Mine" })
for name in vim.fs.dir(vim.fs.joinpath(vim.fn.stdpath "config", "lua", "plugins")) do
  require("plugins." .. name:sub(1, -5))
end
_G.texts = {
  dofile(vim.fn.stdpath("config") .. "/extra/value.lua"),
  vim.fn.readfile(os.getenv("HOME") .. "/.config/nvim/templates/a.txt")[1],
  require("packaged"),
}
_G.here = debug.getinfo(1, "S").source`,
    "lua/plugins/once.lua": "_G.runs = (_G.runs or 0) + 1",
    "extra/value.lua": `return "one"`,
    "templates/a.txt": "two",
    "pack/mine/start/packaged/lua/packaged.lua": `return "three"`,
    "nvim-pack-lock.json": JSON.stringify({
      plugins: { own: { rev: "abcdef0", version: "'next'" }, "telescope.nvim": { rev: "abcdef0" } },
    }),
  });
  expect(hands).toEqual([expect.stringMatching(/^init.lua:10: this file is now/)]);
  expect(JSON.parse(home.read(join(home.config, "lua/custom/lazy-lock.json")))).toEqual({
    own: { branch: "next", commit: "abcdef0" },
  });
  const editor = await home.open();
  expect([await editor.get("{ texts, runs }"), await editor.mapping("\\z")]).toEqual([
    [["one", "two", "three"], 1],
    "Mine",
  ]);
  await editor.expectClean();
  const source = home.read(join(home.config, "lua/floe/core/options.lua"));
  const set = [...source.matchAll(/^\s*o\.(\w+) = /gm)].map(([, name]) => name);
  expect(set).toContain("winborder");
  expect(said.match(/Floe has its own (.*)\./)[1].split(", ")).toEqual(expect.arrayContaining(set));
});
