// The generated pages, held to what a running default editor has.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Home, npmTools, provided, root, upstream } from "../support/home.ts";

const page = (name) => readFileSync(join(root, `docs/${name}.md`), "utf8");
const bare = (cell) => cell.replace(/^(`+) ?([^]*?) ?\1$/, "$2");
const codes = (cell) => (cell === "" ? [] : cell.split(/(?<=`), (?=`)/).map(bare));

/** The text under the first heading that starts so, up to the next one of its rank. */
function part(text, heading) {
  const rank = heading.split(" ")[0];
  return text.slice(text.indexOf(`\n${heading}`) + 1).split(`\n${rank} `)[0];
}

/** The cells of each table row that starts with code. */
const rowsOf = (text) =>
  text
    .split("\n")
    .filter((line) => line.startsWith("| `"))
    .map((line) => line.split(/(?<!\\)\|/).slice(1, -1))
    .map((cells) => cells.map((cell) => cell.trim().replaceAll("\\|", "|")))
    .map(([first, ...rest]) => [bare(first), ...rest]);

const keysIn = (text) =>
  rowsOf(text).flatMap(([lhs, modes, does, where]) => modes.split(" ").map((mode) => ({ lhs, mode, does, where })));

/** The mappings, global or of this buffer, as "mode lhs: description". which-key's are its way to the hints. */
const MAPPED = `local found = {}
  for mode in ("nxsoict"):gmatch(".") do
    for _, map in ipairs(... and vim.api.nvim_buf_get_keymap(0, mode) or vim.api.nvim_get_keymap(mode)) do
      if map.desc and not map.lhs:find("^<Plug>") and not map.desc:find("which%-key%-trigger") then
        table.insert(found, ("%s %s: %s"):format(mode, vim.fn.keytrans(vim.keycode(map.lhs)), map.desc))
      end
    end
  end
  return found`;

/** The page's keys, spelt as MAPPED has them. */
const spelt = (editor, keys) =>
  editor.lua(
    `return vim.tbl_map(function(key)
      return ("%s %s: %s"):format(key.mode, vim.fn.keytrans(vim.keycode(key.lhs)), key.does)
    end, ...)`,
    keys,
  );

const without = (list, others) => list.filter((each) => !others.includes(each));
const DEFAULTS = keysIn(part(page("keys"), "## Default keys"));

async function started(options, args) {
  const home = new Home({ plugins: true, ...options });
  const editor = await home.open(args);
  await editor.settle();
  return { home, editor };
}

upstream("the default keys of keys.md are the mappings that a default editor has and plain Neovim lacks", async () => {
  const { home, editor } = await started();
  const script = `io.write(vim.json.encode((function(...) ${MAPPED} end)(false)))`;
  const stock = JSON.parse(home.run(provided.nvim, ["--clean", "-l", home.write("stock.lua", script)]).stdout);
  const global = DEFAULTS.filter(({ where }) => where === "");
  const listed = await spelt(editor, global);
  expect(listed).toEqual(expect.arrayContaining(["n <Space>w: write file", "n <Space>ff: Files"]));
  expect(without(await editor.lua(MAPPED, false), stock).sort()).toEqual(listed.sort());
});

upstream("the keys that keys.md gives a filetype are there", async () => {
  const { editor } = await started();
  const typed = DEFAULTS.filter(({ where }) => where.startsWith("`"));
  const filetypes = new Set(typed.flatMap(({ where }) => codes(where)));
  expect(filetypes).toContain("html");
  for (const filetype of filetypes) {
    await editor.command(`enew | setfiletype ${filetype}`);
    const own = typed.filter(({ where }) => codes(where).includes(filetype));
    const listed = await spelt(editor, own);
    await expect.poll(async () => without(listed, await editor.lua(MAPPED, true)), { message: filetype }).toEqual([]);
  }
});

upstream("the keys that keys.md gives a server are those that a real one brings", async () => {
  const { home, editor } = await started({ custom: "Ice.modules.python.enabled = true", path: [npmTools] });
  await editor.command(`edit ${home.write("a.py", "a = 1\n")}`);
  await editor.poll("vim.fn.maparg('gd', 'n')", { timeout: 60_000 }).not.toBe("");
  const listed = await spelt(editor, [
    ...DEFAULTS.filter(({ where }) => where === "with a server"),
    ...keysIn(part(page("keys"), "### python")),
  ]);
  expect(listed).toContain("n <Space>lr: rename");
  const mapped = await editor.lua(MAPPED, true);
  expect(without(listed, mapped)).toEqual([]);
  expect(without(mapped, listed).filter((key) => /^. (<Space>|,|g)/.test(key))).toEqual([]);
});

for (const [, name] of part(page("keys"), "## Other key sets").matchAll(/^### (.*)/gm)) {
  upstream(`the keys that keys.md gives ${name} are there once it is on`, async () => {
    const { editor } = await started({ custom: `Ice.modules.${name}.enabled = true` });
    const global = keysIn(part(page("keys"), `### ${name}`)).filter(({ where }) => where === "");
    expect(global.length).toBeGreaterThan(3);
    expect(without(await spelt(editor, global), await editor.lua(MAPPED, false))).toEqual([]);
  });
}

upstream("modules.md has every module, its switch, its settings, and the plugins that are there", async () => {
  const { home, editor } = await started();
  const [features, languages] = ["## Features", "## Languages"].map((title) => rowsOf(part(page("modules"), title)));
  const listed = [
    ...features.map(([name, on, description]) => ({ name, kind: "feature", enabled: on === "on", description })),
    ...languages.map(([name, description]) => ({ name, kind: "lang", enabled: name === "lua", description })),
  ];
  const byName = (rows) => Object.fromEntries(rows.map((row) => [row.name, row]));
  expect(byName(JSON.parse(home.floe("modules", "--json").stdout))).toEqual(byName(listed));

  const settings = await editor.lua(`local rows = {}
    for name, module in pairs(Ice.modules) do
      for field, value in pairs(module.settings or {}) do
        table.insert(rows, ("%s.%s = %s"):format(name, field, vim.inspect(value, { newline = " ", indent = "" })))
      end
    end
    return rows`);
  const rows = rowsOf(part(page("modules"), "## Settings"));
  expect(rows.map(([name, field, value]) => `${name}.${bare(field)} = ${bare(value)}`).sort()).toEqual(settings.sort());

  const installed = JSON.parse(home.floe("plugins", "--json").stdout).map(({ name }) => name);
  const plugins = features
    .filter(([, on]) => on === "on")
    .flatMap(([, , , cell]) => [...cell.matchAll(/`(.*?)`(?: \((.*?)\))?/g)].map(([, key, name]) => name ?? key));
  expect(plugins).toContain("telescope.nvim");
  expect(without(plugins, installed)).toEqual([]);

  const keys = features.filter(([, on]) => on === "on").flatMap(([, , , , cell]) => codes(cell));
  const later = keysIn(part(page("keys"), "## With more modules on"));
  const known = [...DEFAULTS, ...later].map(({ lhs }) => lhs);
  expect(keys).toContain("<leader>fg");
  expect(without(keys, known)).toEqual([]);
});

test("commands.md has the verbs and flags that the editor and the shell have", async () => {
  const home = new Home();
  const editor = await home.open();
  const complete = (line) => editor.get("vim.fn.getcompletion(..., 'cmdline')", line);
  const rows = rowsOf(page("commands")).map(([usage, does]) => ({ name: usage.split(" ")[0], usage, does }));
  const outside = (place) => rows.filter(({ does }) => !does.endsWith(`(${place} only)`));
  const inShell = [...home.floe("--help").stdout.matchAll(/^ {2}(\w+)/gm)].map(([, name]) => name);
  expect(inShell).toEqual(outside("editor").map(({ name }) => name));
  expect(await complete("Floe ")).toEqual(outside("shell").map(({ name }) => name));
  for (const { name, usage } of rows)
    expect(await complete(`Floe ${name} --`), name).toEqual((usage.match(/--\w[\w-]*/g) ?? []).sort());
  const aliases = page("commands").match(/(?<=`):Ice\w+/g);
  expect(await editor.get("vim.tbl_map(vim.fn.exists, ...)", aliases)).toEqual([2, 2, 2]);
});

test("reference.md has each field that Ice and its modules have, with its type", async () => {
  const editor = await new Home().open();
  const TYPES = `local found = {}
    local function add(heading, record)
      for field, value in pairs(record) do
        if type(field) == "string" then table.insert(found, { heading, field, type(value) }) end
      end
    end
    add("Ice", Ice)
    add("CompletionKeys", Ice.lsp.keymap.cmp)
    for name, module in pairs(Ice.modules) do
      add("Module", module)
      add("Ice.modules." .. name .. ".settings", module.settings or {})
      for _, server in pairs(module.lsp or {}) do add("Server", server) end
    end
    for _, theme in pairs(Ice.colorschemes) do add("Colorscheme", theme) end
    return found`;
  const SPELLINGS = { string: /string|"/, boolean: /boolean|true|false/, table: /table|\[]|\b[A-Z]/, function: /fun/ };
  const fieldsOf = (heading) => rowsOf(part(page("reference"), `## ${heading}\n`));
  const found = await editor.lua(TYPES);
  const wrong = found.filter(([heading, field, type]) => {
    const row = fieldsOf(heading).find(([name]) => name.replace("?", "") === field);
    return !row || !(SPELLINGS[type] ?? /number/).test(row[1]);
  });
  expect([...new Set(wrong.map(String))]).toEqual([]);
  const present = found.filter(([heading]) => heading === "Ice").map(([, field]) => field);
  const required = fieldsOf("Ice").flatMap(([name]) => (name.endsWith("?") ? [] : [name]));
  expect(required).toContain("modules");
  expect(without(required, present)).toEqual([]);
});
