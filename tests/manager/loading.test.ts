// One suite for both managers. The small plugins here record calls; the managers are the real ones.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BARE, localPlugin, recordingPlugin } from "../support/fixtures.ts";
import { Home, upstream } from "../support/home.ts";

describe.each([
  ["lazy", upstream],
  ["pack", test],
])("under %s", (manager, it) => {
  /** `plugins` maps names to their extra files. In `lua`, `$name` stands for that plugin's folder. */
  function prepare(plugins, lua) {
    const home = new Home({ plugins: manager === "lazy" ? ["lazy.nvim"] : [] });
    const dirs = Object.fromEntries(
      Object.entries(plugins).map(([name, files]) => [name, localPlugin(home, name, files)]),
    );
    home.custom("init.lua", `${BARE} Ice.manager = "${manager}"\n${lua.replace(/\$(\w+)/g, (_, name) => dirs[name])}`);
    return home;
  }

  async function start(plugins, lua, args = []) {
    const editor = await prepare(plugins, lua).open(args);
    expect(await editor.get("package.loaded.lazy ~= nil")).toBe(manager === "lazy");
    return editor;
  }

  const events = (editor) => editor.poll("events");

  it("init comes first, then plugins by priority, each after its dependencies", async () => {
    const editor = await start(
      { a: {}, b: {}, c: {}, d: { "after/plugin/d.lua": "log('d after')" } },
      `Ice.plugins.a = { dir = $a, opts = {}, dependencies = { { dir = $c, config = true }, "b" }, init = function() log("a init") end }
       Ice.plugins.b = { dir = $b, lazy = true }
       Ice.plugins.d = { dir = $d, priority = 100 }`,
    );
    await events(editor).toEqual([
      "a init",
      "d sourced",
      "c sourced",
      "c setup",
      "b sourced",
      "a sourced",
      "a setup",
      "d after",
    ]);
    await editor.expectClean();
  });

  it("opts may be a table or a function, with config and main", async () => {
    const editor = await start(
      { a: {}, b: { "lua/other.lua": "return { setup = function(opts) _G.other = opts end }" }, c: {} },
      `Ice.plugins.a = { dir = $a, opts = { x = { y = 1 } } }
       Ice.plugins.more = { dir = $a, opts = function(_, opts) opts.x.z = 2 end }
       Ice.plugins.b = { dir = $b, main = "other", opts = function() return { from = "function" } end }
       Ice.plugins.c = { dir = $c, opts = { n = 1 }, config = function(plugin, opts) _G.given = { plugin.name, opts } end }`,
    );
    expect(await editor.get("{ a_opts, other, given }")).toEqual([
      { x: { y: 1, z: 2 } },
      { from: "function" },
      ["c", { n: 1 }],
    ]);
  });

  it("enabled and cond keep a plugin out", async () => {
    const editor = await start(
      { a: {}, b: {}, c: {} },
      `Ice.plugins.a = { dir = $a, enabled = function() return false end }
       Ice.plugins.b = { dir = $b, cond = false, keys = { { "<F2>", "x" } } }
       Ice.plugins.c = { dir = $c, cond = function() return true end }`,
    );
    await events(editor).toEqual(["c sourced"]);
    expect(await editor.mapping("<F2>")).toBeNull();
  });

  it("an event loads a plugin, which then sees that event once", async () => {
    const listener = (event) =>
      `vim.api.nvim_create_autocmd(${event}, group = vim.api.nvim_create_augroup("g" .. math.random(1e9), {}), callback = function(e) log("saw " .. (e.data or e.event)) end })`;
    const editor = await start(
      {
        a: { "plugin/a.lua": listener(`"InsertEnter", { desc = "a"`) },
        b: { "plugin/b.lua": listener(`"User", { desc = "b"`) },
        c: {},
      },
      `Ice.plugins.a = { dir = $a, event = "InsertEnter" }
       Ice.plugins.b = { dir = $b, event = "User Mine" }
       Ice.plugins.c = { dir = $c, event = "VeryLazy" }
       vim.api.nvim_create_autocmd("VimEnter", { callback = function() log("entered") end })
       vim.api.nvim_create_autocmd("InsertEnter", { callback = function() log("bystander") end })`,
    );
    await events(editor).toEqual(["entered", "c sourced"]);
    await editor.keys("i<Esc>");
    await events(editor).toEqual(["entered", "c sourced", "bystander", "saw InsertEnter"]);
    await editor.lua("events = {}; vim.api.nvim_exec_autocmds('User', { pattern = 'Mine', data = 'payload' })");
    expect((await editor.get("events")).filter((line) => line === "saw payload")).toHaveLength(1);
  });

  it("a command loads a plugin, and is run with its range, count, bang and arguments", async () => {
    const command = (name, options) =>
      `vim.api.nvim_create_user_command("${name}", function(c) log({ c.line1, c.line2, c.count, c.bang, c.fargs }) end, { bang = true, nargs = "*", ${options} })`;
    const editor = await start(
      {
        a: { "plugin/a.lua": command("Ranged", "range = true") },
        b: { "plugin/b.lua": command("Counted", "count = true") },
        c: { "plugin/c.lua": command("Listed", "complete = function() return { 'choice' } end") },
      },
      `Ice.plugins.a = { dir = $a, cmd = "Ranged" }; Ice.plugins.b = { dir = $b, cmd = { "Counted" } }; Ice.plugins.c = { dir = $c, cmd = "Listed" }`,
    );
    await editor.keys("4o<Esc>:2,3Ranged! one t\\ wo<CR>:4Counted<CR>");
    await editor.poll("#events").toBe(2);
    const [ranged, counted] = await editor.get("events");
    expect(ranged).toEqual([2, 3, 3, true, ["one", "t wo"]]);
    expect(counted[2]).toBe(4);
    expect(await editor.get("vim.fn.getcompletion('Listed ', 'cmdline')")).toEqual(["choice"]);
  });

  it("a key loads a plugin, and is pressed again with its count, register, selection or operator", async () => {
    const editor = await start(
      {
        a: { "plugin/a.lua": `vim.keymap.set("n", "<F2>", function() log(vim.v.count .. vim.v.register) end)` },
        b: { "plugin/b.lua": `vim.keymap.set("x", "<Plug>(b)", "U")` },
        c: { "plugin/c.lua": `vim.keymap.set("o", "<F4>", "iw")` },
        d: {},
      },
      `Ice.plugins.a = { dir = $a, keys = "<F2>" }
       Ice.plugins.b = { dir = $b, keys = { { "<F3>", "<Plug>(b)", mode = "x" } } }
       Ice.plugins.c = { dir = $c, keys = { { "<F4>", mode = "o" } } }
       Ice.plugins.d = { dir = $d, keys = { { "<F5>", function() log("pressed " .. vim.v.count) end, ft = "text", desc = "Text only" } } }`,
    );
    await editor.keys('ione two<Esc>0"x12<F2>ve<F3>$d<F4>');
    await expect.poll(() => editor.lines()).toEqual(["ONE "]);
    expect(await editor.mapping("<F5>")).toBeNull();
    await editor.keys(":set filetype=text<CR>3<F5>");
    await events(editor).toEqual(["12x", "d sourced", "pressed 3"]);
  });

  it("a filetype loads a plugin, with its ftdetect and ftplugin", async () => {
    const editor = await start(
      {
        a: {
          "ftdetect/a.vim": "autocmd BufRead,BufNewFile *.aaa setfiletype aaa",
          "ftplugin/aaa.lua": "vim.b.ours = true",
        },
      },
      `Ice.plugins.a = { dir = $a, ft = "aaa" }`,
    );
    await events(editor).toEqual([]);
    await editor.command("edit x.aaa");
    expect(await editor.get("{ events, vim.bo.filetype, vim.b.ours }")).toEqual([["a sourced"], "aaa", true]);
  });

  it("require and :colorscheme load a plugin, and its help is there before that", async () => {
    const editor = await start(
      {
        a: {
          "lua/a/part.lua": "return 7",
          "doc/a.txt": "*a-topic* About a\n",
          "doc/tags": "a-topic\ta.txt\t/*a-topic*\n",
        },
        b: { "colors/bee.lua": "vim.g.colors_name = 'bee'" },
      },
      `Ice.plugins.a = { dir = $a, lazy = true, opts = {} }; Ice.plugins.b = { dir = $b, lazy = true }`,
    );
    await editor.command("help a-topic");
    await editor.sees("About a");
    await events(editor).toEqual([]);
    expect(await editor.get("require('a.part')")).toBe(7);
    await editor.command("colorscheme bee");
    await events(editor).toEqual(["a sourced", "a setup", "b sourced"]);
  });

  it("a failing config and an unsupported field are named, and cost nothing else, and a cycle loads", async () => {
    const editor = await start(
      { a: {}, b: {}, c: {}, d: {} },
      `Ice.plugins.a = { dir = $a, config = function() error("bad config") end }
       Ice.plugins.b = { dir = $b, dependencies = "c" }
       Ice.plugins.c = { dir = $c, dependencies = "b" }
       Ice.plugins.d = { dir = $d, opts = {}, rocks = {} }
       Ice.modules.mine = { actions = { { plugins = "a", action = function() log("action") end } } }`,
    );
    const text = (await editor.problems()).map((problem) => problem.message).join("\n");
    expect(text).toContain("plugin a, config: bad config");
    expect(await editor.get("events")).toEqual(expect.arrayContaining(["b sourced", "c sourced"]));
    expect(text).toMatch(/plugins.d has no field rocks/);
    expect(await editor.get("events")).toContain("d setup");
    expect(await editor.get("events")).not.toContain("action");
  });

  it("short names and URLs install at their commit, tag, branch or version, and are built", async () => {
    const names = ["commit", "tag", "branch", "version", "url"];
    const home = prepare(
      {},
      `Ice.plugins.commit = { "me/commit", commit = vim.env.FIRST, build = "echo done > built" }
       Ice.plugins.tag = { "me/tag", tag = "v1.0.0", build = function(plugin) log("built " .. plugin.name) end }
       Ice.plugins.branch = { "me/branch", branch = "side", build = "echo no good >&2; exit 3" }
       Ice.plugins.version = { "me/version", version = "^1", lazy = true, build = ":let g:built = 1" }
       Ice.plugins.url = { url = "file://" .. vim.env.REMOTES .. "/me+url", name = "url" }`,
    );
    const mirror = home.ownMirror();
    const made = {};
    for (const name of names) {
      const dir = join(mirror, `me+${name}`);
      made[name] = [home.commit(dir, recordingPlugin(name))];
      home.git(dir, "tag", "v1.0.0");
      made[name].push(home.commit(dir));
      home.git(dir, "tag", "v1.1.0");
      home.git(dir, "branch", "side");
      made[name].push(home.commit(dir));
      home.git(dir, "tag", "v2.0.0");
    }
    const editor = await home.open([], { env: { FIRST: made.commit[0], REMOTES: mirror } });
    await editor.poll("#events").toBe(6);
    const heads = names.map((name) => home.git(join(home.pluginRoot, name), "rev-parse", "HEAD"));
    expect(heads).toEqual([made.commit[0], made.tag[0], made.branch[1], made.version[1], made.url[2]]);
    await editor.poll("vim.g.built").toBe(1);
    expect(await editor.get("events")).toContain("built tag");
    expect(home.read(join(home.pluginRoot, "commit/built"))).toBe("done\n");
    expect(await editor.problems()).toEqual([{ message: "plugin branch, build: no good" }]);
    const lock = JSON.parse(home.read(join(home.config, "lua/custom/lazy-lock.json")));
    expect(lock).toEqual({
      branch: { branch: "side", commit: made.branch[1] },
      version: { branch: "main", commit: made.version[1] },
      url: { branch: "main", commit: made.url[2] },
    });
  });

  it("a system package loads lazily, once, and not when its module is off; unrelated ones load as ever", async () => {
    const home = prepare(
      {},
      `Ice.modules.on = { plugins = { alpha = { "me/nvim-wanted", cmd = "Wanted", opts = {} } } }
       Ice.modules.off = { enabled = false, plugins = { beta = { "me/unwanted.nvim" } } }`,
    );
    const site = join(home.base, "none/nvim/site/pack/dist");
    const packages = {
      "start/renamed": recordingPlugin("wanted"),
      "start/other-name": recordingPlugin("unwanted"),
      "start/third": recordingPlugin("third", { "after/plugin/third.lua": "log('third after')" }),
      "opt/fourth": recordingPlugin("fourth"),
    };
    for (const [place, files] of Object.entries(packages)) {
      for (const [path, text] of Object.entries(files)) home.write(join(site, place, path), text);
    }
    const editor = await home.open();
    await events(editor).toEqual(["third sourced", "third after"]);
    await editor.lua("require('wanted'); vim.cmd.packadd('fourth')");
    await events(editor).toEqual(["third sourced", "third after", "wanted sourced", "wanted setup", "fourth sourced"]);
    expect(await editor.get("pcall(require, 'unwanted')")).toBe(false);
    await editor.expectClean();
  });

  const ACTIONS = `
    Ice.modules.first = { plugins = { a = { dir = $a, lazy = true, opts = {} } } }
    Ice.modules.second = { plugins = { bee = { dir = $b, lazy = true, opts = {} } } }
    Ice.modules.mine = { actions = {
      both = { plugins = { "a", "b" }, action = function() log("both") end, binds = { "<F2>", "x", name = "Both" } },
      before = { plugins = { "a", "bee" }, event = "pre", action = function() log("pre") end },
    } }`;

  for (const [one, two] of [
    ["a", "b"],
    ["b", "a"],
  ]) {
    it(`an action on two plugins fires once, when ${two} loads after ${one}`, async () => {
      const editor = await start({ a: {}, b: {} }, ACTIONS);
      await events(editor).toEqual(["pre"]);
      await editor.lua(`require("${one}")`);
      await editor.settle();
      expect(await editor.mapping("<F2>")).toBeNull();
      await editor.lua(`require("${two}"); require("${one}")`);
      await editor.settle();
      await events(editor).toEqual(["pre", `${one} sourced`, `${one} setup`, `${two} sourced`, `${two} setup`, "both"]);
      expect(await editor.mapping("<F2>")).toBe("Both");
    });
  }

  it("an action never fires when one of its plugins is off", async () => {
    const editor = await start({ a: {}, b: {} }, `${ACTIONS} Ice.modules.second.enabled = false`);
    await editor.lua("require('a')");
    await editor.expectClean();
    await events(editor).toEqual(["a sourced", "a setup"]);
  });

  it("actions fire around the manager's start, and a module says when it is ready", async () => {
    const editor = await start(
      { a: {}, b: {} },
      `Ice.load_tracker = true
       vim.api.nvim_create_autocmd("User", { pattern = "FloeModuleReady", callback = function(e) if e.data.name == "mine" then log("ready") end end })
       Ice.modules.mine = {
         plugins = { a = { dir = $a }, b = { dir = $b, lazy = true } },
         binds = { { "<F2>", function() log("pressed") end, name = "Needs b", needs = { "b" } } },
         actions = {
           { action = function() log("post") end },
           { event = "pre", action = function() log("pre") end },
           { plugins = "a", action = function() log("after a") end },
           { plugins = "nonesuch", action = function() log("never") end },
         },
       }`,
    );
    await events(editor).toEqual(["pre", "a sourced", "post", "after a"]);
    expect(await editor.problems()).toMatchObject([{ message: expect.stringMatching(/module mine.*nonesuch/) }]);
    await editor.keys("<F2>");
    await events(editor).toEqual(["pre", "a sourced", "post", "after a", "b sourced", "ready", "pressed"]);
    await editor.sees("module mine is ready");
  });
});
