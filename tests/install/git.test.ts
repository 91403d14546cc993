// Repositories whose .git is not the usual folder of files.
import { existsSync, mkdirSync, readdirSync, renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { provide } from "../../scripts/environment.ts";
import { debian, Home } from "../support/home.ts";
import { BARE } from "../support/installs.ts";

function setUp() {
  const home = new Home({ custom: `${BARE}Ice.plugins.one = { "me/one" }` });
  const remote = join(home.ownMirror(), "me+one");
  return {
    home,
    remote,
    plugin: join(home.pluginRoot, "one"),
    first: home.commit(remote, { "lua/one.lua": "return 1" }),
  };
}

/** The plugin is at its pin, moves to its newest commit, and comes back. */
function expectManaged({ home, remote, plugin, first }) {
  const row = () => JSON.parse(home.floe("plugins", "--json").stdout).find(({ name }) => name === "one");
  expect(row()).toMatchObject({ commit: first, pin: first, drift: false });
  const second = home.commit(remote, { "lua/one.lua": "return 2" });
  expect(home.floe("update", "--latest").stdout).toContain("Now on generation");
  expect(row()).toMatchObject({ commit: second, pin: second, drift: false });
  expect(home.floe("rollback").status).toBe(0);
  expect(home.read(join(plugin, "lua/one.lua"))).toBe("return 1");
}

debian("with reftables, plugins are pinned, updated and rolled back, and the statusline has the branch", async () => {
  const prefix = provide("debian", "test-git", "git");
  const all = setUp();
  const { home, plugin } = all;
  // Only the programs in its bin folder run from the prefix, so those stand before their twins among git's helpers.
  const helpers = join(home.base, "helpers");
  mkdirSync(helpers);
  for (const name of readdirSync(join(prefix, "usr/lib/git-core")))
    symlinkSync(
      [`usr/bin/${name}`, `usr/lib/git-core/${name}`].map((path) => join(prefix, path)).find(existsSync),
      join(helpers, name),
    );
  home.program("git", `GIT_EXEC_PATH='${helpers}' exec '${prefix}/usr/bin/git' "$@"`);
  home.write(
    join(home.dir, ".gitconfig"),
    `[init]\ndefaultRefFormat = reftable\ntemplateDir = ${prefix}/usr/share/git-core/templates\n`,
  );
  for (const folder of [home.config, "."]) home.commit(folder);
  expect(home.exists(".git/reftable")).toBe(true);
  expect(home.floe("sync").stdout).toBe("everything is in place\n");
  for (const folder of [plugin, all.remote]) home.git(folder, "refs", "migrate", "--ref-format=reftable");
  expectManaged(all);
  home.git(".", "switch", "--create", "my-branch");
  const editor = await home.open(["a.txt"], {});
  await editor.poll("require('floe.modules.features.statusline.line').branch()").toContain("my-branch");
  expect((await editor.notices()).join()).not.toContain("pinned");
});

test("Floe and a plugin may each be a worktree", () => {
  const all = setUp();
  const { home, plugin } = all;
  expect(home.floe("sync").status).toBe(0);
  home.commit(home.config);
  for (const [name, folder] of Object.entries({ floe: home.config, one: plugin })) {
    renameSync(folder, join(home.base, name));
    home.git(join(home.base, name), "worktree", "add", "--detach", folder);
  }
  renameSync(join(home.base, "floe/lua/custom"), join(home.config, "lua/custom"));
  expect(home.floe("sync").stdout).toBe("everything is in place\n");
  expectManaged(all);
});

test("editors that start at once in a new home have no problem", async () => {
  const home = new Home({ custom: BARE });
  // Another editor wins the race for the folder.
  const rival = `lua local make = vim.fn.mkdir vim.fn.mkdir = function(...) vim.fn.mkdir = make make(...) error("E739") end`;
  const before = `lua vim.api.nvim_create_autocmd("SourcePre", { pattern = "*/rplugin.vim", callback = function() vim.g.there = vim.fn.isdirectory(vim.fn.stdpath("data")) end })`;
  const editors = await Promise.all([1, 2, 3].map(() => home.open(["--cmd", rival, "--cmd", before])));
  for (const editor of editors) expect([await editor.get("vim.g.there"), await editor.problems()]).toEqual([1, []]);
});
