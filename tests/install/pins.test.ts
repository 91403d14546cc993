import { cpSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BARE, recordingPlugin } from "../support/fixtures.ts";
import { Home, upstream } from "../support/home.ts";

function setUp(manager = "pack") {
  const done = `vim.api.nvim_create_autocmd("User", { pattern = "FloeInstalled", command = "let g:installed = 1" })`;
  const home = new Home({
    custom: `${BARE} ${done} Ice.manager = "${manager}"; Ice.plugins.one = { "me/one" }; Ice.plugins.two = { "me/two" }`,
  });
  const mirror = home.ownMirror();
  const advance = (name) => home.commit(join(mirror, `me+${name}`), recordingPlugin(name));
  const lockFile = join(home.config, "lua/custom/lazy-lock.json");
  return { home, advance, lockFile, commits: [advance("one"), advance("two")] };
}

const heads = (home) => ["one", "two"].map((name) => home.git(join(home.pluginRoot, name), "rev-parse", "HEAD"));

test("the same lua/custom gives the same commits; sync repairs clones, and rewrites no other pin", () => {
  const { home, advance, lockFile, commits } = setUp();
  expect(home.floe("sync").status).toBe(0);
  const lock = home.read(lockFile);
  for (const name of ["one", "two"]) advance(name);
  const other = new Home({ mirror: home.env.FLOE_MIRROR });
  cpSync(join(home.config, "lua/custom"), join(other.config, "lua/custom"), { recursive: true });
  expect(other.floe("sync").status).toBe(0);
  expect(heads(other)).toEqual(commits);

  rmSync(join(home.pluginRoot, "one/.git/HEAD"));
  rmSync(join(home.pluginRoot, "two"), { recursive: true });
  expect(home.floe("sync")).toMatchObject({ status: 0, stderr: expect.stringContaining("one: repaired") });
  expect([heads(home), home.read(lockFile)]).toEqual([commits, lock]);
});

test.each([
  ["a BOM and CRLF", (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["a comment", (text) => `// mine\n${text}`],
])("a lock file with %s is honoured", (_, save) => {
  const { home, advance, lockFile, commits } = setUp();
  advance("one");
  home.write(lockFile, save(JSON.stringify({ one: { branch: "main", commit: commits[0] } }, null, 2)));
  expect(home.floe("sync").status).toBe(0);
  expect(heads(home)).toEqual(commits);
});

test("a lock entry with no hash, or a name that is not UTF-8, is named with its line and left in the file", () => {
  const { home, lockFile } = setUp();
  const text = `{\n"one": { "commit": "latest" },\n"caf\u00e9": { "commit": "0123456789" }\n}\n`;
  home.write(lockFile, Buffer.from(text, "latin1"));
  expect(JSON.parse(home.floe("check", "--json").stdout)).toMatchObject([
    { file: lockFile, line: 3, message: expect.stringContaining("save it as UTF-8") },
    { file: lockFile, line: 2, message: expect.stringContaining("git hash") },
  ]);
  expect(home.read(lockFile, "latin1")).toBe(text);
});

test("clean removes a plugin that is off, but none while a mistake may hide its line", () => {
  const { home } = setUp();
  expect(home.floe("sync").status).toBe(0);
  home.custom("init.lua", `${BARE} Ice.plugins.one = { "me/one" }; error("typo"); Ice.plugins.two = { "me/two" }`);
  expect(home.floe("plugins", "clean")).toMatchObject({ status: 1, stderr: expect.stringContaining("a problem") });
  expect(readdirSync(home.pluginRoot)).toEqual(["one", "two"]);
  home.custom("init.lua", `${BARE} Ice.plugins.one = { "me/one" }`);
  expect(home.floe("plugins", "clean").stdout).toBe("removed 1 plugin two\n");
  expect(readdirSync(home.pluginRoot)).toEqual(["one"]);
});

test("two editors that start at once both get whole plugins", async () => {
  const { home, commits, lockFile } = setUp();
  for (const editor of await Promise.all([home.open(), home.open()])) {
    await editor.poll("vim.fn.sort(events)").toEqual(["one sourced", "two sourced"]);
    await editor.expectClean();
  }
  expect([readdirSync(home.pluginRoot), heads(home)]).toEqual([["one", "two"], commits]);
  expect(Object.keys(JSON.parse(home.read(lockFile)))).toEqual(["one", "two"]);
});

upstream(":Lazy update and :Lazy restore work through a mirror, and keep git status clean", async () => {
  const { home, advance, lockFile, commits } = setUp("lazy");
  home.commit(home.config);
  expect(home.floe("sync").status).toBe(0);
  const [lock, newer] = [home.read(lockFile), advance("one")];
  const editor = await home.open();
  await editor.command("Lazy! update");
  await expect
    .poll(() => JSON.parse(home.read(lockFile)))
    .toEqual({ one: { branch: "main", commit: newer }, two: { branch: "main", commit: commits[1] } });
  expect(heads(home)).toEqual([newer, commits[1]]);
  home.write(lockFile, lock);
  await editor.command("Lazy! restore");
  expect([heads(home), home.read(lockFile), home.git(home.config, "status", "--porcelain")]).toEqual([
    commits,
    lock,
    "",
  ]);
  await editor.expectClean();
});

test("doctor reports drift, and a plugin long without a commit", () => {
  const { home, advance, lockFile } = setUp();
  home.env.GIT_COMMITTER_DATE = "2015-06-15T12:00:00Z";
  advance("two");
  home.floe("sync");
  home.write(lockFile, JSON.stringify({ one: { branch: "main", commit: "a".repeat(40) } }));
  const { stdout } = home.floe("doctor");
  expect(stdout).toMatch(/one is at \w+, but its pin is a{40}/);
  expect(stdout).toContain("two has had no commit since 2015-06-15");
  expect(stdout).not.toContain("one has had no commit");
});
