// Writes what a distribution did for its users as plain lines, and names what their files ask of it in vain.
import { Dict, entries } from "../../base/table";
import { capture } from "../../base/text";
import { anyCode, Arrangement, Contents, eachLine } from "./kind";

export const KEYS = "modules/imported_keys.lua";

export type Key = [modes: string, lhs: string, rhs: string, name: string, more?: string];

export const command = (lhs: string, text: string, name: string, more?: string): Key => [
  "n",
  lhs,
  `<Cmd>${text}<CR>`,
  name,
  more,
];

export const COMMON_KEYS: Key[] = [
  ...entries({ h: "to the left", j: "below", k: "above", l: "to the right" }).map(([letter, side]): Key => [
    "n",
    `<C-${letter}>`,
    `<C-w>${letter}`,
    `Window ${side}`,
  ]),
  ["n", "<leader>/", "gcc", "Toggle the comment", "remap = true"],
  ["x", "<leader>/", "gc", "Toggle the comment", "remap = true"],
];

/** `options` is written `name=value`, with Lua's values. */
export function addOptions(into: Arrangement, owner: string, options: string, ...more: string[]): void {
  const lines = vim.split(options, " ").map((each) => `vim.o.${string.gsub(each, "=", " = ", 1)[0]}`);
  into.before.push(`-- ${owner}'s habits. Delete a line to have Floe's.`, ...lines, ...more);
}

/**
 * `aliases` gives, for each of the distribution's keys, the one of Floe's that does the same.
 * `lost` are its other keys, parted by blanks, with `_` for the leader.
 */
export function addKeys(into: Arrangement, owner: string, keys: Key[], aliases: Dict<string>, lost: string): void {
  const names = table.concat(vim.split(string.gsub(lost, "_", "<leader>")[0], " "), ", ");
  into.remarks.push(`${owner}'s usual keys are in ${KEYS}. These are gone, or are now Floe's: ${names}.`);
  const quoted = (text: string): string => vim.inspect(text);
  function bind([modes, lhs, rhs, name, more]: Key): string {
    const mode = modes === "n" ? [] : [`mode = ${vim.inspect(vim.split(modes, ""))}`];
    const fields = [quoted(lhs), quoted(rhs), `name = ${quoted(name)}`, ...mode, ...(more === undefined ? [] : [more])];
    return `    { ${table.concat(fields, ", ")} },`;
  }
  const lines = [
    "-- Written by `floe import`, and yours to edit. Delete a line to have Floe's key there.",
    "return {",
    `  description = "${owner}'s keys",`,
    "  overrides = true,",
    "  -- Each of these does what Floe's key on its right does.",
    "  aliases = {",
    ...entries(aliases).map(([lhs, floes]) => `    [${quoted(lhs)}] = ${quoted(floes)},`),
    "  },",
    "  binds = {",
    ...keys.map((key) => bind(key)),
    "  },",
    "}",
  ];
  into.files[KEYS] = { from: "init.lua", text: `${table.concat(lines, "\n")}\n` };
}

/** By its Lua module: the line that brings a plugin which the distributions had, and people's code calls with no spec. */
const BROUGHT: Dict<string> = {
  aerial: "Ice.modules.outline.enabled = true",
  cmp: 'Ice.roles.completion = "nvim-cmp"',
  dap: "Ice.modules.debug.enabled = true",
  lspkind: 'Ice.plugins.lspkind = { "onsails/lspkind.nvim", lazy = true }',
  luasnip: 'Ice.plugins.luasnip = { "L3MON4D3/LuaSnip", lazy = true }',
  menu: 'Ice.plugins.menu = { "nvzone/menu", lazy = true }',
  notify: 'Ice.plugins.notify = { "rcarriga/nvim-notify", lazy = true }',
  "null-ls": 'Ice.plugins["none-ls"] = { "nvimtools/none-ls.nvim" }',
  resession: 'Ice.plugins.resession = { "stevearc/resession.nvim", lazy = true, opts = {} }',
  "smart-splits": 'Ice.plugins["smart-splits"] = { "mrjones2014/smart-splits.nvim", lazy = true }',
  snacks: 'Ice.roles.picker = "snacks"',
};

export function addPlugins(found: Contents, into: Arrangement, modules: string[]): void {
  for (const name of modules) {
    const own = vim.pesc(name);
    const called = anyCode(found, `require[%s(]*["']${own}["'._]`, `["']nvim%-${own}["']`);
    const specified = name === "null-ls" && anyCode(found, "/n[ou][nl][el]%-ls%.nvim");
    if ((called || (name === "snacks" && anyCode(found, "%f[%w_]Snacks%."))) && !specified)
      into.before.push(BROUGHT[name] as string);
  }
}

/** Lists each line that requires one of the distribution's Lua modules, or a function of one, that Floe does not have. */
export function nameLacking(
  found: Contents,
  into: Arrangement,
  prefixes: string[],
  offers: (name: string, field?: string) => boolean,
): void {
  eachLine(found, (place, code) => {
    for (const [name = "", rest = ""] of string.gmatch(code, "require[%s(]*[\"']([%w_.-]+)[\"']%s*%)?([.%w_]*)")) {
      const field = capture(rest, "^%.([%w_]+)");
      const own = found.lua[`lua/${string.gsub(name, "%.", "/")[0]}.lua`] !== undefined;
      if (!own && prefixes.includes(capture(name, "^[^.]*") ?? "") && !offers(name, field))
        into.hands.push(`${place}: Floe has no ${name}${field === undefined ? "" : `.${field}`}, so this does nothing`);
    }
  });
}
