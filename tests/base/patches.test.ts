// Each patch of src/base/patches.ts rests on how the other side behaves. These fail when that changes.
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Home, provided, root, upstream } from "../support/home.ts";

/** For Neovim, whose version is not pinned: Lua that is true, in a stock editor, while the patch is needed and fits. */
const NEOVIM = {
  loadfile: `local plain = loadfile
    vim.loader.enable()
    vim.fn.writefile({ "return 1" }, "a.lua")
    loadfile(vim.fn.getcwd() .. "/a.lua")
    return loadfile ~= plain and vim.uv.fs_stat(vim.loader.path .. "/" .. vim.uri_encode(vim.fn.getcwd() .. "/a.lua", "rfc2396") .. "c") ~= nil`,
  nvim_set_keymap: `return calls(vim.api, "nvim_set_keymap", function() vim.keymap.set("n", "a", "b") end)`,
  nvim_get_runtime_file: `return calls(vim.api, "nvim_get_runtime_file", function() return vim.lsp.config.any end)`,
  nvim_set_option_value: `return calls(vim.api, "nvim_set_option_value", function() vim.o.termguicolors = true end)`,
  glob: "vim.fn.glob(vim.fn.getcwd() .. '/`touch mark`') return vim.uv.fs_stat('mark') ~= nil",
  expand: "vim.fn.expand(vim.fn.getcwd() .. '/`touch mark`') return vim.uv.fs_stat('mark') ~= nil",
  fnameescape: `pcall(vim.cmd, "edit " .. vim.fn.fnameescape("a\\nnew")) return #vim.api.nvim_list_wins() == 2`,
  environ: `return calls(vim.fn, "environ", function() vim.pack.add({ "/no/such/repository" }, { confirm = false }) end)`,
  _request_name_to_server_capability: `return vim.lsp._request_name_to_capability == nil
    and vim.lsp.protocol._request_name_to_server_capability["textDocument/hover"][1] == "hoverProvider"`,
  "vim.notify": `return calls(vim.api, "nvim_echo", function() vim.notify("a") end)`,
  "vim.diagnostic": `local buffer, namespace = vim.fn.bufadd("a.txt"), vim.api.nvim_create_namespace("a")
    for _ = 1, 5 do vim.diagnostic.set(namespace, buffer, {}) end
    local all = vim.api.nvim_get_autocmds({ event = "BufReadPost", buffer = buffer })
    return #all >= 5 and vim.endswith(debug.getinfo(all[1].callback, "S").source, "vim/diagnostic.lua")
      and vim.fn.exists("#nvim.diagnostic.buf_wipeout#BufWipeout") == 1`,
  "vim.deprecate": `return calls(vim, "notify", function() vim.deprecate("a", "b", "1.0", "plugin") end)`,
  "vim.uv.spawn": `return calls(vim.uv, "spawn", function() vim.system({ "true" }):wait() end)`,
  "vim.system": `local result = vim.system({ "sh", "-c", "kill -SEGV $$" }):wait() return result.code == 0 and result.signal == 11`,
  "vim.provider": `return calls(vim.provider.python, "detect_by_module", function() vim.fn.has("python3") end)
    and calls(vim.provider.ruby, "detect", function() vim.fn.has("ruby") end)`,
  "vim.lsp.start": `local seen
    vim.lsp.start = function(_, options) seen = options end
    vim.lsp.config("any", { cmd = { "true" }, root_markers = { ".git" } })
    vim.lsp.enable("any")
    vim.cmd("edit a.txt | set filetype=text")
    return seen._root_markers[1] == ".git" and vim.fn.exists("#nvim.lsp.enable#FileType") == 1`,
  "vim.lsp.enable": `vim.lsp.config("any", { cmd = { "a" } }) vim.lsp.enable("any")
    local before = vim.lsp.config.any
    vim.lsp.enable("any")
    return vim.lsp.config.any ~= before and vim.fn.exists("#nvim.lsp.enable#FileType") == 1`,
  "vim.lsp.rpc.start": `local id
    local called = calls(vim.lsp.rpc, "start", function() id = vim.lsp.start({ cmd = { "sleep", "1" } }) end)
    return called and #vim.lsp.get_clients() == 0 and vim.lsp.get_clients({ _uninitialized = true })[1].id == id`,
  "vim.lsp.config._configs": `vim.lsp.config("any", { cmd = { "a" } }) return rawget(vim.lsp.config, "_configs").any.cmd[1] == "a"`,
  "vim.lsp.Client._is_stopping": `local client = vim.lsp.get_client_by_id(vim.lsp.start({ cmd = { "sleep", "1" } }))
    local before = client._is_stopping
    client:stop()
    return before == false and client._is_stopping == true`,
  "vim.treesitter.language.add": `vim.api.nvim_buf_set_lines(0, 0, -1, false, { "~~~c", "int x;", "~~~" })
    local parser, add = vim.treesitter.get_parser(0, "markdown"), vim.treesitter.language.add
    vim.treesitter.language.add = function(name) return name == "c" and error("no") or add(name) end
    parser:parse(true)
    return parser:children().c == nil`,
  "vim.treesitter.start": `return calls(vim.treesitter, "start", function() vim.cmd("filetype plugin on | set filetype=lua") end)`,
};

const CALLS = `local function calls(holder, name, body)
  local original, called = holder[name], false
  holder[name] = function(...) called = true return original(...) end
  pcall(body)
  return called
end\n`;

/** For plugins, which are pinned: the file, and the code from a line to the end of its block. */
const PLUGINS = {
  "lazy.nvim: add_to_rtp": ["lazy.nvim/lua/lazy/core/loader.lua", "function M._load("],
  "lazy.nvim: source": ["lazy.nvim/lua/lazy/core/loader.lua", "function M.source("],
  "lazy.nvim: startup": ["lazy.nvim/lua/lazy/core/loader.lua", "function M.startup("],
  "lazy.nvim: group": ["lazy.nvim/lua/lazy/core/handler/event.lua", "function M:_add("],
  "lazy.nvim: lock": ["lazy.nvim/lua/lazy/manage/lock.lua", "local M"],
  "lazy.nvim: spawn": ["lazy.nvim/lua/lazy/manage/process.lua", "function M.spawn("],
  "lazy.nvim: env": ["lazy.nvim/lua/lazy/manage/process.lua", "function Process:env("],
  "lazy.nvim: clean": ["lazy.nvim/lua/lazy/manage/task/fs.lua", "M.clean = {"],
  "conform: get_formatter_config": ["conform.nvim/lua/conform/init.lua", "M.get_formatter_config = "],
  "conform: apply_format": ["conform.nvim/lua/conform/runner.lua", "M.apply_format = "],
  "nvim-lspconfig: __index": ["nvim-lspconfig/lua/lspconfig.lua", "function mt:__index("],
  "nvim-lint: lint": ["nvim-lint/lua/lint.lua", "function M.lint("],
  "yanky: push": ["yanky.nvim/lua/yanky/history.lua", "function history.push("],
  "mason: spawn": ["mason.nvim/lua/mason-core/process.lua", "function M.spawn("],
  "mason: sources": ["mason.nvim/lua/mason-registry/sources/init.lua", "function LazySourceCollection:iterate("],
  "mason: refresh": ["mason.nvim/lua/mason-registry/init.lua", "function Registry.refresh("],
  "mason: parse": ["mason.nvim/lua/mason-core/installer/compiler/init.lua", "function M.parse("],
  "telescope: finder": ["telescope.nvim/lua/telescope/pickers.lua", "function Picker:find("],
  "plenary: strdisplaywidth": ["plenary.nvim/lua/plenary/strings.lua", "local truncate = "],
  "blink.cmp: triple": ["blink.cmp/lua/blink/cmp/fuzzy/download/system.lua", "function system.get_triple_sync("],
  "codecompanion: files": ["codecompanion.nvim/lua/codecompanion/utils/context.lua", "function M.get("],
  "codecompanion: requests": ["codecompanion.nvim/lua/codecompanion/http.lua", "function Client:request("],
  "codecompanion: log": ["codecompanion.nvim/lua/codecompanion/utils/log.lua", "function LogHandler.new("],
  "todo-comments: is_valid_buf": ["todo-comments.nvim/lua/todo-comments/highlight.lua", "function M.is_valid_buf("],
  "lazydev: integrations": ["lazydev.nvim/lua/lazydev/integrations/init.lua", "function M.setup("],
  "neotest: subprocess": ["neotest/lua/neotest/lib/subprocess.lua", "function neotest.lib.subprocess.init("],
  "neotest: consumers": ["neotest/lua/neotest/init.lua", "function neotest.setup("],
  "blink.cmp: sources": ["blink.cmp/lua/blink/cmp/sources/lib/init.lua", "function sources.get_enabled_provider_ids("],
  "blink.cmp: get_words": ["blink.cmp/lua/blink/cmp/fuzzy/lua/init.lua", "function fuzzy.get_words("],
  "blink.cmp: get_buf_text": ["blink.cmp/lua/blink/cmp/sources/buffer/parser.lua", "function parser.get_buf_text("],
  "blink.cmp: fuzzy": ["blink.cmp/lua/blink/cmp/fuzzy/lua/init.lua", "function fuzzy.fuzzy("],
  "nvim-cmp: match": ["nvim-cmp/lua/cmp/matcher.lua", "matcher.match = "],
  "snacks: _match": ["snacks.nvim/lua/snacks/picker/core/matcher.lua", "function M:_match("],
  "hop: regex_by_case_searching": ["hop.nvim/lua/hop/jump_regex.lua", "local function starts_with_uppercase("],
  "blink.cmp: list": ["blink.cmp/lua/blink/cmp/completion/list.lua", "function list.select("],
  "nvim-treesitter: install": ["nvim-treesitter/lua/nvim-treesitter/init.lua", "function M.install("],
  "nvim-cmp: view": ["nvim-cmp/lua/cmp/view.lua", "view.get_active_entry = "],
  "nvim-cmp: config": ["nvim-cmp/lua/cmp/config.lua", "config.set_global = "],
  "cmp-buffer: _get_buffers": ["cmp-buffer/lua/cmp_buffer/source.lua", "source._get_buffers = "],
  "rustaceanvim: clients": ["rustaceanvim/lua/rustaceanvim/lsp/init.lua", "M.start = "],
  "rustaceanvim: dap": ["rustaceanvim/lua/rustaceanvim/dap.lua", "function M.start("],
  "which-key: add": ["which-key.nvim/lua/which-key/triggers.lua", "function M.add("],
  "which-key: check": ["which-key.nvim/lua/which-key/state.lua", "function M.check("],
  "which-key: execute": ["which-key.nvim/lua/which-key/state.lua", "function M.execute("],
  "which-key: which-key-trigger": ["which-key.nvim/lua/which-key/triggers.lua", "function M.is_mapped("],
  "telescope: preview": [
    "telescope.nvim/lua/telescope/previewers/buffer_previewer.lua",
    "local handle_file_preview = ",
  ],
  "snacks: job": ["snacks.nvim/lua/snacks/util/job.lua", "function Job.new("],
  "snacks: preview": ["snacks.nvim/lua/snacks/picker/preview.lua", "function M.file("],
  "fzf-lua: termopen": ["fzf-lua/lua/fzf-lua/fzf.lua", "function M.raw_fzf("],
  "fzf-lua: uv_spawn": ["fzf-lua/lua/fzf-lua/libuv.lua", "M.uv_spawn = "],
  "fzf-lua: normalize_opts": ["fzf-lua/lua/fzf-lua/providers/git.lua", "M.branches = "],
  "fzf-lua: vimcmd_entry": ["fzf-lua/lua/fzf-lua/actions.lua", "M.vimcmd_entry = "],
  "flutter-tools: commands": ["flutter-tools.nvim/lua/flutter-tools.lua", "local function setup_autocommands("],
  "gitsigns: asystem": ["gitsigns.nvim/lua/gitsigns/git/cmd.lua", "local asystem = "],
  "gitsigns: stage_hunks": ["gitsigns.nvim/lua/gitsigns/actions.lua", "function M.stage_hunk("],
  "gitsigns: stage_lines": ["gitsigns.nvim/lua/gitsigns/actions/diffthis.lua", "local function bufwrite("],
  "gitsigns: actions": ["gitsigns.nvim/lua/gitsigns/repeat.lua", "function M.mk_repeatable("],
  "gitsigns: set_lines": ["gitsigns.nvim/lua/gitsigns/actions.lua", "local function reset_hunk("],
  "gitsigns: on_update": ["gitsigns.nvim/lua/gitsigns/attach.lua", "M.attach = "],
  "neogit: generate_patch": ["neogit/lua/neogit/lib/git/index.lua", "function M.generate_patch("],
  "neogit: apply": ["neogit/lua/neogit/lib/git/index.lua", "function M.apply("],
  "toggleterm: is_float": ["toggleterm.nvim/lua/toggleterm/terminal.lua", "function Terminal:is_split("],
  "trouble: mount_split": ["trouble.nvim/lua/trouble/view/window.lua", "function M:mount_split("],
  "toggleterm: notify": ["toggleterm.nvim/lua/toggleterm/terminal.lua", "function Terminal:open("],
  "neogit: redraw": ["neogit/lua/neogit/buffers/status/init.lua", "function M:redraw("],
  "gitsigns: show_commit": ["gitsigns.nvim/lua/gitsigns/actions/show_commit.lua", "function M.show_commit("],
  "trouble: follow": ["trouble.nvim/lua/trouble/view/init.lua", "function M:follow("],
  "neogit: spawn": ["neogit/lua/neogit/process.lua", "function Process:spawn("],
  "nvim-tree: get_cursor_position": [
    "nvim-tree.lua/lua/nvim-tree/explorer/init.lua",
    "function Explorer:get_cursor_position(",
  ],
  "nvim-tree: rename_loaded_buffers": ["nvim-tree.lua/lua/nvim-tree/utils.lua", "function M.rename_loaded_buffers("],
  "nvim-tree: remove": ["nvim-tree.lua/lua/nvim-tree/actions/fs/remove-file.lua", "local function clear_buffer("],
  "bufferline: action": ["bufferline.nvim/lua/bufferline/groups.lua", "function M.action("],
  "bufferline: buffers": ["bufferline.nvim/lua/bufferline/utils/init.lua", "function M.get_valid_buffers("],
  "bufferline: get_components": ["bufferline.nvim/lua/bufferline/buffers.lua", "function M.get_components("],
  "bufferline: tabline": ["bufferline.nvim/lua/bufferline/ui.lua", "local function truncate("],
  "which-key: bufs": ["which-key.nvim/lua/which-key/buf.lua", "function M.get("],
  "indent-blankline: timers": ["indent-blankline.nvim/lua/ibl/init.lua", "local debounced_refresh = "],
  "indent-blankline: debounced_refresh": ["indent-blankline.nvim/lua/ibl/autocmds.lua", "M.setup = "],
  "nvim-autopairs: on_attach": ["nvim-autopairs/lua/nvim-autopairs.lua", "M.on_attach = "],
  "telescope: throttle_leading": ["telescope.nvim/lua/telescope/debounce.lua", "function M.throttle_leading("],
  "plenary: _borders": ["plenary.nvim/lua/plenary/popup/init.lua", "function popup.move("],
  "neo-tree: fire_event": ["neo-tree.nvim/lua/neo-tree/sources/filesystem/lib/fs_actions.lua", "M.move_node = "],
  "neo-tree: find_buffer_by_name": [
    "neo-tree.nvim/lua/neo-tree/sources/filesystem/lib/fs_actions.lua",
    "local function clear_buffer(",
  ],
  "neo-tree: git": ["neo-tree.nvim/lua/neo-tree/git/init.lua", "M.status = "],
  "neo-tree: navigate": ["neo-tree.nvim/lua/neo-tree/sources/buffers/init.lua", "M.navigate = "],
  "neo-tree: get_appropriate_window": ["neo-tree.nvim/lua/neo-tree/utils/init.lua", "M.get_appropriate_window = "],
  "trouble: jump": ["trouble.nvim/lua/trouble/view/init.lua", "function M:jump("],
  "toggleterm: set_mode": ["toggleterm.nvim/lua/toggleterm/terminal.lua", "function Terminal:set_mode("],
  "neo-tree: preview": ["neo-tree.nvim/lua/neo-tree/sources/common/preview.lua", "Preview.show = "],
  "oil: perform_action": ["oil.nvim/lua/oil/mutator/init.lua", "M.process_actions = "],
  "oil: will_perform_file_operations": ["oil.nvim/lua/oil/lsp/helpers.lua", "M.will_perform_file_operations = "],
  "oil: update_moved_buffers": ["oil.nvim/lua/oil/util.lua", "M.update_moved_buffers = "],
  "oil: preview": ["oil.nvim/lua/oil/util.lua", "M.read_file_to_scratch_buffer = "],
  "grug-far: fetchCommandOutput": [
    "grug-far.nvim/lua/grug-far/engine/fetchCommandOutput.lua",
    "local function fetchCommandOutput(",
  ],
  "grug-far: fetchReplacedFileContent": [
    "grug-far.nvim/lua/grug-far/engine/ripgrep/fetchReplacedFileContent.lua",
    "local function fetchReplacedFileContent(",
  ],
};

test("every patch is listed, used, and has a check here", () => {
  const [patches] = fs.readFileSync(join(root, "src/base/patches.ts"), "utf8").split("interface LuaChanges");
  const listed = [...patches.matchAll(/^ {2}"(.+)": true;$/gm)].map(([, name]) => name);
  expect([...Object.keys(NEOVIM).map((name) => `Neovim: ${name}`), ...Object.keys(PLUGINS)].sort()).toEqual(
    [...listed].sort(),
  );
  const compiled = fs
    .readdirSync(join(root, "lua/floe"), { recursive: true })
    .filter((file) => file.endsWith(".lua") && !file.startsWith("annotations"))
    .map((file) => fs.readFileSync(join(root, "lua/floe", file), "utf8"))
    .join();
  // The install worker can require nothing, and so patches by hand.
  expect(listed.filter((name) => !compiled.includes(`"${name}"`))).toEqual(["Neovim: environ"]);
});

test.each(Object.entries(NEOVIM))("Neovim's %s is as its patch expects", (_, check) => {
  const home = new Home();
  home.write("check.lua", `${CALLS}io.write(tostring((function() ${check} end)()))`);
  const { stdout, stderr } = home.run(provided.nvim, ["--clean", "-l", "check.lua"]);
  expect(stdout, stderr).toBe("true");
});

// After moving a pin: read what changed, mend the patch if need be, and then `npx vitest run patches -u`.
upstream("the code that each plugin's patch rests on has not changed", async () => {
  const home = new Home({ plugins: true });
  const lines = Object.entries(PLUGINS).map(([name, [file, start]]) => {
    const text = home.read(join(home.pluginRoot, file));
    expect(text, name).toContain(`\n${start}`);
    const [block] = text.slice(text.indexOf(`\n${start}`)).split(/\n(?:end|\})\n/);
    return `${createHash("sha256").update(block).digest("hex").slice(0, 16)} ${name}\n`;
  });
  await expect(lines.join("")).toMatchFileSnapshot("patches.sums");
});

upstream("a patch whose target is gone is a problem, and its plugin still loads", async () => {
  const home = new Home({
    plugins: true,
    custom: `package.loaded["todo-comments.highlight"] = { start = function() end }`,
  });
  const editor = await home.open();
  expect(await editor.get("require('floe').isLoaded('todo-comments')")).toBe(true);
  expect(await editor.problems()).toEqual([
    { message: expect.stringMatching(/todo-comments: is_valid_buf is not as Floe knows it/) },
  ]);
});
