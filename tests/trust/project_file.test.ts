import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Home } from "../support/home.ts";
import { asRoot, markers } from "./support.ts";

const TRUSTED = "require('floe').isTrusted()";

/** Stores a file's trust as Neovim's :trust does. */
function trustEarlier(home, file) {
  const hash = createHash("sha256").update(home.read(file)).digest("hex");
  home.write(join(home.state, "trust"), `${hash} ${file}\n`);
}

test(":Floe trust is about the current buffer's project, not the one that the editor started in", async () => {
  const home = new Home();
  const marks = markers(home);
  for (const name of ["p", "q"]) home.commit(name, { "README.md": "", ".floe.lua": marks.lua(name) });
  const editor = await home.open(["README.md"], { cwd: join(home.project, "p") });
  await editor.command("edit ../q/.floe.lua | Floe trust");
  await editor.sees("trusted ~/project/q with its .floe.lua");
  await editor.command("Floe reload");
  expect(marks.fired()).toEqual(["q"]);
  expect(JSON.parse(home.floe("trust", "--list", "--json").stdout)).toEqual([
    { path: join(home.project, "q"), by: ":Floe trust" },
  ]);
});

test("a .floe.lua that was trusted earlier makes its project trusted, until that is revoked", async () => {
  const home = new Home();
  const marks = markers(home);
  trustEarlier(home, home.write(".floe.lua", marks.lua("file")));
  home.write("docs/README.md", "");
  const editor = await home.open(["docs/README.md"]);
  await editor.settle();
  expect([marks.fired(), await editor.get(TRUSTED)]).toEqual([["file"], true]);
  fs.rmSync(marks.path("file"));
  expect(home.floe("trust", "--revoke").stdout).toBe(`${home.project} is no longer trusted\n`);
  expect([await (await home.open()).get(TRUSTED), marks.fired()]).toEqual([false, []]);
});

test("Ice.trust covers the projects in a folder, but not their .floe.lua, which cannot set it", async () => {
  const home = new Home({ custom: `Ice.trust = { "~/project" }` });
  home.commit("app", { ".floe.lua": "vim.g.ran = true\nIce.trust = true\n" });
  home.commit("../project-two");
  const editor = await home.open([], { cwd: join(home.project, "app") });
  const OTHER = `require('floe').isTrusted('${home.dir}/project-two/a')`;
  expect(await editor.get(`{ ${TRUSTED}, ${OTHER}, vim.g.ran or false }`)).toEqual([true, false, false]);
  await editor.command("Floe trust");
  expect(await editor.get(`{ ${OTHER}, vim.g.ran }`)).toEqual([false, true]);
  expect(await editor.problems()).toMatchObject([{ line: 2, message: expect.stringContaining("only your own files") }]);
  expect(home.floe("trust", "--revoke", "app")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Ice.trust"),
  });
});

test("a relative folder in Ice.trust is a problem, and trusts nothing", async () => {
  const editor = await new Home({ custom: `Ice.trust = { "." }` }).open();
  expect(await editor.get(TRUSTED)).toBe(false);
  expect(await editor.problems()).toMatchObject([{ line: 1, message: expect.stringContaining("whole path") }]);
});

test("a .floe.lua above the repository is neither run nor trusted with it", async () => {
  const home = new Home();
  const marks = markers(home);
  const file = home.write(".floe.lua", marks.lua("above"));
  home.commit("app");
  const cwd = join(home.project, "app");
  await (await home.open([], { cwd })).command("Floe trust");
  expect(home.read(join(home.state, "trust"))).toBe(`directory ${cwd}\n`);
  trustEarlier(home, file);
  await (await home.open([], { cwd })).sees("is above this project");
  expect(marks.fired()).toEqual([]);
});

test.runIf(asRoot)("[root] another user's .floe.lua never runs", async () => {
  const home = new Home();
  const marks = markers(home);
  const file = home.write(".floe.lua", marks.lua("file"));
  trustEarlier(home, file);
  fs.chownSync(file, 4242, 4242);
  const editor = await home.open();
  await editor.sees("belongs to another user");
  await editor.command("Floe trust");
  expect(marks.fired()).toEqual([]);
});

test("a folder's name cannot change what is trusted", () => {
  const home = new Home();
  home.commit("$HOME");
  expect(home.floe("trust", "./$HOME").status).toBe(0);
  const before = home.read(join(home.state, "trust"));
  expect(before).toBe(`directory ${home.project}/$HOME\n`);
  home.commit("a\ndirectory b");
  expect(home.floe("trust", "a\ndirectory b")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("line break"),
  });
  expect(home.read(join(home.state, "trust"))).toBe(before);
});

test("a .floe.lua past the limit is refused by name, and a pipe in its place is not read", async () => {
  const home = new Home();
  home.write(".floe.lua", `--${"x".repeat(1024 * 1024)}`);
  await (await home.open()).sees(".floe.lua did not run: it is larger than the limit of 1 MiB");
  fs.rmSync(join(home.project, ".floe.lua"));
  home.run("mkfifo", [".floe.lua"]);
  await (await home.open()).expectClean();
});
