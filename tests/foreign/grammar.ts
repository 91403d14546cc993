// Sets of lazy.nvim specs, from the whole grammar, as Lua. Each set has plugins of its own, so one editor can run many.
import fc from "fast-check";

export const LETTERS = ["a", "b", "c", "d", "e"];

const rarely = (arbitrary, freq = 4) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: freq }, { arbitrary, weight: 1 });
const oneOf = (...values) => fc.constantFrom(...values);

// `$` stands for the set, and `@` for the plugin. Functions log what they are given.
const given = (field) => `function(plugin, value) note("@", "${field}", plugin.name, plugin.dir, value)`;
const KEYS = [
  `"<F2>@"`,
  `{ "<F2>@" }`,
  `{ "<F2>@", function() log("@", "spec's F2") end }`,
  `{ "<F3>@", "<Cmd>lua log('@', 'F3')<CR>", desc = "three" }`,
  `{ "<F3>@", function() return "<Cmd>lua log('@', 'expr')<CR>" end, expr = true }`,
  `{ "<F3>@", "<F2>@", remap = true }`,
  `{ "<F3>@", "<Nop>" }`,
  `{ "<F3>@", false }`,
  `{ "<F3>@", vim.NIL }`,
  `{ "<F4>@", function() log("@", "F4", vim.fn.mode()) end, mode = { "n", "x" } }`,
  `{ "<F4>@", false, mode = "x" }`,
  `{ "<F5>@", function() log("@", "F5") end, ft = "$" }`,
  `"<F6>$"`,
];
const OPTS = [
  "{}",
  "{ n = 1, list = { 1, 2 }, deep = { x = 1, list = { 'p' } } }",
  "{ n = 2, list = { 3 }, deep = { y = 2, list = { 'q' } } }",
  "{ list = {}, deep = vim.NIL }",
  "{ deep = { 'a', 'list' }, mixed = { 1, named = true } }",
  "{ 'top', 'list' }",
  "false",
  `${given("opts")} value.touched = true end`,
  `${given("opts")} return { fresh = { 1 } } end`,
];

const fields = {
  lazy: rarely(oneOf("true", "false")),
  event: rarely(
    oneOf(
      `"User $One"`,
      `{ "User $One", "User $Two" }`,
      `{ { event = "User", pattern = { "$Two" } } }`,
      `{ { event = { "BufReadPost", "BufNewFile" }, pattern = "*.$" } }`,
      `"BufReadPre *.$"`,
      `"VeryLazy"`,
      "{}",
      "false",
      `${given("event")} return { "User $Two" } end`,
    ),
    3,
  ),
  cmd: rarely(oneOf(`"Run@"`, `{ "Run@" }`, `${given("cmd")} return "Run@" end`, "false")),
  ft: rarely(oneOf(`"$"`, `{ "$", "other" }`, `${given("ft")} table.insert(value, "$") end`), 6),
  keys: rarely(
    fc.oneof(
      { weight: 4, arbitrary: fc.array(oneOf(...KEYS), { maxLength: 3 }).map((keys) => `{ ${keys.join(", ")} }`) },
      { weight: 1, arbitrary: oneOf(`"<F2>@"`, "false", `function(_, keys) return { ${KEYS[3]}, keys[1] } end`) },
    ),
    2,
  ),
  opts: rarely(oneOf(...OPTS), 1),
  opts_extend: rarely(oneOf(`{ "list" }`, `{ "deep.list", "list" }`), 5),
  config: rarely(
    oneOf("true", `${given("config")} end`, `function(plugin) log("@", "config", plugin.url, plugin.pin) end`),
    2,
  ),
  init: rarely(oneOf(`function(plugin) note("@", "init", plugin.name, plugin.dir) end`)),
  main: rarely(oneOf(`"@.other"`), 9),
  cond: rarely(oneOf("true", "false", "function(plugin) return plugin.name ~= nil end", "function() end"), 14),
  enabled: rarely(oneOf("true", "false", "function() return true end", "function() end"), 9),
  optional: rarely(oneOf("true", "true", "false"), 6),
  module: rarely(oneOf("false"), 14),
  pin: rarely(oneOf("true"), 9),
  name: rarely(oneOf(`"@-renamed"`), 19),
};

const SOURCES = [`"me/@"`, `"me/@"`, `"me/@"`, `"https://github.com/me/@.git"`, `url = "https://github.com/me/@.git"`];

/** A spec for a plugin from `first` on. Those inside it are for later ones, since lazy.nvim leaves a cycle's order to chance. */
function spec(first, depth) {
  return fc.integer({ min: first, max: LETTERS.length - 1 }).chain((index) => {
    const inside = depth > 0 && index < LETTERS.length - 1 ? list(index + 1, depth - 1, 2) : fc.constant(undefined);
    return fc.record({
      index: fc.constant(index),
      short: rarely(fc.constant(true)),
      source: oneOf(...SOURCES),
      fields: fc.record(fields),
      dependencies: rarely(inside, 1),
      specs: rarely(inside, 6),
    });
  });
}

function list(first, depth, maxLength) {
  const shape = oneOf("flat", "flat", "bare", "nested", "function");
  return fc.record({ shape, items: fc.array(spec(first, depth), { minLength: 1, maxLength }) });
}

export const specSet = fc.record({
  files: fc.array(fc.record({ specs: list(0, 2, 3), imported: fc.boolean() }), { minLength: 1, maxLength: 3 }),
  priorities: fc.shuffledSubarray([10, 40, 60, 70, 1000], { minLength: 5 }),
  steps: fc.shuffledSubarray(
    [
      "One",
      "Two",
      "edit",
      "F6",
      ...LETTERS.flatMap((letter) =>
        ["F2", "F3", "F4", "xF4", "F5", "cmd", "require"].map((step) => `${step} ${letter}`),
      ),
    ],
    { minLength: 20 },
  ),
});

let imports = 0;

function specText(node, set, name, parent) {
  const plugin = name + LETTERS[node.index];
  if (node.short) return `"me/${plugin}"`;
  const { enabled, ...rest } = node.fields;
  // Where two switches inside other specs meet, lazy.nvim takes them in the order of a hash table.
  const all = parent === undefined || parent.index === 0 ? { ...rest, enabled } : rest;
  const own = Object.entries(all).filter(([, value]) => value !== undefined);
  const parts = [
    node.source,
    `priority = ${set.priorities[node.index]}`,
    ...own.map(([field, value]) => `${field} = ${value}`),
  ];
  const text = parts.join(", ").replaceAll("@", plugin).replaceAll("$", name);
  const inside = ["dependencies", "specs"].filter((field) => node[field]);
  return `{ ${[text, ...inside.map((field) => `${field} = ${listText(node[field], set, name, node)}`)].join(", ")} }`;
}

export function listText({ shape, items }, set, name, parent) {
  const texts = items.map((item) => specText(item, set, name, parent));
  if (shape === "bare" && texts.length === 1 && (parent || !items[0].short)) return texts[0];
  const flat = `{ ${texts.join(",\n")} }`;
  if (shape === "function") return `{ { name = "import ${imports++}", import = function() return ${flat} end } }`;
  return shape === "nested" ? `{ {}, { ${flat} } }` : flat;
}
