// Each release's own `floe update` must reach this checkout, with every public name and stored file, and roll back.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { expectOneNotice, offerPythonGrammar, turnOn } from "../../support/languages.ts";
import { Home, root, upstream } from "../../support/home.ts";
import { recordingPlugin } from "../../support/fixtures.ts";

const RELEASES = ["f5eacd5", "76ef193"];

const CUSTOM = `for _, module in pairs(Ice.modules) do
  if module.plugins then module.enabled = false end
end
_G.log = function() end
Ice.manager = "pack"
Ice.modules.sessions.enabled = true
Ice.colorschemes.sand = { name = "desert" }
Ice.plugins.one = { "me/one", opts = {} }
`;

/** Every name that a config or a script can be written against. */
const NAMES = `local floe, names = require("floe"), {}
  local function add(prefix, holder, depth)
    for key, value in pairs(holder) do
      if type(key) == "string" then
        table.insert(names, prefix .. key)
        if type(value) == "table" and depth > 0 then add(prefix .. key .. ".", value, depth - 1) end
      end
    end
  end
  local function isFile(value)
    return type(value) == "table" and value ~= floe and vim.list_contains(vim.tbl_values(package.loaded), value)
  end
  -- A release hands out whole files, from functions that take nothing. What it was found to have is asked of the next.
  local function walk(prefix, holder)
    for key, value in pairs(holder) do
      table.insert(names, prefix .. key)
      local info = type(value) == "function" and debug.getinfo(value, "uS")
      local getter = info and info.nparams == 0 and info.lastlinedefined - info.linedefined <= 2
      local given = getter and select(2, pcall(value))
      if isFile(given) then walk(prefix .. key .. "().", given) end
    end
  end
  local earlier = ...
  if not earlier then walk("floe.", floe) end
  for _, name in ipairs(earlier or {}) do
    local get = name:find("^floe%.") and not name:find("^floe%.plan%(") and loadstring("local floe = ... return " .. name)
    local found, value = pcall(get, floe)
    if found and value ~= nil then table.insert(names, name) end
  end
  add("floe.plan().", floe.plan(), 0)
  add("Ice.", Ice, 1)
  add("Ice.keymap.", Ice.keymap, 1)
  add("Ice.lsp.keymap.", Ice.lsp.keymap, 1)
  for name, module in pairs(Ice.modules) do
    for _, part in ipairs({ "settings", "actions", "plugins", "exports", "lsp", "tools" }) do
      add(part .. "." .. name .. ".", module[part] or {}, 0)
    end
  end
  for name in pairs(vim.api.nvim_get_commands({})) do table.insert(names, ":" .. name) end
  for _, key in ipairs(floe.plan().keys) do table.insert(names, "key " .. key.mode .. " " .. key.id) end
  for _, verb in ipairs(vim.fn.getcompletion("Floe ", "cmdline")) do
    table.insert(names, "verb " .. verb)
    for _, flag in ipairs(vim.fn.getcompletion("Floe " .. verb .. " --", "cmdline")) do table.insert(names, verb .. " " .. flag) end
  end
  return names`;

const succeeds = (home, ...args) => {
  const { status, stdout, stderr } = home.floe(...args);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
};

/** The names on default settings, which CUSTOM would hide some of. */
async function publicNames(home, earlier = false) {
  home.custom("init.lua", "");
  const editor = await home.open([], { env: { FLOE_OFFLINE: "1" } });
  const names = await editor.lua(NAMES, earlier);
  await editor.quit();
  home.custom("init.lua", CUSTOM);
  return [...names, ...succeeds(home, "--help").match(/^ {2}[a-z]+/gm)];
}

/** A release, cloned from a remote whose next commit is this checkout. */
function cloned(release) {
  const home = new Home();
  const remote = join(home.base, "remote");
  const next = join(home.base, "next");
  fs.renameSync(home.config, next);
  home.git(home.base, "init", "--quiet", "--initial-branch=main", remote);
  const commit = spawnSync("git", ["rev-parse", release], { cwd: root, encoding: "utf8" }).stdout.trim();
  home.git(remote, "-c", "safe.directory=*", "fetch", "--quiet", root, commit);
  home.git(remote, "reset", "--quiet", "--hard", commit);
  home.git(home.base, "clone", "--quiet", remote, home.config);
  home.git(remote, "rm", "--quiet", "-r", ".");
  fs.cpSync(next, remote, { recursive: true });
  home.commit(remote);
  return { home, commit };
}

/** Such a clone, with one of each thing that every release stores. */
async function installed(release) {
  const { home, commit } = cloned(release);
  home.commit(join(home.ownMirror(), "me+one"), recordingPlugin("one"));
  const names = await publicNames(home);
  succeeds(home, "sync", "--only", "plugins");
  const editor = await home.open();
  await editor.command(`Floe theme sand`);
  await editor.command(`edit ${home.write("main.go", "package main\n")} | vsplit ${home.write("b.txt", "")}`);
  await editor.sees("support for go is off");
  await editor.command("Floe modules");
  // The first release has Vim's search there, and later ones filter by plain text.
  await editor.keys(`/${release === "f5eacd5" ? "] *" : ""}capture<CR><CR>`);
  await editor.poll("vim.fn.exists(':Capture')").toBe(2);
  await editor.keys("q:qall<CR>");
  await editor.exited;
  succeeds(home, "bundle", join(home.base, "all.tar"));
  return { home, names, commit };
}

const STORED = (home) =>
  ["lua/custom/choices.json", "lua/custom/lazy-lock.json", "lua/custom/init.lua"]
    .map((file) => join(home.config, file))
    .concat(["theme.json", "hints.json"].map((file) => join(home.state, "floe", file)))
    .map((file) => home.read(file));

async function expectWhole(home, commit) {
  const editor = await home.open();
  expect(
    await editor.get(
      `{ vim.g.colors_name, vim.fn.exists(":Capture"), _G.one_opts ~= nil, vim.fn.bufwinnr("main.go"), vim.fn.expand("%:t") }`,
    ),
  ).toEqual(["desert", 2, true, expect.toSatisfy((window) => window > 0), "b.txt"]);
  await editor.expectClean();
  expect((await editor.notices()).join()).not.toContain("support for go");
  await editor.keys(":qall<CR>");
  await editor.exited;
  expect([home.git(home.config, "rev-parse", "HEAD"), home.git(home.config, "status", "--porcelain")]).toEqual([
    commit,
    "",
  ]);
}

/** Has a release store trust, Python environments, a note, and the failures of a server and of a parser's build. */
async function storeLaterThings(home) {
  const grammar = offerPythonGrammar(home, home.ownMirror());
  const note = `Ice.plugins.extra = { import = "lazyvim.plugins.extras.util.octo" }`;
  const modules = `Ice.modules.sessions.enabled = false\nIce.plugins.one = nil\n${turnOn("python", "lsp", "treesitter")}`;
  home.custom("init.lua", `${CUSTOM}${modules}${note}\n${grammar}`);
  home.program("pyright-langserver", `[ "$1" = --version ] && exit 0\necho "Error: a broken wheel" >&2; exit 3`);
  home.env.CC = home.program(
    "cc",
    `[ "$1" = --version ] && exit 0\necho >> '${home.base}/builds'; echo "error: no room" >&2; exit 1`,
  );
  for (const name of ["curl", "wget"]) home.program(name, "exit 1");
  for (const file of ["pyproject.toml", "a.py", "../kit/README.md", "../kit/bin/b.py"]) home.write(file, "");
  home.write("../conda/shop/bin/python", "", 0o755);
  home.write("../.conda/environments.txt", `${home.dir}/conda/shop\n`);
  succeeds(home, "sync", "--only", "plugins");
  succeeds(home, "trust");

  const editor = await home.open(["a.py"]);
  for (const told of [/does not run.*a broken wheel/, /no python parser.*no room/, /1 note on your files/])
    await expectOneNotice(editor, told);
  await editor.lua("vim.ui.select = function(items, _, done) done(items[1]) end");
  await editor.keys(",e:edit ../kit/bin/b.py<CR>,e");
  await expect.poll(async () => (await editor.notices()).join().match(/you chose it/g)).toHaveLength(2);
  await editor.quit();
}

async function expectLaterThings(home) {
  expect(JSON.parse(succeeds(home, "trust", "--list", "--json"))).toEqual([{ path: home.project, by: ":Floe trust" }]);
  for (const file of ["a.py", "../kit/bin/b.py"])
    expect(succeeds(home, "why", file)).toContain("environment ~/conda/shop: you chose it");
  const { stdout } = home.floe("doctor");
  expect(stdout).toMatch(/pyright.*a broken wheel/);
  expect(stdout).toMatch(/python could not be built.*no room/);
  const editor = await home.open(["a.py"]);
  await expectOneNotice(editor, /does not run/);
  expect((await editor.notices()).join()).not.toMatch(/parser|note on/);
  await editor.quit();
}

describe.each(RELEASES)("from %s", (release) => {
  const there = spawnSync("git", ["cat-file", "-e", `${release}^{commit}`], { cwd: root }).status === 0;
  const shallow =
    spawnSync("git", ["rev-parse", "--is-shallow-repository"], { cwd: root, encoding: "utf8" }).stdout.trim() !==
    "false";
  const withHistory = (name, body) =>
    test(`[history] ${name}`, async ({ skip }) => {
      skip(!there || shallow, `it needs the history back to ${release}, and this is a shallow clone or none`);
      await body();
    });
  const newest = (home) => home.git(join(home.base, "remote"), "rev-parse", "HEAD");

  withHistory("its own update arrives with every name and stored thing, and a rollback returns", async () => {
    const { home, names, commit } = await installed(release);
    const stored = STORED(home);
    expect(succeeds(home, "update")).toContain("Now on generation 2");
    await expectWhole(home, newest(home));
    const now = await publicNames(home, names);
    expect(names).toEqual(expect.arrayContaining(["floe.files().write", "floe.servers().managed().catchUp"]));
    expect(names.length).toBeGreaterThan(500);
    expect(names.filter((name) => !now.includes(name))).toEqual([]);
    expect(JSON.parse(succeeds(home, "generations", "--json"))).toMatchObject([{ floe: commit }, { current: true }]);
    fs.rmSync(home.pluginRoot, { recursive: true });
    succeeds(home, "sync", "--from", join(home.base, "all.tar"));
    await expectWhole(home, newest(home));

    succeeds(home, "rollback");
    await expectWhole(home, commit);
    succeeds(home, "rollback", "2");
    await expectWhole(home, newest(home));
    expect(STORED(home)).toEqual(stored);
  });

  if (release !== "f5eacd5" && there && !shallow) {
    upstream(
      "trust, Python environments, notes and failures hold after its update and a rollback",
      async () => {
        const { home } = cloned(release);
        await storeLaterThings(home);
        const builds = home.read(join(home.base, "builds"));
        expect(succeeds(home, "update")).toContain("Now on generation 2");
        await expectLaterThings(home);
        succeeds(home, "rollback");
        await expectLaterThings(home);
        expect(home.read(join(home.base, "builds"))).toBe(builds);
      },
      300_000,
    );
  }

  for (const [moment, call] of [
    ["before the new init.lua is in place", "--work-tree=*floe-switch"],
    ["with the new init.lua over the old code", "update-index"],
    ["with the new code in place", "--exit-code"],
  ]) {
    withHistory(`a switch that is killed ${moment} is finished by its rescue code, and rolls back`, async () => {
      const { home, commit } = await installed(release);
      const journal = join(home.data, "floe/update/journal.json");
      const killedAt = (verb) => {
        home.program(
          "git",
          `[ -e '${journal}' ] && case "$*" in *${call}*) kill -9 $PPID; exit 1;; esac\nexec /usr/bin/git "$@"`,
        );
        expect(home.floe(verb).signal).toBe("SIGKILL");
        fs.rmSync(join(home.bin, "git"));
        expect(home.exists(journal)).toBe(true);
      };
      killedAt("update");
      await expectWhole(home, newest(home));
      killedAt("rollback");
      await expectWhole(home, commit);
    });
  }
});
