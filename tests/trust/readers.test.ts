// Seeded properties of the readers that take other people's files.
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Home } from "../support/home.ts";

const SEEDED = { seed: 20261218, numRuns: 300 };

const word = fc.string({ unit: fc.constantFrom(...'ab1 /*,"\\[]{}\né😀'), maxLength: 8 });
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    word,
    fc.integer(),
    fc.boolean(),
    fc.array(tie("value"), { maxLength: 4 }),
    fc.dictionary(word, tie("value"), { maxKeys: 4 }),
  ),
}));
const FILLERS = ["", " ", "\r\n", "\t", '// a "comment", [\n', "/* } , */", "/**/", "//\r"];

/** A value as JSONC, with a filler between any two tokens and sometimes a trailing comma. */
function written(given, choices) {
  let at = 0;
  const pick = () => choices[at++ % choices.length];
  const gap = () => FILLERS[pick() % FILLERS.length];
  const list = (open, items, close) =>
    `${open}${gap()}${items.join(`,${gap()}`)}${items.length > 0 && pick() % 2 ? "," : ""}${gap()}${close}`;
  function write(each) {
    if (Array.isArray(each)) return list("[", each.map(write), "]");
    if (typeof each !== "object") return JSON.stringify(each) + gap();
    return list(
      "{",
      Object.entries(each).map(([key, item]) => `${JSON.stringify(key)}${gap()}:${gap()}${write(item)}`),
      "}",
    );
  }
  return gap() + write(given);
}

const PARSE = `local value, failure = require("floe.base.json").parseJsonc(..., 16)
  return { json = value ~= nil and vim.json.encode(value) or nil, failure = failure or false }`;
const choices = fc.array(fc.nat(), { minLength: 1, maxLength: 30 });

test("JSONC gives the value that was written, whatever comments and commas stand in it", async () => {
  const editor = await new Home().open();
  await fc.assert(
    fc.asyncProperty(value, choices, async (given, picks) => {
      const { json } = await editor.lua(PARSE, written(given, picks));
      expect(JSON.parse(json)).toEqual(JSON.parse(JSON.stringify(given)));
    }),
    SEEDED,
  );
});

test("JSONC that is cut short is a failure on one of its lines", async () => {
  const editor = await new Home().open();
  await fc.assert(
    fc.asyncProperty(value, choices, fc.nat(), async (given, picks, cut) => {
      const points = [...`[${written(given, picks)}\n]`];
      const text = points.slice(0, 1 + (cut % (points.length - 1))).join("");
      const { failure } = await editor.lua(PARSE, text);
      expect(failure.line).toBeGreaterThan(0);
      expect(failure.line).toBeLessThanOrEqual(text.split("\n").length);
    }),
    SEEDED,
  );
});

const EXPAND = `local snippets = require("floe.modules.features.snippets.body")
  if snippets.fault(...) then return false end
  -- Only the text counts here. A choice's menu takes Insert mode, and the keys that select a field would pile up.
  vim.fn.complete, vim.api.nvim_feedkeys = function() end, function() end
  vim.snippet.stop()
  vim.cmd("enew! | setlocal noexpandtab noswapfile bufhidden=wipe")
  vim.snippet.expand(snippets.translate((...)))
  return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, false), "\\n")`;

test("any snippet body is either refused or expands", async () => {
  const editor = await new Home().open();
  const piece = fc.constantFrom(
    ..."$ { } \\ | , : / a é".split(" "),
    "\n",
    "$1",
    "$0",
    "${1:",
    "${2:",
    "${0:",
    "${1|",
    "${2|",
    "|}",
    "${NAME:",
    "$NAME",
    "${TM_FILENAME}",
    "${10}",
    "$01",
  );
  await fc.assert(
    fc.asyncProperty(fc.array(piece, { minLength: 1, maxLength: 12 }), async (pieces) => {
      const body = pieces.join("");
      const text = await editor.lua(EXPAND, body);
      expect(typeof text).toBe(/\$\{\w+\//.test(body.replace(/\\[^]/g, "")) ? "boolean" : "string");
    }),
    { ...SEEDED, numRuns: 1500 },
  );
});

test("a snippet expands to its text and its placeholders' text, however they nest", async () => {
  const editor = await new Home().open();
  const text = fc.string({ unit: fc.constantFrom(..."ab $}{\\|,:é"), minLength: 1, maxLength: 5 });
  const { parts } = fc.letrec((tie) => ({
    parts: fc.array(fc.oneof({ maxDepth: 4 }, text, tie("parts")), { minLength: 1, maxLength: 3 }),
  }));
  await fc.assert(
    fc.asyncProperty(parts, async (tree) => {
      let id = 0;
      const write = (part) =>
        typeof part === "string" ? part.replace(/[$}\\]/g, "\\$&") : `\${${++id}:${part.map(write).join("")}}`;
      expect(await editor.lua(EXPAND, tree.map(write).join(""))).toBe(tree.flat(Infinity).join(""));
    }),
    SEEDED,
  );
});

const path = fc
  .array(fc.string({ unit: fc.constantFrom(..."abc é-"), minLength: 1, maxLength: 60 }), { minLength: 1, maxLength: 4 })
  .map((steps) => steps.join("/"));
const entry = fc.oneof(
  fc.record({
    path,
    kind: fc.constant("file"),
    executable: fc.boolean(),
    content: fc.oneof(
      fc.string(),
      fc.constantFrom(511, 512, 513).map((size) => "x".repeat(size)),
    ),
  }),
  fc.record({ path, kind: fc.constant("link"), executable: fc.constant(true), content: path }),
  fc.record({ path, kind: fc.constant("folder"), executable: fc.constant(true), content: fc.constant("") }),
);

const WRITE = `local tar, file, entries = require("floe.lifecycle.bundle.tar"), ...
  local out = io.open(file, "wb")
  for _, entry in ipairs(entries) do out:write(tar.encode(entry)) end
  out:write(tar.END)
  out:close()`;
const READ = `local found = {}
  local ok, cause = pcall(require("floe.lifecycle.bundle.verify").eachEntry, ..., function(entry) found[#found + 1] = entry end)
  return ok and found or cause`;

test("an archive gives back its entries, to Floe and to tar, and is refused if cut short or damaged in its header", async () => {
  const home = new Home();
  const editor = await home.open();
  const file = join(home.base, "a.tar");
  await fc.assert(
    fc.asyncProperty(
      fc.array(entry, { minLength: 1, maxLength: 5 }),
      fc.nat(),
      fc.integer({ min: 1, max: 255 }),
      async (entries, at, change) => {
        await editor.lua(WRITE, file, entries);
        expect(await editor.lua(READ, file)).toEqual(entries);
        const listed = execFileSync("tar", ["--list", "--quoting-style=literal", "--file", file], { encoding: "utf8" });
        expect(listed).toBe(entries.map((each) => `${each.path}\n`).join(""));

        const bytes = fs.readFileSync(file);
        fs.writeFileSync(file, bytes.subarray(0, at % bytes.length));
        expect(await editor.lua(READ, file)).toBe("it is cut short");
        // The last two bytes of the checksum's field are padding.
        bytes[[154, 155].includes(at % 512) ? 0 : at % 512] ^= change;
        fs.writeFileSync(file, bytes);
        expect(await editor.lua(READ, file)).toBe("it is damaged, or is not a bundle");
      },
    ),
    { ...SEEDED, numRuns: 150 },
  );
});
