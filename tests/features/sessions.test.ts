import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Home, upstream } from "../support/home.ts";
import { on } from "./support.ts";

const ODD = "it's 100% a|b #1.txt";
const NAMES = "vim.tbl_map(function(b) return vim.fs.basename(b.name) end, vim.fn.getbufinfo({ buflisted = 1 }))";
const folder = (home) => join(home.state, "floe/sessions");
const saved = (home) => fs.readdirSync(folder(home)).map((name) => join(folder(home), name));

async function leave(editor) {
  await editor.keys("<C-\\><C-n>:qall!<CR>");
  await editor.exited;
}

async function withSession(options = {}) {
  const home = new Home({ custom: on("sessions"), ...options });
  for (const name of ["a.txt", ODD, "other.txt"]) home.write(name, "1\n2\n3\n");
  const editor = await home.open();
  await editor.lua("vim.cmd.edit('a.txt') vim.cmd('rightbelow vsplit ' .. vim.fn.fnameescape(...)) vim.cmd('3')", ODD);
  if (options.plugins) await editor.command("NvimTreeOpen\nwincmd b");
  await leave(editor);
  return home;
}

upstream("files, windows and the cursor come back in place of the start screen, without the tree", async () => {
  const home = await withSession({ plugins: true });
  const editor = await home.open();
  expect(await editor.get(NAMES)).toEqual(["a.txt", ODD]);
  expect(await editor.get("{ vim.fn.expand('%:t'), vim.fn.line('.'), vim.bo.filetype, vim.wo.number }")).toEqual([
    ODD,
    3,
    "text",
    true,
  ]);
  expect(await editor.get("vim.fn.winlayout()")).toMatchObject([
    "row",
    [
      ["leaf", expect.anything()],
      ["leaf", expect.anything()],
    ],
  ]);
  await editor.expectClean();
});

test("an editor that was given something to do neither restores nor replaces the session", async () => {
  const home = await withSession();
  const [file] = saved(home);
  const before = fs.readFileSync(file, "utf8");
  home.write("errors", "other.txt:2:oops\n");
  home.write("script.vim", "edit other.txt\n");
  home.write(".git/COMMIT_EDITMSG", "\n");
  const starts = [
    ["+2", "other.txt"],
    ["other.txt"],
    ["-d", "other.txt", "errors"],
    ["-q", "errors"],
    ["-S", "script.vim"],
    ["-R"],
    ["+Man!"],
    ["."],
    [".git/COMMIT_EDITMSG"],
  ];
  for (const args of starts) {
    const editor = await home.open(args);
    expect(await editor.get(NAMES), args.join(" ")).not.toContain("a.txt");
    await editor.command("silent! edit other.txt");
    await leave(editor);
  }
  const late =
    "autocmd User FloeReady ++nested call writefile([bufexists('a.txt')], 'restored', 'a') | edit! other.txt | qall!";
  const nvim = home.env.FLOE_NVIM;
  expect(home.run(nvim, ["--headless", "--cmd", late]).status).toBe(0);
  // In a terminal, as in `make | nvim`, where no argument tells of the text.
  const outer = await home.open(["--clean"], { ready: false });
  await outer.lua(
    `vim.fn.jobstart({ "sh", "-c", 'unset NVIM; echo text | "$0" --cmd "$1"', ... }, { term = true, on_exit = function() _G.over = true end })`,
    nvim,
    late,
  );
  await outer.poll("_G.over").toBe(true);
  expect(home.read("restored")).toBe("0\n0\n");
  expect(saved(home)).toEqual([file]);
  expect(fs.readFileSync(file, "utf8")).toBe(before);
});

test.each([
  ["cut short", (text) => text.slice(0, 200), /cannot be read/],
  ["altered", (text) => text.replace("a.txt", "b.txt"), /checksum/],
  ["from a newer Floe", (text) => text.replace('"version": 1', '"version": 2'), /format version is 2/],
])("a session that is %s is reported and set aside", async (_, damage, cause) => {
  const home = await withSession();
  const [file] = saved(home);
  const damaged = damage(fs.readFileSync(file, "utf8"));
  fs.writeFileSync(file, damaged);
  const editor = await home.open();
  expect(await editor.problems()).toMatchObject([{ message: expect.stringMatching(cause), file }]);
  expect(await editor.get(NAMES)).toEqual([""]);
  expect(saved(home).map((each) => fs.readFileSync(each, "utf8"))).toEqual([damaged]);
});

test("restoring by key asks about unsaved work, and leaves out deleted files", async () => {
  const home = await withSession();
  fs.rmSync(join(home.project, "a.txt"));
  const editor = await home.open(["other.txt"]);
  await editor.keys("ix<Esc> sr");
  await editor.sees("Save changes");
  await editor.keys("c");
  expect(await editor.get(NAMES)).toEqual(["other.txt"]);
  await editor.keys(" sr");
  await editor.keys("y<CR>");
  await editor.poll(NAMES).toEqual([ODD]);
  expect(home.read("other.txt")).toMatch(/^x1/);
});

test("an empty editor replaces nothing; a session is saved, picked and deleted by key", async () => {
  const custom = `${on("sessions")}Ice.modules.sessions.settings.restore = false
    vim.ui.select = function(items, _, done) done(vim.iter(items):find(function(i) return i.label == "~/project" end)) end`;
  const home = await withSession({ custom });
  await leave(await home.open());
  home.write("../second/b.txt", "");
  const editor = await home.open(["b.txt"], { cwd: join(home.dir, "second") });
  await editor.keys(" ss");
  await expect.poll(() => saved(home).length).toBe(2);
  await editor.keys(" sp");
  await editor.poll(NAMES).toEqual(["a.txt", ODD]);
  expect(await editor.get("vim.fn.getcwd()")).toBe(home.project);
  await editor.keys(" sd");
  await editor.sees("deleted");
  await leave(editor);
  expect(saved(home).map((file) => JSON.parse(fs.readFileSync(file, "utf8")).root)).toEqual([join(home.dir, "second")]);
});

test("a session that a subfolder of a repository has stays its own", async () => {
  const home = new Home({ custom: on("sessions") });
  const [top, sub] = [home.project, join(home.project, "sub")];
  for (const name of ["README.md", "other.txt"]) home.write(join(sub, name), "");
  const first = await home.open([], { cwd: sub });
  await first.command("edit other.txt");
  await leave(first);
  home.commit(".");
  expect(await (await home.open([], { cwd: sub })).get(NAMES)).toEqual(["other.txt"]);
  expect(await (await home.open([], { cwd: top })).get(NAMES)).not.toContain("other.txt");
});
