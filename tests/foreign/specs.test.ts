// Specs as people write them for lazy.nvim, LazyVim and kickstart, beside what Floe ships.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BARE, localPlugin, recordingPlugin } from "../support/fixtures.ts";
import { Home, npmTools, root, upstream } from "../support/home.ts";
import { checked } from "./support.ts";

describe.each(["lazy", "pack"])("under %s", (manager) => {
  function withSpecs(specs, custom = "", options = {}) {
    const home = new Home({ plugins: true, custom: `Ice.manager = "${manager}"\n${custom}`, ...options });
    for (const [name, text] of Object.entries(specs)) home.custom(`plugins/${name}.lua`, text);
    return home;
  }

  upstream(
    "a spec for a shipped plugin loads when it would alone, and an edit of Floe's keeps Floe's triggers",
    async () => {
      const home = withSpecs(
        {
          finder: `return { "nvim-telescope/telescope.nvim", config = function() vim.g.early = vim.v.vim_did_enter == 0; require("telescope").setup() end }`,
          look: `return { "rebelot/kanagawa.nvim", config = function() vim.cmd.colorscheme("kanagawa") end }`,
          pairs: `return { "kylechui/nvim-surround", event = "VeryLazy", opts = {} }`,
          tree: `return { "kyazdani42/nvim-tree.lua", cmd = "NvimTreeRefresh", opts = { view = { width = 21 } } }`,
          maybe: `return { "folke/trouble.nvim", optional = true, opts = { focus = true } }`,
          line: `return { "nvim-lualine/lualine.nvim", opts = { sections = { lualine_x = { { require("lazy.status").updates, cond = require("lazy.status").has_updates }, function() return "mine" end } } } }`,
        },
        `Ice.plugins.hop.opts.keys = "abc"`,
      );
      home.write("a.txt", "one\n");
      const editor = await home.open(["a.txt"]);
      expect(await editor.get("{ vim.g.early, vim.g.colors_name }")).toEqual([true, "kanagawa"]);
      expect(await editor.get("vim.tbl_map(require('floe').isLoaded, { 'nvim-tree', 'trouble', 'hop' })")).toEqual([
        false,
        false,
        false,
      ]);
      await editor.sees("mine");
      await editor.keys("viwS)");
      await editor.poll("vim.api.nvim_get_current_line()").toBe("(one)");
      await editor.keys(" e");
      await editor.poll("vim.api.nvim_win_get_width(0)").toBe(21);
      await editor.keys(" e ff");
      await editor.sees("Find Files");
      await editor.expectClean();
    },
  );

  upstream("a config of the user's leaves Floe's formatters, linters and debuggers in place", async () => {
    const home = withSpecs(
      {
        all: `return {
          { "stevearc/conform.nvim", config = function() require("conform").setup({ formatters_by_ft = { text = { "trim_whitespace" } } }) end },
          { "mfussenegger/nvim-lint", config = function() require("lint").linters_by_ft = { text = { "vale" } } end },
          { "mfussenegger/nvim-dap", config = function() require("dap").adapters.mine = {} end },
          { "williamboman/mason.nvim", config = function() require("mason").setup() end },
        }`,
      },
      "for _, name in ipairs({ 'typescript', 'bash', 'python', 'lint', 'debug' }) do Ice.modules[name].enabled = true end",
      { path: [npmTools] },
    );
    const editor = await home.open([home.write("a.ts", "let   a=1\n")]);
    await editor.keys(" lf");
    await editor.poll("vim.api.nvim_get_current_line()", { timeout: 30_000 }).toBe("let a = 1;");
    expect(await editor.get("require('conform').formatters_by_ft.text")).toEqual(["trim_whitespace"]);
    expect(await editor.get("require('lint').linters_by_ft")).toMatchObject({ text: ["vale"], sh: ["shellcheck"] });
    expect(await editor.get("#require('dap').configurations.python")).toBeGreaterThan(0);
    expect(
      await editor.get(
        "#require('mason-registry').sources:to_list({ include_uninstalled = true, include_synthesized = false })",
      ),
    ).toBe(0);
    await editor.expectClean();
  });

  upstream("opts.servers starts servers, and ensure_installed names parsers and tools", async () => {
    const home = withSpecs(
      {
        lsp: `return { "neovim/nvim-lspconfig", event = "LazyFile", opts = { servers = {
          lua_ls = false,
          pyright = { settings = { python = { analysis = { typeCheckingMode = "strict" } } }, keys = { { "<F9>", "<Cmd>let g:pressed = 1<CR>" }, { "gd", false } } },
        } } }`,
        parsers: `return {
          { "nvim-treesitter/nvim-treesitter", opts = { ensure_installed = { "zig" } } },
          { "nvim-treesitter/nvim-treesitter", opts = function(_, opts) vim.list_extend(opts.ensure_installed, { "nix" }) end },
          { "mason-org/mason.nvim", opts = { ensure_installed = { "one" } } },
          { "mason.nvim", opts = { ensure_installed = { "two" } } },
        }`,
      },
      "",
      { path: [npmTools] },
    );
    const editor = await home.open([home.write("a.py", "x = 1\n")]);
    const client = "(vim.lsp.get_clients({ bufnr = 0, name = 'pyright' })[1] or {})";
    await editor
      .poll(`vim.tbl_get(${client}, 'settings', 'python', 'analysis', 'typeCheckingMode')`, { timeout: 30_000 })
      .toBe("strict");
    await editor.keys("<F9>");
    await editor.poll("vim.g.pressed").toBe(1);
    expect(await editor.mapping("gd")).toBeNull();
    expect(await editor.get("require('floe').plan().parsers")).toEqual(expect.arrayContaining(["zig", "nix"]));
    await editor.expectClean();
    expect(home.floe("why", "lua_ls").stdout).toMatch(/is off: a spec's opts name it/);
    expect(home.floe("sync", "--only", "tools").stdout).toMatch(/one: Floe is offline[^]*two: Floe is offline/);
  });

  upstream("a server that init.lua enables itself has nvim-lspconfig's filetypes and root", async () => {
    for (const plugins of [true, []]) {
      const custom = `vim.lsp.config("pyright", { cmd = { "mine" } }) vim.lsp.enable("pyright")`;
      const home = withSpecs({}, custom, { plugins });
      home.program("mine", `exec "${npmTools}/pyright-langserver" --stdio`);
      home.write("app/pyproject.toml", "");
      const editor = await home.open([home.write("a.txt", "text\n"), home.write("app/src/a.py", "x = 1\n")]);
      await editor.command("next");
      const roots =
        "vim.tbl_map(function(client) return { client.root_dir, vim.tbl_keys(client.attached_buffers) } end, vim.lsp.get_clients())";
      await editor.poll(roots, { timeout: 30_000 }).toEqual([[join(home.project, "app"), [2]]]);
    }
  });

  upstream("a file of specs may require a plugin, a helper beside it, and nvim-treesitter's old set-up", async () => {
    const home = withSpecs({
      finder: `local actions = require("telescope.actions")
        return { "nvim-telescope/telescope.nvim", cmd = "Telescope", opts = { defaults = { mappings = { i = { ["<F2>"] = actions.close } } } } }`,
      "old/init": `return { "nvim-treesitter/nvim-treesitter", config = function() require("nvim-treesitter.configs").setup(require("plugins.old.settings")) end }`,
      "old/settings": `return { ensure_installed = { "zig" }, highlight = { enable = true }, autotag = { enable = true } }`,
    });
    const editor = await home.open(["a.txt"]);
    await editor.keys(" ff");
    await editor.sees("Find Files");
    await editor.keys("<F2>");
    await editor.poll("vim.bo.filetype").toBe("text");
    expect(await editor.get("require('floe').plan().parsers")).toContain("zig");
    await editor.expectClean();
    expect(checked(home)).toEqual([expect.stringMatching(/^plugins\/old\/init.lua:1: note: .* has no autotag/)]);
  });

  upstream("LazyVim's own spec gives its theme, and its extras turn modules on", async () => {
    const home = withSpecs({
      lazyvim: `return {
        { "LazyVim/LazyVim", import = "lazyvim.plugins", opts = { colorscheme = "gruvbox" } },
        { import = "lazyvim.plugins.extras.lang.clangd" },
        { import = "lazyvim.plugins.extras.util.octo" },
      }`,
    });
    const editor = await home.open(["a.txt"]);
    expect(await editor.get("{ vim.g.colors_name, require('floe').plan().allModules.cpp.enabled }")).toEqual([
      "gruvbox",
      true,
    ]);
    await editor.expectClean();
    await editor.sees("1 note on your files");
    expect(checked(home)).toEqual([expect.stringMatching(/^plugins\/lazyvim.lua:4: note: .*util.octo/)]);
    await editor.quit();
    const again = await home.open(["-n", "a.txt"]);
    await again.settle();
    expect(await again.notices()).toEqual([]);
  });

  upstream("a cycle, a virtual spec and a dev folder load, and lazy.nvim's events and stats are there", async () => {
    const home = withSpecs({});
    const [a, b] = ["a", "b", "c"].map((name) => localPlugin(home, name));
    home.custom(
      "init.lua",
      `${BARE} Ice.manager = "${manager}"
      Ice.lazy.dev = { path = "${home.dir}/plugins", patterns = { "me/" } }
      Ice.lazy.spec = { "me/c", event = "User LazyVimStarted" }
      Ice.plugins.a = { dir = ${a}, dependencies = { { dir = ${b}, dependencies = "a" } } }
      Ice.plugins.none = { "none", virtual = true, event = "VeryLazy", config = function() vim.g.counted = require("lazy").stats().loaded > 1 end }
      vim.api.nvim_create_autocmd("User", { pattern = "LazyLoad", callback = function(event) vim.g["after_" .. event.data] = true end })`,
    );
    const editor = await home.open();
    await editor.poll("events").toEqual(["b sourced", "a sourced", "c sourced"]);
    await editor.poll("{ vim.g.after_c, vim.g.counted }").toEqual([true, true]);
    await editor.expectClean();
  });
});

function withRemote(spec) {
  const home = new Home({ custom: `${BARE} Ice.manager = "pack"` });
  const mirror = home.ownMirror();
  const write = (text) => home.custom("plugins/one.lua", `return { "me/one", ${text} }`);
  write(spec);
  const head = (name = "one") => home.git(join(home.pluginRoot, name), "rev-parse", "HEAD");
  return { home, mirror, remote: join(mirror, "me+one"), write, head };
}

test("sync follows a spec that gains, changes or loses a version, branch or tag, and holds still otherwise", () => {
  const { home, remote, write, head } = withRemote("");
  const at = {};
  for (const tag of ["v1.0.0", "v2.7.1", "v2.18", "v3.0.0-rc1"]) {
    at[tag] = home.commit(remote, { "a.txt": tag });
    home.git(remote, "tag", tag);
  }
  home.git(remote, "checkout", "--quiet", "-b", "side");
  at.side = home.commit(remote, { "a.txt": "side" });
  home.git(remote, "checkout", "--quiet", "main");
  at.main = home.commit(remote, { "a.txt": "main" });
  const steps = {
    'version = "2.*"': "v2.18",
    'version = "~2.7"': "v2.7.1",
    'branch = "side"': "side",
    "pin = false": "main",
    'version = "*"': "v2.18",
    'tag = "v1.0.0"': "v1.0.0",
    'version = "9.*"': "main",
  };
  for (const [spec, wanted] of Object.entries(steps)) {
    write(spec);
    expect(home.floe("sync", "--only", "plugins")).toMatchObject({ status: 0 });
    expect(head(), spec).toBe(at[wanted]);
  }
  home.commit(remote, { "a.txt": "later" });
  home.floe("sync", "--only", "plugins");
  expect(head()).toBe(at.main);
});

test("a plugin's own build file runs, a build may yield, and submodules can be left out", () => {
  const { home, remote } = withRemote("submodules = false");
  const other = join(home.base, "other");
  home.commit(other, { "a.txt": "" });
  home.commit(remote, { "build.lua": `coroutine.yield("half way") vim.fn.writefile({}, "${home.project}/built")` });
  home.git(remote, "submodule", "add", "--quiet", other, "sub");
  home.commit(remote, { ".gitmodules": '[submodule "sub"]\n\tpath = sub\n\turl = /nowhere\n' });
  expect(home.floe("sync", "--only", "plugins")).toMatchObject({ status: 0 });
  expect(home.exists("built")).toBe(true);
});

function withKit() {
  const made = withRemote('import = "kit"');
  const { home, mirror, remote } = made;
  home.commit(join(mirror, "me+two"), recordingPlugin("two"));
  home.commit(remote, {
    "lua/kit/two.lua": `return { "me/two", opts = { from = "kit" } }`,
    "lua/kit/modules/hello.lua": `local module = { settings = { word = "hello" } }
      module.cmds = { { "Hello", function() vim.g.said = module.settings.word end } }
      return module`,
  });
  home.custom(
    "init.lua",
    `for _, module in pairs(Ice.modules) do module.enabled = module.settings ~= nil and module.settings.word ~= nil end
    _G.log = function() end
    Ice.manager = "pack"
    if Ice.modules.hello then Ice.modules.hello.settings.word = "edited" end`,
  );
  return made;
}

test("a repository's specs and modules come alive on the first start, and are pinned", async () => {
  const { home, head } = withKit();
  const editor = await home.open();
  await editor.poll("_G.two_opts", { timeout: 30_000 }).toEqual({ from: "kit" });
  await editor.command("Hello");
  expect(await editor.get("vim.g.said")).toBe("edited");
  await editor.expectClean();
  expect(JSON.parse(home.read(join(home.config, "lua/custom/lazy-lock.json")))).toMatchObject({
    one: { commit: head() },
    two: { commit: head("two") },
  });
});

test("sync installs what an installed plugin imports, and a wrong import is located", () => {
  const { home, write } = withKit();
  expect(checked(home)).toEqual([expect.stringMatching(/^plugins\/one.lua:1: note: import of kit/)]);
  expect(home.floe("sync", "--only", "plugins")).toMatchObject({ status: 0 });
  expect(home.exists(join(home.pluginRoot, "two/lua/two.lua"))).toBe(true);
  expect(checked(home)).toEqual([]);
  write('\nimport = "kitt"');
  expect(checked(home)).toEqual([
    expect.stringMatching(/^plugins\/one.lua:2: import of kitt: there is no such module/),
  ]);
});

test("what a plugin's own lazy.lua or rockspec names is a note at its spec", () => {
  const home = new Home({ custom: BARE });
  const a = localPlugin(home, "a", { "lazy.lua": `return { { "me/needed.nvim", lazy = true } }` });
  const b = localPlugin(home, "b", { "b-scm-1.rockspec": `dependencies = { "lua >= 5.1", "magick ~> 1", "a" }` });
  home.custom("plugins/both.lua", `return {\n{ dir = ${a} },\n{ dir = ${b} },\n}`);
  expect(checked(home)).toEqual([
    expect.stringMatching(/both.lua:2: note: a names needed.nvim in its lazy.lua/),
    expect.stringMatching(/both.lua:3: note: b names magick in its b-scm-1.rockspec/),
  ]);
});

test("pins from an older lock file are named by check and sync, and unpin follows Floe's", () => {
  const home = new Home({ custom: `${BARE} Ice.manager = "pack" Ice.modules.icons.enabled = true` });
  const remote = join(home.base, "mirror/nvim-tree+nvim-web-devicons");
  const [older, pinned, newer] = ["1", "2", "3"].map((text) => home.commit(remote, { "a.txt": text }));
  Object.assign(home.env, { FLOE_OFFLINE: "0", FLOE_MIRROR: `file://${home.base}/mirror/{owner}+{repo}` });
  const pins = JSON.parse(readFileSync(join(root, "pins.json"), "utf8"));
  home.write(
    join(home.config, "pins.json"),
    JSON.stringify({ ...pins, "nvim-tree/nvim-web-devicons": { branch: "main", commit: pinned } }),
  );
  const lock = (commit) =>
    home.custom("lazy-lock.json", `{\n  "nvim-web-devicons": { "branch": "main", "commit": "${commit}" }\n}\n`);
  lock(newer);
  expect(home.floe("sync", "--only", "plugins").stdout).toBe("everything is in place\n");
  lock(older);
  const advice = /lazy-lock.json:2: (note: )?nvim-web-devicons is held behind .*floe plugins unpin/;
  expect(home.floe("sync", "--only", "plugins").stdout).toMatch(advice);
  expect(home.floe("check").stdout).toMatch(advice);
  expect(home.floe("plugins", "unpin").status).toBe(0);
  expect(home.git(join(home.pluginRoot, "nvim-web-devicons"), "rev-parse", "HEAD")).toBe(pinned);
  expect(checked(home)).toEqual([]);
});
