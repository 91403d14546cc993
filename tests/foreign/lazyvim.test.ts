// A config for LazyVim, moved in: its habits, its global, the bases of its plugins, and its keys.
import { join } from "node:path";
import { expect, test } from "vitest";
import { Home, npmTools, upstream } from "../support/home.ts";
import { checked } from "./support.ts";

const START = `require("lazy").setup({ spec = { { "LazyVim/LazyVim", import = "lazyvim.plugins" }, { import = "plugins" } } })`;

const saved = (extras, more = { install_version: 8 }) =>
  JSON.stringify({ extras: extras.map((name) => `lazyvim.plugins.extras.${name}`), ...more }, null, 1);

/** Imports a config of these files, and returns what was printed. */
function moveIn(home, files) {
  for (const [path, text] of Object.entries({ "init.lua": START, ...files })) home.write(join("../old", path), text);
  const { status, stdout } = home.floe("import", join(home.dir, "old"));
  expect(status).toBe(0);
  return stdout;
}

const entryOf = (home) => home.read(join(home.config, "lua/custom/modules/imported.lua"));
const pickerTitle = "(Snacks.picker.get()[1] or {}).title";

upstream("the habits are lines that can be deleted, and the user's own options come after them", async () => {
  const home = new Home({ plugins: true, path: [npmTools] });
  moveIn(home, {
    "lazyvim.json": saved([]),
    "lua/config/options.lua": "vim.opt.tabstop = 3",
    "lua/config/autocmds.lua": `vim.api.nvim_del_augroup_by_name("lazyvim_wrap_spell")
      vim.api.nvim_del_augroup_by_name("lazyvim_last_loc")`,
    "lua/config/keymaps.lua": `vim.keymap.set("n", "<F2>", function() vim.g.autoformat = not vim.g.autoformat end)
      Snacks.toggle.option("cursorcolumn"):map("<F3>")`,
    "lua/plugins/format.lua": `return { "conform.nvim", opts = function(_, opts) opts.formatters_by_ft.text = { "trim_whitespace" } end }`,
  });
  let editor = await home.open([home.write("a.txt", "one  \n")]);
  const habits = "{ vim.o.clipboard, vim.wo.wrap, vim.wo.spell, vim.g.maplocalleader, vim.bo.tabstop }";
  expect(await editor.get(habits)).toEqual(["unnamedplus", false, false, "\\", 3]);
  await editor.command("write");
  expect(home.read("a.txt")).toBe("one\n");
  await editor.keys("<F2><F3>A  <Esc><C-s>");
  await expect.poll(() => home.read("a.txt")).toBe("one  \n");
  expect(await editor.get("vim.wo.cursorcolumn")).toBe(true);
  await editor.keys(" e");
  await editor.poll("vim.bo.filetype").toBe("snacks_picker_list");
  expect(await editor.problems()).toEqual([]);
  await editor.quit();

  home.custom("modules/imported.lua", entryOf(home).replace(/^.*(clipboard|maplocalleader|\.wrap).*\n/gm, ""));
  home.custom("init.lua", "Ice.format_on_save = false");
  editor = await home.open(["a.txt"]);
  expect(await editor.get(habits)).toEqual(["", true, false, ",", 3]);
  await editor.command("write");
  expect(home.read("a.txt")).toBe("one  \n");
  expect(await editor.problems()).toEqual([]);
});

upstream("specs that only add options get a base, and the global serves them", async () => {
  const home = new Home({ plugins: true, path: [npmTools] });
  home.link(["noice.nvim"]);
  moveIn(home, {
    "lazyvim.json": saved(["coding.mini-surround", "editor.neo-tree"]),
    "lua/plugins/all.lua": `local util, icons = require("lazyvim.util"), require("lazyvim.config").icons
      return {
        { "LazyVim", opts = { colorscheme = "kanagawa" } },
        { "LazyVim/LazyVim", opts = { colorscheme = "gruvbox" } },
        { "snacks.nvim", keys = { { "<F2>", LazyVim.pick("files") }, { "<F3>", LazyVim.nowhere.deeper("x").on } }, desc = "Mine", color = 1,
          opts = function(_, opts) table.insert(opts.dashboard.preset.keys, 2, { key = "z", desc = "Mine", action = ":q" }) end },
        { "nvim-neo-tree/neo-tree.nvim", opts = function(_, opts) opts.window.mappings.Z = "open" end },
        { "lualine.nvim", opts = function(_, opts)
          opts.sections.lualine_c[4] = { util.lualine.pretty_path({ length = 0 }) }
          table.insert(opts.sections.lualine_x, 2, function() return "root=" .. vim.fs.basename(util.root()) .. icons.git.added end)
          table.insert(opts.extensions, "quickfix")
        end },
        { "noice.nvim", enabled = false, opts = function(_, opts) table.insert(opts.routes, {}) end },
        { "nvim-lint", opts = function(_, opts) opts.linters_by_ft.rst = { "vale" } end },
        { "blink.cmp", opts = { sources = { default = { "path", "copilot" }, compat = { "emoji" } } } },
        { "nvim-cmp", opts = function(_, opts) table.insert(opts.sources, { name = "emoji" }) end },
        { "nvim-lspconfig", opts = function(_, opts)
          opts.diagnostics.virtual_text = false
          table.insert(opts.servers["*"].keys, { "<F4>", "<Nop>" })
          util.on_load("nvim-lint", function(name) vim.g.seen = name end)
        end },
      }`,
  });
  home.commit("app", { "src/100%{x}.txt": "word\n", "other.txt": "" });
  let editor = await home.open(["app/src/100%{x}.txt"]);
  await editor.sees(/app\/src\/100%\{x\}\.txt.*root=app\+/);
  await editor.keys('gsaiw"');
  await editor.poll("vim.api.nvim_get_current_line()").toBe('"word"');
  await editor.keys("A<Esc><F3><F2>");
  await editor.poll("(Snacks.picker.get()[1] or { cwd = function() end }):cwd()").toBe(join(home.project, "app"));
  await editor.lua("Snacks.picker.get()[1]:close()");
  await editor.poll("vim.bo.filetype .. vim.fn.mode()").toBe("textn");
  await editor.keys(" e");
  await editor.poll("vim.bo.filetype").toBe("neo-tree");
  expect(
    await editor.get(`{ vim.g.colors_name, vim.g.seen, require("lint").linters_by_ft.rst, vim.diagnostic.config().virtual_text,
      require("blink.cmp.config").sources.default, LazyVim.has("nvim-cmp"), LazyVim.has("noice.nvim"), LazyVim.has("flash.nvim") }`),
  ).toEqual([
    "gruvbox",
    "nvim-lint",
    ["vale"],
    false,
    ["lsp", "path", "snippets", "buffer", "custom_snippets"],
    false,
    false,
    true,
  ]);
  await editor.command("Floe reload");
  expect(await editor.get("vim.g.colors_name")).toBe("gruvbox");
  await editor.quit();
  expect(
    checked(home)
      .filter((line) => !line.includes("has the role"))
      .sort((a, b) => a.includes("nowhere") - b.includes("nowhere")),
  ).toEqual([
    expect.stringMatching(/^plugins\/all.lua:5: note: .* has no field color/),
    expect.stringMatching(/^plugins\/all.lua:5: note: Floe has no LazyVim.nowhere,/),
  ]);
  editor = await home.open();
  await editor.sees(/Find a file[^]*Mine[^]*New file/);
  expect(await editor.get("vim.bo.filetype")).toBe("snacks_dashboard");
});

upstream("a server that opts.servers names runs in place of the usual one", async () => {
  const home = new Home({ plugins: true, path: [npmTools] });
  home.custom("init.lua", "Ice.modules.python.enabled, Ice.modules.typescript.enabled = true, true");
  home.custom(
    "plugins/lsp.lua",
    `return { "neovim/nvim-lspconfig", opts = { servers = { basedpyright = {}, vtsls = {} } },
      init = function()
        local keys = require("lazyvim.plugins.lsp.keymaps").get()
        keys[#keys + 1] = { "<F2>", "x", desc = "Asked", has = "rename" }
        keys[#keys + 1] = { "<F3>", "x", has = "documentColor" }
      end }`,
  );
  home.program("basedpyright-langserver", `exec "${npmTools}/pyright-langserver" --stdio`);
  const editor = await home.open([home.write("a.py", "x = 1\n")]);
  await editor
    .poll("vim.tbl_map(function(client) return client.name end, vim.lsp.get_clients({ bufnr = 0 }))", {
      timeout: 30_000,
    })
    .toEqual(["basedpyright"]);
  expect([await editor.mapping("<F2>"), await editor.mapping("<F3>")]).toEqual(["Asked", null]);
  expect(home.floe("why", "ts_ls").stdout).toMatch(/is off: you have asked for vtsls/);
});

const CLIENTS = "vim.tbl_map(function(client) return client.name end, vim.lsp.get_clients({ bufnr = 0 }))";
const MOCK = `function() return {
  request = function(method, _, answer) answer(nil, method == "initialize" and { capabilities = {} } or nil) return true, 1 end,
  notify = function() end, is_closing = function() return false end, terminate = function() end } end`;

upstream("Floe's server gives way to the user's, however that is started, unless both are asked for", async () => {
  const home = new Home({ plugins: true, path: [npmTools] });
  home.custom("init.lua", "Ice.modules.python.enabled, Ice.modules.typescript.enabled = true, true");
  home.custom(
    "plugins/lsp.lua",
    `local mock = ${MOCK}
    vim.lsp.config("ty", { cmd = mock })
    vim.lsp.enable("ty")
    return { "neovim/nvim-lspconfig", opts = function(_, opts)
      require("lspconfig.configs").mine = { default_config = { cmd = mock, filetypes = { "text" }, root_dir = function(file) return vim.fs.dirname(file) end } }
      opts.servers = { vtsls = { cmd = mock }, mine = {} }
    end }`,
  );
  const editor = await home.open([home.write("a.py", "x = 1\n")]);
  await editor.command("Floe trust");
  const on = `vim.iter(require("floe").plan().servers):filter(function(each) return each.enabled and each.entry.peers end)
    :map(function(each) return each.key end):totable()`;
  await editor.poll(CLIENTS).toEqual(["ty"]);
  expect(await editor.get(on)).toEqual(["lua-language-server"]);
  await editor.command(`edit ${home.write("a.ts", "")}`);
  await editor.poll(CLIENTS).toEqual(["vtsls"]);
  await editor.command(`edit ${home.write("a.txt", "")}`);
  await editor.poll(CLIENTS).toEqual(["mine"]);
  await editor.lua('vim.lsp.enable("pyright")');
  await editor.poll(on).toEqual(["lua-language-server", "pyright"]);
  expect(await editor.problems()).toEqual([]);
});

upstream("what LazyVim let pass is a note, and blink's menu is the only one", async () => {
  const home = new Home({ plugins: true, path: [npmTools] });
  const printed = moveIn(home, {
    "init.lua": `vim.g.headless = require("lazy.core.config").headless()
      require("lazy.core.util").lsmod("parts", function(name) require(name) end)
      io.write("\\27[?25l") io.stdout:write("\\27[2 q")
      ${START}`,
    "lua/parts/one.lua": "vim.g.part = 1",
    "lazyvim.json": saved(["editor.leap", "coding.mini-surround", "lang.python", "util.gitui"]),
    "lua/plugins/all.lua": `return {
      { dir = "~/nowhere/mine.nvim" },
      { "flash.nvim", keys = { { "<F2>", "<Cmd>let g:pressed = 1<CR>", group = "mine" } } },
      { "nvim-lspconfig", opts = { servers = { unheard_of = {}, pylsp = { enabled = false } } } },
      { "blink.cmp", opts = { snippets = { preset = "luasnip" } }, config = function(_, opts)
        vim.wait(100)
        require("blink.cmp").setup(opts)
      end },
    }`,
  });
  expect(printed).toMatch(/util.gitui.*<leader>gg[^]*all.lua:4: if pylsp is on, pyright runs only/);
  const editor = await home.open([home.write("a.lua", "if alphabet then\n  print(1)\nend\n")]);
  await editor.poll("vim.wo.foldmethod").toBe("expr");
  await editor.keys('wgzaiw"<F2>');
  await editor.poll("{ vim.fn.getline(1), vim.g.pressed, vim.g.part }").toEqual(['if "alphabet" then', 1, 1]);
  await editor.keys("Go");
  await editor.poll('package.loaded["blink.cmp.completion"] ~= nil').toBe(true);
  await editor.keys("alp");
  await editor.poll('require("blink.cmp").is_menu_visible()').toBe(true);
  expect(await editor.get("{ vim.o.autocomplete, vim.v.errmsg:match('blink') }")).toEqual([false]);
  const rows = await editor.get('require("floe.base.problems").reported()');
  expect(rows.filter(({ message }) => /unheard_of/.test(message)).map(({ note }) => note)).toEqual([true]);
  expect(await editor.problems()).toEqual([]);
  const { status, stdout } = home.floe("check", "--json");
  expect([status, JSON.parse(stdout).filter(({ message }) => /its dir|field group/.test(message)).length]).toEqual([
    0, 2,
  ]);
});

test("lazyvim.json is read in any encoding, or else named, and says which providers LazyVim ran", () => {
  const utf16 = (text) => Buffer.concat([Buffer.from([0xff, 0xfe]), Buffer.from(text, "utf16le")]);
  const cases = [
    [
      { "lazyvim.json": utf16(saved(["lang.go", "editor.telescope"])) },
      /go.enabled[^]*picker = "telescope"/,
      /^Copied/,
    ],
    [{ "lazyvim.json": "" }, /picker = "snacks"/, /lazyvim.json:1: it is empty/],
    [{ "lazyvim.json": saved(["lang.zig"]).slice(0, -9) }, /zig.enabled/, /lazyvim.json:1: it has no list/],
    [{ "lazyvim.json": saved(["ui.edgy"], {}) }, /picker = "fzf-lua"[^]*/, /lazyvim.json:3: .*ui.edgy/],
    [
      { "lazyvim.json": saved(["editor.fzf"]), "lua/config/options.lua": 'vim.g.lazyvim_picker = "telescope"' },
      /^(?![^]*fzf)[^]*picker = "telescope"/,
      /^Copied/,
    ],
  ];
  for (const [files, entry, printed] of cases) {
    const home = new Home();
    expect(moveIn(home, files)).toMatch(printed);
    expect(entryOf(home)).toMatch(entry);
  }
});

upstream("under lazyvim_keys no key waits, each title is LazyVim's, and a session comes back by its key", async () => {
  const custom = `for _, name in ipairs({ "lazyvim_keys", "debug", "test", "outline", "lint" }) do Ice.modules[name].enabled = true end
    Ice.roles = { picker = "snacks", jump = "flash" }`;
  const home = new Home({ plugins: true, custom });
  home.commit(".", { "a.txt": "one\ntwo\n" });
  let editor = await home.open(["a.txt"]);
  const { keys, groups } = await editor.lua(`local plan = require("floe").plan()
    return { groups = plan.groups, keys = vim.tbl_map(function(key)
      return { key.mode, vim.keycode(key.lhs):gsub("[\\128-\\255]", function(byte) return byte:byte() end) .. "", key.options.nowait == true, key.overriding == true }
    end, plan.keys) }`);
  const waiting = keys.filter(([mode, lhs, nowait, own]) =>
    keys.some(
      ([other, longer, , theirs]) =>
        (own || theirs) && !nowait && other === mode && longer !== lhs && longer.startsWith(lhs),
    ),
  );
  expect(waiting).toEqual([]);
  const titles = (lhs) => groups.filter((group) => group.lhs === lhs).map(({ name }) => name);
  expect(["s", "l", "q", "gh"].map((lhs) => titles(`<leader>${lhs}`))).toEqual([
    ["+search"],
    [],
    ["+quit/session"],
    ["+hunks"],
  ]);

  // Were it to wait for Neovim's grr, it would wait for ever.
  await editor.lua(`vim.o.timeout = false
    vim.lsp.start({ name = "mock", cmd = function() return {
      request = function(method, _, answer)
        vim.g.asked = method
        answer(nil, method == "initialize" and { capabilities = { referencesProvider = true } } or nil)
        return true, 1
      end, notify = function() end, is_closing = function() return false end, terminate = function() end } end })`);
  await expect.poll(() => editor.mapping("gr")).toBe("List references");
  await editor.keys("gr");
  await editor.poll("vim.g.asked").toBe("textDocument/references");
  await editor.keys(" sb");
  await editor.poll(pickerTitle).toMatch(/Lines/);
  await editor.lua("Snacks.picker.get()[1]:close()");
  await editor.poll("vim.bo.filetype .. vim.fn.mode()").toBe("textn");
  await editor.keys(" wv");
  await editor.poll("vim.fn.winnr('$')").toBe(2);
  expect(await editor.problems()).toEqual([]);
  await editor.quit();

  editor = await home.open();
  expect(await editor.get("vim.fn.bufexists('a.txt')")).toBe(0);
  await editor.keys(" qs");
  await editor.poll("{ vim.fn.expand('%:t'), vim.fn.winnr('$') }").toEqual(["a.txt", 2]);
});
