import { join } from "node:path";
import { expect, test } from "vitest";
import { Home, provided } from "../support/home.ts";
import { building, expectOneNotice, noticesAbout, offerPythonGrammar, turnOn } from "../support/languages.ts";

const HIGHLIGHTING = "{ parser = vim.b.ts_highlight == true, regex = vim.b.current_syntax or '' }";
const ONLY_NOTICES = /^(Floe: [ -~]*\n?)+$/;
const NO_SERVERS =
  "Ice.modules.lsp.enabled = false\nIce.modules.format.enabled = false\nIce.modules.completion.enabled = false\n";

/** A home whose mirror has Python's grammar, as npm ships it. */
function withGrammar(change = {}) {
  const home = new Home({ plugins: true });
  home.custom("init.lua", turnOn("python", "go") + NO_SERVERS + offerPythonGrammar(home, home.ownMirror(), change));
  home.write("main.py", "def greet():\n    return 1\n");
  return home;
}

building(
  "[upstream] a parser is built from the mirror when its first file opens, and takes over with no restart",
  async () => {
    const home = withGrammar();
    const editor = await home.open(["main.py"]);
    await editor.sees("building the python parser");
    await editor.poll("vim.b.ts_highlight", { timeout: 100_000 }).toBe(true);
    await editor
      .poll("vim.tbl_map(function(c) return c.capture end, vim.treesitter.get_captures_at_pos(0, 0, 0))")
      .toContain("keyword.function");
    expect(home.exists(join(home.data, "site/parser/go.so"))).toBe(false);
    await editor.expectClean();
    await editor.quit();

    const offline = await home.open(["main.py"], { env: { FLOE_OFFLINE: "1" } });
    expect(await offline.get("vim.b.ts_highlight")).toBe(true);
    expect(await offline.get("require('floe.language.parsers.install').isDue('python')")).toBe(false);
  },
);

building("[upstream] a grammar that does not compile leaves regex highlighting, with one notice", async () => {
  const editor = await withGrammar({ "src/parser.c": "not C" }).open(["main.py"]);
  await expectOneNotice(editor, /no python parser, so regex highlighting stands in/);
  expect(await editor.get(HIGHLIGHTING)).toEqual({ parser: false, regex: "python" });
  expect(await editor.problems()).toEqual([]);
  expect(await editor.messages()).toMatch(ONLY_NOTICES);
});

building("[upstream] a missing compiler is named once, before any clone", async () => {
  const home = withGrammar();
  home.program("git", `echo "$@" >> '${home.base}/git.log'; exec /usr/bin/git "$@"`);
  home.write(`${home.base}/git.log`, "");
  home.env.PATH = home.bin;
  const editor = await home.open(["main.py"]);
  await editor.command("edit other.py | edit main.go");
  await expectOneNotice(editor, /no python parser.*no C compiler/);
  expect(await noticesAbout(editor, /parser/)).toHaveLength(1);
  expect(await editor.get(HIGHLIGHTING)).toEqual({ parser: false, regex: "go" });
  expect(home.read(`${home.base}/git.log`)).not.toMatch(/clone/);
});

// Neovim starts Lua's parser by itself, and Floe starts C's.
test.each(["lua", "c"])("a %s parser that does not match its queries falls back, with one notice", async (language) => {
  const home = new Home({ plugins: provided.upstream || [], custom: turnOn("cpp") + NO_SERVERS });
  home.custom(`queries/${language}/highlights.scm`, "(node_of_a_newer_grammar) @keyword\n");
  const editor = await home.open([home.write(`one.${language}`, "return 1\n")]);
  await editor.command(`edit ${home.write(`two.${language}`, "return 2\n")}`);
  await expectOneNotice(editor, new RegExp(`the ${language} parser is unusable.*node_of_a_newer_grammar`));
  expect(await editor.get(HIGHLIGHTING)).toEqual({ parser: false, regex: language });
  await editor.expectClean();
});

test("a parser file that does not load falls back, with one notice", async () => {
  const home = new Home({ plugins: provided.upstream || [], custom: turnOn("python") + NO_SERVERS });
  home.write(join(home.data, "site/parser/python.so"), "half a file");
  const editor = await home.open([home.write("main.py", "pass\n")]);
  await expectOneNotice(editor, /the python parser is unusable/);
  expect(await editor.get(HIGHLIGHTING)).toEqual({ parser: false, regex: "python" });
  expect(await editor.problems()).toEqual([]);
  expect(await editor.messages()).toMatch(ONLY_NOTICES);
});

test("highlighting follows a change of filetype, and survives :edit", async () => {
  const home = new Home({ custom: NO_SERVERS });
  const editor = await home.open([home.write("main.c", "int x;\n")]);
  const PARSER = "vim.b.ts_highlight and vim.treesitter.highlighter.active[vim.fn.bufnr()].tree:lang()";
  for (const [command, parser] of [
    ["edit", "c"],
    ["set ft=vim", "vim"],
    ["set ft=lua", "lua"],
    ["set ft=c", "c"],
    ["set ft=go", null],
  ]) {
    await editor.command(command);
    expect(await editor.get(PARSER), command).toBe(parser);
  }
  expect(await editor.get(HIGHLIGHTING)).toEqual({ parser: false, regex: "go" });
});

test("a parser that Neovim brings highlights with no install", async () => {
  const home = new Home({ custom: NO_SERVERS });
  const editor = await home.open([home.write("main.c", "int x;\n")]);
  expect(await editor.get("vim.b.ts_highlight")).toBe(true);
  await editor.command("edit init.lua");
  expect(await editor.get("vim.b.ts_highlight")).toBe(true);
});
