import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Home, upstream } from "../../support/home.ts";
import { Installation, wholly } from "./support.ts";

describe.each(["lazy", "pack"])("under %s", (manager) => {
  const managed = manager === "lazy" ? upstream : test;

  managed("a sound update moves Floe and its plugins, and a rollback returns offline", async () => {
    const home = new Installation(manager, "", { name: "my home" });
    expect(home.succeeds("update")).toContain("Already up to date");
    const second = home.releaseAll("two");
    const output = home.succeeds("update");
    expect(output).toContain(`Floe: ${home.first.slice(0, 9)} -> ${second.slice(0, 9)}`);
    expect(output).toMatch(/plugin alpha: \w+ -> \w+/);
    expect(await home.running()).toEqual(wholly("two"));
    expect(await (await home.open()).get("require('floe.manager.registry').running.manager.name")).toBe(manager);
    expect(home.git(home.config, "status", "--short", "--branch")).toBe("## main...origin/main");
    expect(fs.readdirSync(join(home.config, "lua/custom"))).toEqual(["init.lua"]);
    expect(home.read(join(home.config, "lua/custom/init.lua"))).toBe(home.settings);
    const alpha = home.git(join(home.mirror, "test+alpha"), "rev-parse", "HEAD");
    expect(home.generations()).toMatchObject([
      { id: 1, floe: home.first, current: false },
      { id: 2, floe: second, current: true, plugins: { alpha } },
    ]);
    expect(home.succeeds("generations")).toMatch(/^\* 2 /m);

    home.disconnect();
    expect(home.fails("update")).toContain("offline");
    home.succeeds("rollback");
    expect(await home.running()).toEqual(wholly("one"));
    expect(home.fails("rollback")).toContain("no generation before 1");
    home.succeeds("rollback", "2");
    expect(await home.running()).toEqual(wholly("two"));
  });

  managed("a release or a plugin commit that throws is refused", async () => {
    const home = new Installation(manager);
    const pinning = (...code) => home.release("bad", { alpha: home.publish("alpha", "bad", ...code) });
    const faults = {
      "release throws": () => home.release("bad", {}, { "lua/floe/init.lua": "error('release throws')" }),
      "setup throws": () => pinning("error('setup throws')"),
      "throws later": () => pinning("vim.schedule(function() error('throws later') end)"),
      "throws on a file": () =>
        pinning("vim.api.nvim_create_autocmd('BufRead', { callback = function() error('throws on a file') end })"),
      "script throws": () => pinning("", { "plugin/a.lua": "error('script throws')" }),
      "has no commit": () => home.release("bad", { alpha: "1".repeat(40) }),
    };
    for (const [reason, publish] of Object.entries(faults)) {
      publish();
      expect(home.fails("update")).toMatch(new RegExp(`nothing has changed[^]*${reason}`));
    }
    expect(home.fails("update", "--latest", "alpha")).toContain("script throws");
    expect(home.exists(home.lock)).toBe(false);
    expect(home.generations()).toEqual([]);
    expect(home.exists(join(home.updates, "trial"))).toBe(false);
    expect(await home.running()).toEqual(wholly("one"));
  });

  managed("--latest moves past the shipped pins, into the lock file", async () => {
    const home = new Installation(manager);
    const alpha = home.publish("alpha", "two");
    home.publish("beta", "two");
    home.succeeds("update", "--latest", "alpha");
    expect(JSON.parse(home.read(home.lock))).toEqual({ alpha: { branch: "main", commit: alpha } });
    expect(await home.running()).toEqual(["one", "one", "two", "one"]);
    home.succeeds("update", "--latest");
    expect(await home.running()).toEqual(["one", "one", "two", "two"]);
    expect(home.fails("update", "--latest", "nothing")).toContain('no plugin "nothing"');

    home.publish("gamma", "one");
    home.custom("init.lua", `${home.settings} Ice.plugins.gamma = { "test/gamma" }`);
    home.succeeds("sync", "--only", "plugins");
    home.succeeds("rollback", "1");
    expect(Object.keys(JSON.parse(home.read(home.lock)))).toEqual(["gamma"]);
    expect(await home.running()).toEqual(wholly("one"));
  });

  managed("a rollback works when the installed release cannot start", async () => {
    const home = new Installation(manager);
    home.releaseAll("two");
    home.succeeds("update");
    home.release("bad", {}, { "init.lua": "not Lua", "lua/floe/boot.lua": "error('broken')" });
    home.git(home.config, "pull", "--quiet");
    home.disconnect();
    home.fails("check");
    home.succeeds("rollback");
    expect(await home.running()).toEqual(wholly("two"));
    home.succeeds("rollback");
    expect(await home.running()).toEqual(wholly("one"));
  });
});

test("a problem that is there already does not stop an update, but a new one in the user's files does", () => {
  const home = new Installation("pack");
  home.custom("plugins/old.lua", "error('an old mistake')");
  home.custom("plugins/new.lua", "assert(_G.release ~= 'three', 'a new mistake')");
  home.releaseAll("two");
  home.succeeds("update");
  home.releaseAll("three");
  const reason = home.fails("update");
  expect(reason).toContain("lua/custom/plugins/new.lua:1: a new mistake");
  expect(reason).not.toContain("an old mistake");
});

test("local edits, files in the way and local commits stop an update, and are kept", () => {
  const home = new Installation("pack");
  home.releaseAll("two");
  for (const [dir, file] of [
    [home.config, "ftplugin/floe.lua"],
    [join(home.pluginRoot, "alpha"), "lua/alpha.lua"],
    [home.config, "notes/two.txt"],
  ]) {
    const path = home.write(join(dir, file), "return { setup = function() end } -- mine");
    expect(home.fails("update")).toContain(file);
    expect(home.read(path)).toContain("mine");
    home.git(dir, "stash", "--include-untracked");
  }
  const mine = home.commit(home.config, { "mine.txt": "" });
  expect(home.fails("update")).toContain("git pull --rebase");
  expect(home.git(home.config, "rev-parse", "HEAD")).toBe(mine);
});

test("a copy that is no git checkout is told how to update", () => {
  const home = new Home();
  expect(home.floe("update")).toMatchObject({ status: 1, stderr: expect.stringContaining("clone Floe with git") });
  expect(home.floe("rollback")).toMatchObject({ status: 1, stderr: expect.stringContaining("no earlier generation") });
  expect(home.floe("rollback", "x")).toMatchObject({ status: 1, stderr: expect.stringContaining("not a number") });
});

test("a plugin that a release adds is installed, and what a build made comes back", async () => {
  const home = new Installation(
    "pack",
    `Ice.lazy.root = "~/plugins"
     Ice.plugins.alpha.build = "cat only-in-* > built"
     if _G.release == "two" then Ice.plugins.gamma = { "test/gamma", opts = {} } end`,
  );
  const built = join(home.dir, "plugins/alpha/built");
  home.release("two", { alpha: home.publish("alpha", "two"), gamma: home.publish("gamma", "two") });
  expect(home.succeeds("update")).toContain("plugin gamma: new");
  home.disconnect();
  expect(home.read(built)).toBe("two");
  expect(await (await home.open()).get("_G.gamma")).toBe("two");
  home.succeeds("rollback");
  expect(home.read(built)).toBe("one");
});

test(":IceUpdate and :Floe rollback work in the editor", async () => {
  const home = new Installation("pack");
  home.releaseAll("two");
  const editor = await home.open();
  await editor.command("IceUpdate");
  await expect.poll(() => editor.screen(), { timeout: 60_000 }).toContain("Now on generation 2");
  await editor.command("Floe rollback");
  await expect.poll(() => editor.screen(), { timeout: 60_000 }).toContain("Now on generation 1");
  expect(await home.running()).toEqual(wholly("one"));
});

test("the last ten generations are kept", () => {
  const home = new Installation("pack");
  for (let release = 2; release <= 11; release++) {
    home.release(`r${release}`);
    home.succeeds("update");
  }
  expect(home.generations().map(({ id }) => id)).toEqual([2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
  expect(home.git(home.config, "for-each-ref", "refs/floe").split("\n")).toHaveLength(10);
  expect(home.fails("rollback", "1")).toContain("the last 10 are kept");
});
