import { expect, test } from "vitest";
import { addParser, start } from "./support.ts";
import { upstream } from "../support/home.ts";
import { expectTyped, FILE } from "../support/day.ts";

const BARE = { plugins: [] };

test("indentation follows EditorConfig, then the file, then the language, and Ice.ft has the last word over the file", async () => {
  const two = "if (a) {\n  b;\n  if (c) {\n    d;\n  }\n}\n";
  const cases = {
    "two.js": [two, true, 2],
    "tabs.js": ["if (a) {\n\tb;\n}\n", false, 8],
    "comment.c": ["/*\n * a\n * b\n */\nint f(int a,\n      int b) {\n    a;\n}\n", true, 4],
    "aligned.py": ["f(a,\n  b)\ng(a,\n  b)\nif a:\n    b\n", true, 4],
    "two.py": ["if a:\n  b\n", true, 2],
    "flat.js": ["a;\n", true, 4],
    "flat.go": ["package a\n", false, 8],
    no_filetype: ["a\n  b\n", true, 2],
    Makefile: ["A = a \\\n  b\n", false, 8],
    "stated/two.js": [two, true, 3],
    "mode.js": [`${two}// vim: sw=6\n`, true, 6],
    "own.rb": ["if a\n  b\nend\n", true, 5],
  };
  const files = Object.fromEntries(Object.entries(cases).map(([name, [text]]) => [name, text]));
  files["stated/.editorconfig"] = "[*]\nindent_style = space\nindent_size = 3\n";
  const { editor } = await start(
    "vim.o.modeline = true\nIce.ft.ruby = function() vim.bo.shiftwidth = 5 end",
    files,
    BARE,
  );
  for (const [name, [, spaces, width]] of Object.entries(cases)) {
    await editor.command(`edit ${name}`);
    expect(await editor.get("{ vim.bo.expandtab, vim.fn.shiftwidth() }"), name).toEqual([spaces, width]);
  }
});

upstream("Python indents by one step in brackets and blocks", async () => {
  const { editor } = await start("Ice.modules.completion.enabled = false", { "a.py": "" });
  await expectTyped(editor, "ifoo(<CR>a<Esc>", ["foo(", "    a", ")"]);
  const typed = "ggdGidef f(a):<CR>if a:<CR>b = 1<CR>else:<CR>return 2<CR>c = 3<Esc>";
  await expectTyped(editor, typed, [
    "def f(a):",
    "    if a:",
    "        b = 1",
    "    else:",
    "        return 2",
    "    c = 3",
  ]);
});

upstream("a parser indents JSX, which the runtime file cannot, also as it is typed", async () => {
  const lines = [
    "function A() {",
    "  return (",
    "    <ul>",
    "      <li>",
    "        a",
    "      </li>",
    "    </ul>",
    "  );",
    "}",
  ];
  const prepare = (home) => addParser(home, "javascript");
  const { editor } = await start("", { "a.jsx": `${lines.join("\n")}\n` }, { prepare });
  await editor.poll("vim.bo.indentexpr").toMatch(/by_parser/);
  await editor.command("%left");
  await expectTyped(editor, "gg=G", lines);
  await expectTyped(editor, "ggdGifunction A() {<CR>return (<CR><lt>ul><CR><lt>li><CR>a<Esc>jjjA;<Esc>", lines);
});

test("tags close in markup and JSX, and nothing else does", async () => {
  const { editor } = await start("Ice.modules.completion.enabled = false", { "a.txt": "" }, BARE);
  for (const [filetype, typed, closing] of [
    ["html", "<div>", "</div>"],
    ["html", 'text<a href="a>b" class=c>', "</a>"],
    ["html", "<br>", ""],
    ["html", "<img />", ""],
    ["html", "</p>", ""],
    ["html", "<!-- a -->", ""],
    ["html", "<script>", "</script>"],
    ["html", "1 < 2 >", ""],
    ["xml", "<link>", "</link>"],
    ["xml", "<?xml a?>", ""],
    ["vue", '<my-list :a="b" @click="c">', "</my-list>"],
    ["typescriptreact", "return <Menu.Item on={() => a > 1}>", "</Menu.Item>"],
    ["typescriptreact", "const a = <>", "</>"],
    ["typescriptreact", "<p>some text<b>", "</b>"],
    ["typescriptreact", "useState<string>", ""],
    ["typescriptreact", "let a: Map<string, Set<A>>", ""],
    ["typescriptreact", "const f = <T,>", ""],
    ["typescriptreact", "const f = <T extends A>", ""],
    ["typescriptreact", "<a on={() =>", ""],
    ["javascript", "if (a <b && c >", ""],
    ["javascript", 'const a = "<b>', ""],
    ["javascript", "// a <b>", ""],
    ["typescript", "const a = <string>", ""],
  ]) {
    await editor.command(`enew! | set filetype=${filetype}`);
    await editor.command(`call setline(1, '${typed.slice(0, -1)}')`);
    await expectTyped(editor, "A>|<Esc>", [`${typed}|${closing}`]);
  }
});

upstream("a labelled jump moves, and serves an operator", async () => {
  const { editor } = await start("", { "a.txt": "one two Zed four\nfive six\nseven\n" });
  await expectTyped(editor, "dglZ", ["ed four", "five six", "seven"]);
  await editor.keys("gls");
  await editor.sees(/five (?!s).ix|^.* (?!s).even/m);
  await editor.keys("a");
  await editor.poll("vim.fn.line('.')").toBeGreaterThan(1);
  await editor.expectClean();
});

test("the cursor returns to where it was, but not in a commit message or against a +line", async () => {
  const text = "one\ntwo\nthree four\n";
  const { home, editor } = await start("", { "a.txt": text, ".git/COMMIT_EDITMSG": text }, BARE);
  await editor.keys("Gw:edit .git/COMMIT_EDITMSG<CR>G:qall<CR>");
  await editor.exited;
  const cursorIn = async (...args) => (await home.open(["-n", ...args])).get("vim.api.nvim_win_get_cursor(0)");
  expect(await cursorIn("a.txt")).toEqual([3, 6]);
  expect((await cursorIn("+2", "a.txt"))[0]).toBe(2);
  expect(await cursorIn(".git/COMMIT_EDITMSG")).toEqual([1, 0]);
});

test("yanks flash, Esc clears the highlight, splits open right and below, and prose wraps at words", async () => {
  const { editor } = await start("", { "a.rst": "one two\n" }, BARE);
  expect(await editor.get("vim.wo.linebreak")).toBe(true);
  expect(
    await editor.lua(
      "vim.cmd('normal! yw') return #vim.api.nvim_buf_get_extmarks(0, -1, 0, -1, { type = 'highlight' })",
    ),
  ).toBe(1);
  await editor.keys("/two<CR>");
  await editor.poll("vim.v.hlsearch").toBe(1);
  await editor.keys("<Esc>");
  await editor.poll("vim.v.hlsearch").toBe(0);
  await editor.command("vsplit | split");
  expect(await editor.get("{ vim.fn.winnr(), vim.fn.winnr('$') }")).toEqual([3, 3]);
});

test("q closes helper windows, and records a macro anywhere else", async () => {
  const { editor } = await start("", { "a.txt": "one\n", "b.scm": "" }, BARE);
  for (const command of ["help", "copen", "help | only", "packadd nvim.undotree | edit a.txt | Undotree"]) {
    await editor.command(command);
    await editor.poll("vim.bo.buftype").not.toBe("");
    await editor.keys("q");
    await editor.poll("{ vim.bo.buftype, vim.fn.winnr('$') }").toEqual(["", 1]);
  }
  await editor.command("edit b.scm | set filetype=query");
  await editor.keys("qa");
  await editor.poll("vim.fn.reg_recording()").toBe("a");
});

test("a file that a terminal changes reloads while it is in view, unless it has changes of its own", async () => {
  const { editor } = await start("", { "a.txt": "before\n", "b.txt": "before\n" }, BARE);
  await editor.command("vsplit b.txt | call setline(1, 'mine') | botright split | terminal sh");
  await editor.keys("iprintf 'a%ser\\n' ft | tee a.txt > b.txt<CR>");
  await editor.sees("1   after");
  expect(await editor.get("{ vim.fn.mode(), vim.fn.getbufline('b.txt', 1)[1] }")).toEqual(["t", "mine"]);
});

test("saving offers to make the missing folders", async () => {
  const { home, editor } = await start("", {}, { ...BARE, args: ["new/deep/a.txt"] });
  await editor.keys("ione<Esc>:write<CR>");
  await editor.sees('The folder "new/deep" is missing');
  await editor.keys("y");
  await expect.poll(() => home.exists("new/deep/a.txt")).toBe(true);
  await editor.expectClean();
  await editor.keys(":write no/a.txt<CR>");
  await editor.sees('The folder "no" is missing');
  await editor.keys("n");
  await editor.sees("E212");
  await editor.keys("<CR>");
  expect([home.exists("no"), await editor.get(FILE)]).toEqual([false, "new/deep/a.txt"]);
});

test("opening a Python file starts no search for a Python host, which a plugin can still ask for", async () => {
  const prepare = (home) => home.program("python3", `touch '${home.project}/asked'; exit 1`);
  const { home, editor } = await start("", { "a.py": "" }, { ...BARE, prepare });
  expect(home.exists("asked")).toBe(false);
  await editor.get("vim.fn.has('python3')");
  expect(home.exists("asked")).toBe(true);
});
