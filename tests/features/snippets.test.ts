import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { upstream } from "../support/home.ts";
import { start } from "./support.ts";

const SAVED = `// Mine, with a "quote
{
  /* a block, } */
  "Greeting": {
    "prefix": ["greet", "#!x"], // two
    "body": ["héllo \${1:dear \${2:old} friend}, // $TM_FILENAME_BASE,]", "$(pwd) $2$0",],
  },
}
`;
const BODY = "héllo ${1:dear ${2:old} friend}, // $TM_FILENAME_BASE,]\n$(pwd) $2$0";
const one = (prefix, more = {}) => JSON.stringify({ [prefix]: { prefix, body: "x", ...more } });

function open(snippets, { custom = "", plugins = [] } = {}) {
  const prepare = (home) => Object.entries(snippets).forEach(([name, text]) => home.custom(`snippets/${name}`, text));
  return start(custom, { "note.txt": "" }, { plugins, prepare });
}

const offered = (editor, filetype, field = "prefix") =>
  editor.get(
    `vim.tbl_map(function(s) return s.${field} end, require("floe.modules.features.snippets.library").snippetsFor(...))`,
    filetype,
  );

describe.each(["blink", "native", "nvim-cmp"])("in the %s menu", (engine) => {
  upstream("a snippet expands, and one that is added is offered with no restart", async () => {
    const custom = `Ice.roles.completion = "${engine}"`;
    const { home, editor } = await open({ "plaintext.json": SAVED }, { custom, plugins: true });
    await editor.keys("i");
    await editor.settle();
    await editor.keys("gree");
    await editor.sees(/greet/);
    await editor.keys("<Tab>");
    await expect.poll(() => editor.lines()).toEqual(["héllo dear old friend, // note,]", "$(pwd) "]);
    await editor.poll("vim.fn.mode()").toBe("s");
    await editor.keys("you<Esc>");
    await expect.poll(async () => (await editor.lines())[0]).toBe("héllo you, // note,]");

    home.custom("snippets/more.code-snippets", one("#shebang", { body: "added" }));
    await editor.keys("Go#sheb");
    await editor.poll("vim.api.nvim_get_current_line()").toBe("#sheb");
    await editor.settle();
    await editor.sees("#shebang");
    await editor.keys("<Tab>");
    await expect.poll(async () => (await editor.lines()).at(-1)).toBe("added");
    await editor.expectClean();
  });
});

test("a file reads the same however it was saved", async () => {
  const little = Buffer.from(`\ufeff${SAVED}`, "utf16le");
  const forms = {
    a: SAVED,
    b: `\ufeff${SAVED}`,
    c: SAVED.replaceAll("\n", "\r\n"),
    d: little,
    e: Buffer.from(little).swap16(),
    f: SAVED.replaceAll("\n", "\r"),
  };
  const { editor } = await open(
    Object.fromEntries(Object.entries(forms).map(([name, text]) => [`${name}.json`, text])),
  );
  for (const name of Object.keys(forms)) expect(await offered(editor, name, "body"), name).toEqual([BODY, BODY]);
  await editor.expectClean();
});

test("languages come from package.json, the file's name, its folder, or each snippet's scope", async () => {
  const { editor } = await open({
    "package.json":
      '{ "contributes": { "snippets": [{ "language": ["go", "csharp"], "path": ".\\\\lib\\\\python.json" },] } }',
    "lib/python.json": one("listed"),
    "shellscript.json": one("named"),
    "go/web.json": one("folder"),
    "empty.json": "// nothing yet\n",
    "mine.code-snippets": `{ "a": { "prefix": "scoped", "scope": "sh, python", "body": "x" }, "group": ${one("anywhere")} }`,
  });
  expect(await offered(editor, "go")).toEqual(["folder", "listed", "anywhere"]);
  expect(await offered(editor, "cs")).toEqual(["listed", "anywhere"]);
  expect(await offered(editor, "sh")).toEqual(["scoped", "named", "anywhere"]);
  expect(await offered(editor, "python")).toEqual(["scoped", "anywhere"]);
  await editor.expectClean();
});

test("each bad file is a problem with its place and cause, and the rest still work", async () => {
  const { home, editor } = await open({
    "a.json": '{\n// note\n"a": { "body": "x" }\n"b": {} }',
    "b.json": Buffer.from('{\n"a": { "body": "é" } }', "latin1"),
    "c.json": "[1]",
    "d.json": '{ "none": { "prefix": "n" }, "fine": { "body": "x" }, "regex": { "body": "${1/a/b/}" } }',
    "package.json": '{ "contributes": { "snippets": [{ "path": "gone.json" }] } }',
  });
  const problems = (await editor.problems()).map(
    ({ file, line, message }) => `${file.split("/").at(-1)}:${line} ${message}`,
  );
  expect(problems.sort()).toEqual(
    [
      /^a.json:4 .*not valid JSON/,
      /^b.json:2 .*not UTF-8/,
      /^c.json:1 .*one JSON object/,
      /^d.json:1 .*"regex" has a transform/,
      /^d.json:1 .*body of "none"/,
      /^package.json:1 .*gone.json/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
  expect(await offered(editor, "d")).toEqual(["fine"]);
  expect(home.floe("check")).toMatchObject({ status: 1, stdout: expect.stringMatching(/a\.json:4: /) });
});

test("any body is translated into one that Neovim expands", async () => {
  const { editor } = await open({});
  const piece = fc.constantFrom(
    "$",
    "{",
    "}",
    "\\",
    ":",
    "|",
    ",",
    "a",
    "1",
    "2",
    " ",
    "\n",
    "${1:",
    "${2:",
    "${3|",
    "|}",
    "${TM_FILENAME:",
    "é",
  );
  const bodies = fc.sample(
    fc.array(piece, { minLength: 1, maxLength: 10 }).map((parts) => `x${parts.join("")}`),
    { seed: 1, numRuns: 2000 },
  );
  const refused = await editor.lua(
    `local translate = require("floe.modules.features.snippets.body").translate
    return vim.tbl_filter(function(body) return not pcall(require("vim.lsp._snippet_grammar").parse, translate(body)) end, ...)`,
    bodies,
  );
  expect(refused).toEqual([]);
});
