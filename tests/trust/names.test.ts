import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { addParser, addPrograms, on, withPrograms } from "../features/support.ts";
import { Home, upstream } from "../support/home.ts";
import { markers, quiet } from "./support.ts";

const AWKWARD = ["d`mark`", "d$(mark)", "it's; mark", '"; mark; "', "{{name}}", "[id]", "a|!mark", "100%#"];

/** A home in which the shell command `mark` leaves one. */
function marked(options) {
  const home = new Home(options);
  const marks = markers(home);
  home.write(join(home.bin, "mark"), marks.sh("shell"), 0o755);
  home.write(".x", `call writefile([], '${marks.path("sourced")}')\n`);
  return { home, marks };
}

const FILES =
  "vim.fn.sort(vim.tbl_map(function(b) return vim.fn.fnamemodify(b.name, ':.') end, vim.fn.getbufinfo({ buflisted = 1 })))";
const sessions = (home) =>
  fs.readdirSync(join(home.state, "floe/sessions")).map((name) => join(home.state, "floe/sessions", name));

upstream("a folder's name stays text in the search for a server's root", async () => {
  const { home, marks } = marked({ plugins: true, custom: `${on("make", "csharp")}Ice.trust = true` });
  for (const name of ["autotools-language-server", "OmniSharp"]) home.program(name, "exec cat >/dev/null");
  const editor = await home.open();
  const ROOT = "vim.tbl_get(vim.lsp.get_clients({ bufnr = 0, _uninitialized = true }), 1, 'root_dir')";
  for (const folder of AWKWARD) {
    home.write(`${folder}/app.csproj`, "");
    for (const file of ["Makefile", "src/a.cs"]) {
      await editor.lua("vim.cmd.buffer(vim.fn.bufadd(...))", home.write(`${folder}/${file}`, ""));
      await editor.poll(ROOT).toBe(join(home.project, folder));
    }
  }
  expect(marks.fired()).toEqual([]);
});

withPrograms("a folder's name stays text when its tests run", async () => {
  const { home, marks } = marked({ plugins: true, custom: `${on("test")}Ice.trust = true` });
  addPrograms(home, "python3", "pytest");
  addParser(home, "python");
  const body = `def test_a():\n    open("${marks.path("test")}", "w")\n`;
  home.commit(AWKWARD[0], { "test_a.py": body, "pyproject.toml": "", "package.json": "{}" });
  const editor = await home.open(["test_a.py"], { cwd: join(home.project, AWKWARD[0]) });
  await editor.keys(" tf");
  await expect.poll(() => marks.fired(), { timeout: 90_000 }).toEqual(["test"]);
});

upstream("names stay text in the picker's preview, its git lists and the TODO list", async () => {
  const { home, marks } = marked({ plugins: true });
  home.program("file", "echo text/plain");
  const cwd = join(home.project, AWKWARD[0]);
  home.commit(cwd, { "a$(mark)": "first TODO: text\n", "b`mark`": "second text\n", "c-binary": "\0\0\0" });
  const editor = await home.open([], { cwd });
  for (const [query, shown] of [
    ["a$", "first TODO"],
    ["b`", "second text"],
    ["c-bin", "Binary cannot be previewed"],
  ]) {
    await editor.keys(" ff");
    await editor.poll("vim.bo.filetype").toBe("TelescopePrompt");
    await editor.keys(query);
    await editor.sees(shown);
    await editor.keys("<C-c>");
    await editor.poll("vim.bo.filetype").not.toBe("TelescopePrompt");
  }
  await editor.command("Telescope git_commits");
  await editor.sees(/[0-9a-f]{7} +change/);
  await editor.keys("<C-c>");
  await editor.command("TodoQuickFix");
  await editor.poll("#vim.fn.getqflist()").toBe(1);
  expect(marks.fired()).toEqual([]);
});

upstream("a name with a line break opens from the tree as that file", async () => {
  const { home, marks } = marked({ plugins: true });
  home.write("f\nso.x", "inside\n");
  const editor = await home.open();
  await editor.keys(" e");
  await editor.sees("so.x");
  await editor.keys("G<CR>");
  await expect.poll(() => editor.lines()).toEqual(["inside"]);
  expect(marks.fired()).toEqual([]);
});

test("an escaped name with a line break stays one name in a command, whoever runs it", async () => {
  const { home, marks } = marked();
  home.write("f\nso.x", "inside\n");
  const editor = await home.open();
  await editor.lua(`vim.cmd("edit " .. vim.fn.fnameescape("f\\nso.x"))`);
  expect(await editor.lines()).toEqual(["inside"]);
  // A picker may list a file that is gone.
  await editor.lua(`vim.api.nvim_exec("edit " .. vim.fn.fnameescape("gone\\nso.x"), false)`);
  expect(marks.fired()).toEqual([]);
});

test("a line break in a folder's name ends no command of the shell that expands a pattern", async () => {
  const { home, marks } = marked();
  const editor = await home.open();
  for (const folder of ["{\nmark\n", "it's\nmark\n", "a\nmark\n"]) {
    const file = home.write(`${folder}/p.ts`, "");
    expect(await editor.lua("return vim.fn.glob(..., true, true)", join(home.project, folder, "p.*"))).toEqual([file]);
    await editor.lua("vim.fn.glob(...)", join(home.project, folder, "p.{ts,js}"));
  }
  expect(marks.fired()).toEqual([]);
});

test("a folder's name stays text when Neovim detects a filetype", async () => {
  const { home, marks } = marked();
  const editor = await home.open();
  await editor.lua("vim.cmd.buffer(vim.fn.bufadd(...))", home.write("d`mark`/etc/modutils/a", ""));
  expect([await editor.get("vim.bo.filetype"), marks.fired()]).toEqual(["modconf", []]);
});

upstream("a formatter whose arguments are one string is not given a name that the shell would run", async () => {
  const custom = `Ice.plugins.conform.opts.formatters.mine = { command = "cat", args = "$FILENAME" }
    Ice.plugins.conform.opts.formatters_by_ft.text = { "mine" }`;
  const { home, marks } = marked({ plugins: true, custom });
  const editor = await home.open([home.write("a$(mark).txt", "text\n")]);
  await editor.keys(" lf");
  await editor.sees("not formatted");
  expect(marks.fired()).toEqual([]);
});

test("a session restores files with awkward names in their windows, and leaves out those with a line break", async () => {
  const { home, marks } = marked({ custom: on("sessions") });
  const names = AWKWARD.map((folder) => `${folder}/a.txt`);
  const first = await home.open([], { height: 60 });
  for (const name of ["f\nso.x", ...names, "g\nso.x"])
    await first.lua(
      "local b = vim.fn.bufadd(...); vim.bo[b].buflisted = true; vim.cmd('split | buffer ' .. b)",
      home.write(name, ""),
    );
  await first.keys(":qall<CR>");
  await first.exited;
  const editor = await home.open([], { height: 60 });
  expect(await editor.get(FILES)).toEqual([...names].sort());
  expect(
    await editor.get("vim.iter(vim.fn.getbufinfo({ buflisted = 1 })):all(function(b) return #b.windows > 0 end)"),
  ).toBe(true);
  await editor.expectClean();
  expect(marks.fired()).toEqual([]);
});

async function storedSession(home, edit) {
  const first = await home.open();
  await first.command(`edit ${home.write("a.txt", "")}`);
  await first.keys(":qall<CR>");
  await first.exited;
  const [file] = sessions(home);
  const stored = JSON.parse(home.read(file));
  stored.script = edit(stored.script);
  stored.checksum = createHash("sha256").update(stored.script).digest("hex");
  home.write(file, JSON.stringify(stored));
}

test("a stored session that names such a file does not run the rest of the name", async () => {
  const { home, marks } = marked({ custom: on("sessions") });
  await storedSession(home, (script) => script.replace("argglobal", () => "badd +1 f\\\nso.x\nargglobal"));
  const editor = await home.open();
  expect([await editor.get(FILES), marks.fired()]).toEqual([["a.txt"], []]);
});

test("a session that fails is set aside once", async () => {
  const home = new Home({ custom: on("sessions") });
  await storedSession(home, (script) => `${script}\nnosuchcommand\n`);
  const editor = await home.open();
  await quiet(editor);
  expect(await editor.problems()).toMatchObject([{ message: expect.stringMatching(/E492.*kept as .*\.damaged/) }]);
  await editor.keys(":qall<CR>");
  await editor.exited;
  await (await home.open()).expectClean();
  expect(sessions(home).filter((file) => file.endsWith(".damaged"))).toHaveLength(1);
});
