import { expect, test } from "vitest";
import { Home } from "../support/home.ts";

const object = (count, value) =>
  JSON.stringify(Object.fromEntries(Array.from({ length: count }, (_, at) => [`n${at}`, value(at)])));
const snippets = (count, size = 40) =>
  object(count, (at) => ({ prefix: `p${at}`, body: [`\${1:a} ${"x".repeat(size)}`, "$0"] }));
const nested = (depth) => `${'{"a":'.repeat(depth)}1${"}".repeat(depth)}`;
const body = (text) => JSON.stringify({ deep: { prefix: "d", body: text }, fine: { prefix: "f", body: "fine" } });

test.each([
  ["snippets/all.json", "22 MB", () => snippets(22_000, 1000), /larger than the limit of 4 MiB/],
  ["snippets/all.json", "deep JSON", () => nested(20_000), /nests deeper than the limit of 16/],
  [
    "snippets/all.json",
    "deep placeholders",
    () => body(`${"${1:".repeat(2000)}${"}".repeat(2000)}`),
    /"deep" nests placeholders deeper than the limit of 32/,
  ],
  [
    "snippets/all.json",
    "a long body",
    () => body(`${"${1:".repeat(20_000)}${"}".repeat(20_000)}`),
    /"deep" is longer than the limit of 64 KiB/,
  ],
  [
    "snippets/all.json",
    "many prefixes",
    () => JSON.stringify({ a: { body: "a", prefix: Array(60_000).fill("p") } }),
    /limit of 50000 snippets/,
  ],
  ["lazy-lock.json", "5,000 bad entries", () => object(5000, () => 1), /more entries than the limit of 2000/],
  ["lazy-lock.json", "2 MB", () => object(1, () => "x".repeat(2e6)), /larger than the limit of 1 MiB/],
  ["lazy-lock.json", "deep JSON", () => nested(100), /nests deeper than the limit of 8/],
  ["choices.json", "2 MB", () => object(1, () => "x".repeat(2e6)), /larger than the limit of 1 MiB/],
  ["choices.json", "deep JSON", () => nested(20_000), /nests deeper than the limit of 8/],
  ["init.lua", "5 MB", () => `--${"x".repeat(5e6)}`, /larger than the limit of 4 MiB/],
  ["init.lua", "deep tables", () => `return ${"{".repeat(20_000)}`, /too many syntax levels/],
])("%s with %s is refused by name", (name, _, text, said) => {
  const home = new Home();
  const file = home.custom(name, text());
  const rows = JSON.parse(home.floe("check", "--json").stdout);
  expect(rows).toMatchObject([{ file, message: expect.stringMatching(said) }]);
});

test("the snippets of other files are still offered beside those that pass a limit", async () => {
  const home = new Home();
  for (const name of ["a", "b", "c"]) home.custom(`snippets/lua/${name}.json`, snippets(3000, 1000));
  home.custom("snippets/text.json", body(`${"${1:".repeat(2000)}`));
  const editor = await home.open(["a.txt"]);
  expect((await editor.problems()).map(({ message }) => message)).toEqual([
    expect.stringMatching(/lua\/c\.json: it is left out.*8 MiB/),
    expect.stringMatching(/text\.json: "deep" nests/),
  ]);
  await editor.keys("if");
  await editor.sees(/f +Snippet/);
});

test.each([
  ["lazy-lock.json", object(1500, () => 1)],
  ["snippets/all.json", object(1500, () => ({ body: 1 }))],
])("%s tells only its first twenty mistakes one by one", (name, text) => {
  const home = new Home();
  home.custom(name, text);
  expect(JSON.parse(home.floe("check", "--json").stdout)).toHaveLength(21);
});

const INSTRUCTIONS = `
  local module, call = ...
  local count = 0
  jit.off()
  jit.flush()
  debug.sethook(function() count = count + 1 end, "", 100)
  require(module)[call](select(3, ...))
  debug.sethook()
  return count`;

test.each([
  ["snippets/all.json", (scale) => snippets(500 * scale), "floe.modules.features.snippets.library", "refresh"],
  [
    "lazy-lock.json",
    (scale) => object(150 * scale, () => ({ branch: "main", commit: "a".repeat(40) })),
    "floe.install.lock_file",
    "readLock",
  ],
  ["lazy-lock.json", (scale) => object(150 * scale, () => 1), "floe.install.lock_file", "readLock"],
  [
    "choices.json",
    (scale) => `{"version":1,"modules":${object(100 * scale, () => true)}}`,
    "floe.config.choices",
    "savedChoices",
  ],
])("ten times as much of %s is about ten times the work", async (name, text, module, call) => {
  const home = new Home();
  const editor = await home.open();
  const work = [];
  for (const scale of [2, 1, 10]) {
    home.custom(name, text(scale));
    work.push(await editor.lua(INSTRUCTIONS, module, call));
  }
  expect(work[2] / work[1]).toBeGreaterThan(3);
  expect(work[2] / work[1]).toBeLessThan(12);
});
