// Floe's reading of a config file's keys, against real parsers: it may give up on a text, but never miss a key.
import fc from "fast-check";
import * as TOML from "smol-toml";
import { expect, test } from "vitest";
import * as YAML from "yaml";
import { Home } from "../support/home.ts";
import { sampling } from "../support/seeds.ts";

const word = fc.constantFrom("a", "b", "plugins", "x y", "a.b", "é", "-d", "1");
const text = fc.oneof(
  word,
  fc.constantFrom("", "plugins: x", "a\nplugins = 1\n", "# b", "it's", '"""', "[a]", "{", "// a", "/* b", "*/", "\\"),
);
const { table } = fc.letrec((tie) => ({
  table: fc.dictionary(word, tie("item"), { maxKeys: 4, noNullPrototype: true }),
  item: fc.oneof({ maxDepth: 3 }, text, fc.nat(9), fc.boolean(), tie("table"), fc.array(tie("item"), { maxLength: 3 })),
}));

const FORMATS = {
  json: { parse: JSON.parse, writers: [JSON.stringify, (value) => JSON.stringify(value, null, "\t")] },
  toml: { parse: TOML.parse, writers: [TOML.stringify] },
  yaml: {
    parse: (source) => YAML.parse(source, { logLevel: "error", uniqueKeys: false }),
    writers: [
      (value) => JSON.stringify(value, null, 2),
      (value) => YAML.stringify(value, { aliasDuplicateObjects: false }),
      (value) => YAML.stringify(value, { aliasDuplicateObjects: false, indentSeq: false, indent: 4 }),
    ],
  },
};

const pathsOf = (value, above = []) =>
  Array.isArray(value)
    ? value.flatMap((item) => pathsOf(item, above))
    : value !== null && typeof value === "object" && !(value instanceof Date)
      ? Object.entries(value).flatMap(([key, item]) => [[...above, key], ...pathsOf(item, [...above, key])])
      : [];

const READ = `
local texts, format = ...
return vim.tbl_map(function(text)
  local settings = require("floe.trust.configs.formats").settingsOf(text, format)
  return settings and vim.tbl_map(function(setting) return setting[1] end, settings) or false
end, texts)`;

/** Quotes within a key, escapes, and words that YAML takes for values, are spelled otherwise by a parser. */
const comparable = (keys) => keys.every((key) => /^(?!null$|true$|false$|[-.]?\d)[\w é.-]+$/.test(key));
const spelled = (paths) => new Set(paths.filter(comparable).map((keys) => keys.join("\n")));
const withParents = (paths) => paths.flatMap((keys) => keys.map((_, index) => keys.slice(0, index + 1)));

const SPLINTERS = [
  "\n",
  " ",
  "  ",
  "\t",
  "#",
  " #",
  ":",
  ": ",
  "- ",
  '"',
  "'",
  "\\",
  "|",
  "{",
  "}",
  "[",
  "]",
  ",",
  "=",
];
const edits = fc.array(
  fc.tuple(fc.nat(999), fc.nat(2), fc.constantFrom("", "&a ", "*a", "? ", "---\n", ...SPLINTERS)),
  {
    minLength: 1,
    maxLength: 3,
  },
);

test.each(Object.keys(FORMATS))("the keys of %s are those that a real parser finds", async (format) => {
  const { parse, writers } = FORMATS[format];
  const editor = await new Home().open();
  const samples = fc.sample(fc.tuple(table, fc.constantFrom(...writers), edits), sampling(21, 3000));

  const sound = samples.map(([value, write]) => write(value));
  for (const [index, found] of (await editor.lua(READ, sound, format)).entries()) {
    expect(found, sound[index]).not.toBe(false);
    expect(spelled(withParents(found)), sound[index]).toEqual(spelled(pathsOf(samples[index][0])));
  }

  const damage = (source, [place, cut, put]) => {
    const at = place % (source.length + 1);
    return source.slice(0, at) + put + source.slice(at + cut);
  };
  const damaged = samples.map(([, , changes], index) => changes.reduce(damage, sound[index]));
  let compared = 0;
  for (const [index, found] of (await editor.lua(READ, damaged, format)).entries()) {
    let real;
    try {
      real = spelled(pathsOf(parse(damaged[index])));
    } catch {
      continue;
    }
    if (found === false || found.flat().some((key) => key.includes("\\"))) continue;
    compared++;
    const ours = spelled(withParents(found));
    expect(
      [...real].filter((path) => !ours.has(path)),
      damaged[index],
    ).toEqual([]);
  }
  expect(compared).toBeGreaterThan(samples.length / 20);
});

test("a file is harmless only if each of its keys is listed", async () => {
  const editor = await new Home().open();
  const cases = [
    ["a.json", { harmless: "a b.c" }, '{ "a": { "z": 1 }, "b": { "c": [1] }, /* "d": 1 */ }', true],
    ["a.json", { harmless: "a b.c" }, '{ "b.c": 1, "b": {} }', true],
    ["a.json", { harmless: "a b.c" }, '{ "b": "text" }', false],
    ["a.json", { harmless: "b.c" }, '{ "b": { "d": 1 }, "b": { "c": 1 } }', false],
    ["a.json", { harmless: "a" }, '"./module.js"', false],
    ["a.json", { harmless: "a" }, '{ "a": 1 } { "b": 1 }', false],
    ["a.json", { harmless: "a" }, '{ // \r"b": 1,\n "a": 1 }', false],
    ["a.json", { harmless: "a" }, '\ufeff{\r\n"a": 1\r\n}\r\n', true],
    ["a.json", { harmless: "a" }, "", true],
    ["a.json", { harmless: "l.*.indent" }, '{ "l": { "x": { "indent": 1 } } }', true],
    ["a.json", { harmless: "l.*.indent" }, '{ "l": { "x.indent": { "command": "x" } } }', false],
    [
      "a.json",
      { harmless: "semi", within: "prettier" },
      '{ "scripts": { "x": "y" }, "prettier": { "semi": 1 } }',
      true,
    ],
    ["a.json", { harmless: "semi", within: "prettier" }, '{ "prettier": "./x.js" }', false],
    ["a.json", { harmless: "semi", within: "prettier" }, '{ "pr\\u0065ttier": { "plugins": ["x"] } }', false],
    ["a.yml", { harmless: "parser=css|html" }, "# why\nparser: css # why\n", true],
    ["a.yml", { harmless: "parser=css|html" }, "parser: ./css\n", false],
    ["a.yml", { harmless: "parser=css|html" }, "parser: css\n  html\n", false],
    ["a.yml", { harmless: "a" }, "a: &x\n  plugins: 1\n<<: *x\n", false],
    ["a.yml", { harmless: "a" }, "a: !!js/function x\n", false],
    ["a.yml", { harmless: "a" }, "a: 1\n---\na: 1\n", false],
    ["a.toml", { harmless: "strict", within: "tool.mypy" }, '[tool.x]\ny = """\n[tool.mypy]\nz = 1\n"""\n', true],
    ["a.toml", { harmless: "strict", within: "tool.mypy" }, 'tool = { "mypy".plugins = ["x"] }\n', false],
    ["a.cfg", { harmless: "ignore", within: "flake8*" }, "[flake8]\nignore =\n  E1\n  [x]\n[tox]\na = b\n", true],
    ["a.cfg", { harmless: "ignore", within: "flake8*" }, "[flake8:local-plugins]\nextension = x\n", false],
    ["a.cfg", { harmless: "ignore", within: "flake8*" }, "[DEFAULT]\nextension = x\n", false],
    [".rc", { harmless: "a" }, "a: 1\n", false],
    [".rc", { harmless: "a", format: "yaml" }, "a: 1\n", true],
  ];
  for (const [name, rule, source, harmless] of cases)
    expect(await editor.get("require('floe.trust.configs.harmless').isHarmless(...)", source, name, rule), source).toBe(
      harmless,
    );
});
