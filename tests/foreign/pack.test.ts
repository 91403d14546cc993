// `vim.pack` in a user's files.
import { join } from "node:path";
import { expect, test } from "vitest";
import { Home, upstream } from "../support/home.ts";
import { BARE, output } from "../support/installs.ts";

const GH = `_G.gh = function(name) return "https://github.com/" .. name end\n_G.log = _G.log or {}\n`;

/** A plugin that logs when it is sourced and set up. Returns the commit. */
const publish = (home, mirror, name, mark = "tip") =>
  home.commit(join(mirror, `me+${name}`), {
    [`lua/${name}.lua`]: `return { mark = "${mark}", run = print, setup = function() table.insert(log, "${name} setup") end }`,
    [`plugin/${name}.lua`]: `table.insert(log, "${name} sourced")`,
  });

const logged = async (editor, name) => (await editor.get("log")).filter((line) => line.startsWith(`${name} `));

test("a first start waits for nothing, and the lines that need a plugin take effect when it comes", async () => {
  const home = new Home({
    custom: `${BARE}${GH}
      vim.api.nvim_create_autocmd("PackChanged", { callback = function(event)
        local data = event.data
        vim.fn.writefile({ data.kind .. " " .. tostring(data.spec.data) }, data.path .. ".hook")
      end })
      require("custom.more")`,
  });
  home.custom(
    "more.lua",
    `do
      vim.pack.add({ { src = gh("me/apple"), data = "red" } })
      local apple = require("apple")
      apple.setup({})
      vim.pack.add({ gh("me/pear") })
      vim.keymap.set("n", "<F2>", apple.run, { desc = "Apple" })
    end
    _G.found = pcall(require, "pear")
    vim.o.textwidth = "wide"`,
  );
  const mistake = [expect.objectContaining({ line: 9 })];
  home.commit(home.config);
  const offline = await home.open();
  expect(await offline.problems()).toEqual(mistake);
  expect(await offline.get("found")).toBe(false);
  expect(output(home.floe("check"))).toMatch(/more.lua:3: note: the lines that need apple, pear take effect once/);

  const mirror = home.ownMirror();
  const commits = ["apple", "pear"].map((name) => publish(home, mirror, name));
  const first = await home.open();
  await expect.poll(() => first.mapping("<F2>")).toBe("Apple");
  expect(await logged(first, "apple")).toEqual(["apple sourced", "apple setup"]);
  expect(await first.problems()).toEqual(mistake);
  expect(home.read(join(home.pluginRoot, "apple.hook"))).toBe("install red\n");
  const lock = JSON.parse(home.read(join(home.config, "lua/custom/lazy-lock.json")));
  expect([lock.apple.commit, lock.pear.commit]).toEqual(commits);

  const second = await home.open();
  expect(await logged(second, "apple")).toEqual(["apple setup", "apple sourced"]);
  expect(await second.get("vim.pack.get({ 'pear' })[1]")).toMatchObject({ active: true, rev: commits[1] });
  expect(await second.get("select(2, pcall(vim.pack.del, { 'pear' }))")).toMatch(/pear is in use/);
  await second.lua("vim.pack.del({ 'pear' }, { force = true })");
  expect(home.exists(join(home.pluginRoot, "pear"))).toBe(false);
  expect(home.git(home.config, "status", "--porcelain")).toBe("");
});

test("sync installs each form of spec, from each kind of file, and each is sourced once", async () => {
  const home = new Home();
  const mirror = home.ownMirror();
  const wanted = { branched: "side", tagged: "v1.2.0", named: "stable", pinned: "old", ranged: "v1.2.0", idle: "tip" };
  let old;
  for (const name of Object.keys(wanted)) {
    const git = (...args) => home.git(join(mirror, `me+${name}`), ...args);
    const commit = publish(home, mirror, name, "old");
    if (name === "pinned") old = commit;
    for (const tag of ["v1.2.0", "stable", "v2.0.0"]) git("tag", tag, publish(home, mirror, name, tag));
    git("branch", "side", publish(home, mirror, name, "side"));
    publish(home, mirror, name);
  }
  for (const name of ["early", "late"]) publish(home, mirror, name);
  home.custom(
    "init.lua",
    `${BARE}${GH}
    vim.pack.add({
      { src = gh("me/branched"), version = "side" },
      { src = gh("me/tagged.git"), version = "v1.2.0", name = "other" },
      { src = gh("me/named"), version = "stable" },
      { src = gh("me/pinned"), version = "${old}" },
    })
    vim.pack.add({ { src = gh("me/ranged"), version = vim.version.range("1.*") } }, { load = true })
    _G.before = vim.deepcopy(log)
    vim.pack.add({ gh("me/idle") }, { load = function(plugin) _G.handed = plugin.spec.name end })
    vim.api.nvim_create_user_command("Late", function() vim.pack.add({ gh("me/late") }) require("late").setup() end, {})`,
  );
  home.custom("plugin/early.lua", `vim.pack.add({ gh("me/early") })\nrequire("early").setup()`);
  expect(output(home.floe("sync", "--only", "plugins"))).toMatch(/is in place/);
  expect(output(home.floe("sync", "--only", "plugins"))).not.toMatch(/moved|failed/);
  const editor = await home.open();
  expect(await editor.get("{ before, handed }")).toEqual([["ranged sourced"], "idle"]);
  expect(await logged(editor, "idle")).toEqual([]);
  await editor.command("packadd idle");
  await editor.expectClean();
  for (const [name, mark] of Object.entries(wanted)) {
    expect(await editor.get(`require("${name}").mark`), name).toBe(mark);
    expect(await logged(editor, name)).toEqual([`${name} sourced`]);
  }
  expect(await logged(editor, "early")).toEqual(["early setup", "early sourced"]);

  // One that is added on demand is installed then, and known from there on.
  await editor.command("Late");
  await editor.poll("require('floe').isInstalled('late')").toBe(true);
  await editor.expectClean();
  await editor.quit();
  expect(output(home.floe("plugins", "clean"))).toMatch(/removed 0 plugins/);
  const next = await home.open();
  expect(await logged(next, "late")).toEqual([]);
  await next.command("Late");
  expect(await logged(next, "late")).toEqual(["late sourced", "late setup"]);
});

upstream("a plugin that Floe ships too is set up once, by the user if they do, and counts for its role", async () => {
  const custom = `${GH}
    vim.pack.add({ gh("lewis6991/gitsigns.nvim"), gh("folke/tokyonight.nvim"), gh("stevearc/conform.nvim") })
    local gitsigns = require("gitsigns")
    local setup = gitsigns.setup
    gitsigns.setup = function(opts) table.insert(log, opts and "gitsigns setup" or "by itself") return setup(opts) end
    gitsigns.setup({ numhl = true })
    vim.cmd.colorscheme("tokyonight-storm")
    vim.pack.add({ { src = gh("hrsh7th/nvim-cmp") }, { src = gh("nvim-treesitter/nvim-treesitter"), version = "main" } })
    require("cmp").setup({ sources = { { name = "buffer" } } })
    vim.pack.add({ gh("mason-org/mason.nvim") })
    require("mason").setup()
    _G.registries = #require("mason-registry").sources.list
    require("nvim-treesitter").install({ "zig" }):await(function() _G.awaited = true end)`;
  const home = new Home({ plugins: true, custom });
  const editor = await home.open([home.write("a.txt", "concave\n")]);
  await editor.keys("ocon");
  await editor.poll("require('cmp').core.view:visible()").toBe(true);
  await editor.expectClean();
  expect(await editor.get("log")).toEqual(["gitsigns setup", "by itself"]);
  expect(await editor.get("{ vim.g.colors_name, awaited, require('floe').isInstalled('blink-cmp') }")).toEqual([
    "tokyonight-storm",
    true,
    false,
  ]);
  expect(await editor.get("require('conform').default_format_opts.lsp_format")).toBe("fallback");
  expect(await editor.get("require('floe').plan().parsers")).toContain("zig");
  expect(await editor.get("registries")).toBe(0);
  expect(await editor.messages()).not.toMatch(/Download/);
});
