// A config for LazyVim: its habits and extras become lines of the entry file, which also runs its lua/config.
import { exists } from "../../../base/fs";
import { parseJsonc } from "../../../base/json";
import { LIMITS } from "../../../base/limits";
import { parseObject } from "../../../base/store";
import { addOnce, Dict, entries, isTable, sortedKeys } from "../../../base/table";
import { matches, readText } from "../../../base/text";
import { BASES } from "../../../foreign/lazyvim/bases";
import { extraOf, meaningOf, noModuleFor, PREFIX } from "../../../foreign/lazyvim/extras";
import { addPlugins } from "../habits";
import { anyCode, Arrangement, codes, Contents, eachLine, Kind, lockOf, OLDER } from "../kind";
import { nameLeftBehind } from "../left_behind";
import { startsLazy, Statement } from "../lua_file";
import { LEFT_BEHIND, REPLACED, UNLIKE } from "./lazyvim_differences";
import { habits, languageHabits, nameDisplaced } from "./lazyvim_habits";

/** Where each extra is named, in their order. */
type Extras = [extra: string, place: string][];

function namedIn(place: string, text: string, into: Extras): void {
  for (const [name] of string.gmatch(text, "[\"'](lazyvim%.plugins%.extras%.[%w_.-]+)[\"']"))
    into.push([extraOf(name as string) as string, place]);
}

/** Adds the extras of lazyvim.json, and returns the version of LazyVim's defaults that it was begun with. */
function readSaved({ folder }: Contents, extras: Extras, hands: string[]): number {
  if (!exists(`${folder}/lazyvim.json`)) return 8;
  const [readable, text] = pcall(readText, `${folder}/lazyvim.json`, undefined, LIMITS.choices.bytes);
  const [saved] = readable ? parseJsonc(text, 8) : [];
  const listed = isTable(saved) ? (saved as { extras?: unknown }).extras : undefined;
  const lines = readable ? vim.split(text, "\n", { plain: true }) : [];
  if (isTable(listed)) {
    for (const name of (listed as unknown[]).map((each) => tostring(each))) {
      const place = `lazyvim.json:${math.max(lines.findIndex((line) => line.includes(`"${name}"`)) + 1, 1)}`;
      // Its first versions had the short names.
      extras.push([extraOf(name) ?? name, place]);
    }
  } else {
    for (const [line, each] of ipairs(lines)) namedIn(`lazyvim.json:${line}`, each, extras);
    const cause = !readable ? text : vim.trim(text) === "" ? "it is empty" : "it has no list of extras that is JSON";
    hands.push(`lazyvim.json:1: ${cause}, so extras may be missing; turn their modules on with :Floe modules`);
  }
  return tonumber(isTable(saved) ? (saved as Dict<unknown>).install_version : undefined) ?? (isTable(listed) ? 7 : 8);
}

/** By `vim.g.lazyvim_<kind>`: each choice's name there, its extra and its plugin. The default is first. */
const CHOICES: Dict<[name: string, extra: string, plugin: string][]> = {
  picker: [
    ["snacks", "editor.snacks_picker", ""],
    ["fzf", "editor.fzf", "fzf-lua"],
    ["telescope", "editor.telescope", "telescope.nvim"],
  ],
  cmp: [
    ["blink.cmp", "coding.blink", "blink.cmp"],
    ["nvim-cmp", "coding.nvim-cmp", "nvim-cmp"],
  ],
  explorer: [
    ["snacks", "editor.snacks_explorer", ""],
    ["neo-tree", "editor.neo-tree", "neo-tree.nvim"],
  ],
};

const hasSpec = (found: Contents, plugin: string): boolean => anyCode(found, `[/"']${vim.pesc(plugin)}["']`);

const isOff = (found: Contents, plugin: string): boolean =>
  anyCode(found, `[/"']${vim.pesc(plugin)}["']%s*,%s*enabled%s*=%s*false`);

const isOlder = (lock: Dict<unknown>): boolean => lock.LazyVim !== undefined && lock["snacks.nvim"] === undefined;

const WITH_TYPESCRIPT = ["lang.angular", "lang.astro", "lang.svelte", "lang.vue"];

/** That of the file's own format, which has been 7 or more since before release 14. */
const savedVersion = ({ folder }: Contents): number =>
  tonumber(parseObject(`${folder}/lazyvim.json`, LIMITS.choices)[0]?.version) ?? 8;

/** By plugin: the extra that it has moved to. Older releases had it for everyone. */
const ONCE_CORE = {
  "dashboard-nvim": "ui.dashboard-nvim",
  LuaSnip: "coding.luasnip",
  "mini.surround": "coding.mini-surround",
  "nvim-treesitter-context": "ui.treesitter-context",
};

/** Others that those releases had, for a config with no lock file to tell. */
const ONCE_USUAL = "dressing.nvim mini.bufremove mini.comment mini.indentscope nvim-notify nvim-spectre vim-illuminate";

/** LazyVim's own plugins that the user's code calls with no spec, and that Floe would not have. */
function calledSpecs(found: Contents): string[] {
  return ["noice.nvim", "mini.ai", "mini.icons", "mini.pairs", "nui.nvim", "persistence.nvim"]
    .filter((name) => anyCode(found, `require[%s(]*["']${vim.pesc(string.gsub(name, "%.nvim$", "")[0])}["'.]`))
    .filter((name) => !hasSpec(found, name))
    .map((name) => `  { "${BASES[name]?.repo}" },`);
}

/** Of each kind LazyVim runs one: that of the global, of an extra, or the default of its day, which the lock shows. */
function choose(found: Contents, extras: string[], globals: Dict<string>, version: number): string[] {
  const lock = lockOf(found);
  const chosen = extras.filter((extra) => !entries(CHOICES).some(([, all]) => all.some((each) => each[1] === extra)));
  for (const [kind, all] of entries(CHOICES)) {
    const old = version < 8 || isOlder(lock);
    const own = kind === "explorer" && hasSpec(found, "neo-tree.nvim") && !isOff(found, "neo-tree.nvim");
    const [, extra = "", plugin = ""] =
      all.find(([name]) => name === globals[kind]) ??
      all.find(([, each]) => extras.includes(each)) ??
      (old ? all.find(([, , each]) => lock[each] !== undefined) : undefined) ??
      all[(old && kind !== "cmp") || own ? 1 : 0] ??
      [];
    // Where the user has a tree of their own, or has switched the choice off, their specs decide.
    const second = kind === "explorer" && hasSpec(found, "nvim-tree.lua") && !isOff(found, "nvim-tree.lua");
    if (!second && (plugin === "" || !isOff(found, plugin))) chosen.push(extra);
  }
  return chosen;
}

/** Turns on what the extras stand for, and returns the specs of those that bring a plugin. */
function takeExtras(found: Contents, extras: string[], into: Arrangement): string[] {
  const specs: string[] = [];
  for (const extra of extras) {
    const { modules = [], roles = {}, plugins = [] } = meaningOf(extra) ?? {};
    // With a spec of their own for its plugin, the module would be a second one.
    const own = extra in REPLACED && hasSpec(found, REPLACED[extra]?.[0] ?? "");
    for (const module of own ? [] : modules) addOnce(into.modules, module);
    for (const [role, provider] of entries(roles)) into.before.push(`Ice.roles.${role} = "${provider}"`);
    // The extra had set the plugin up, so the user's spec need not.
    if (own) specs.push(`  { "${REPLACED[extra]?.[0]}", optional = true, opts = {} },`);
    if (extra === "editor.leap" || plugins.some((name) => name !== "snacks.nvim"))
      specs.push(`  { import = "${PREFIX}${extra}" },`);
  }
  return specs;
}

function nameLosses(found: Contents, named: Extras, into: Arrangement): void {
  for (const [extra, place] of vim.list.unique([...named], ([name]) => name)) {
    const [replaced, lost] = [REPLACED[extra], LEFT_BEHIND[extra]];
    if (!meaningOf(extra))
      into.hands.push(`${place}: ${noModuleFor(extra)}${lost === undefined ? "" : `. Left behind: ${lost}`}`);
    else if (lost !== undefined) into.hands.push(`${place}: ${extra} comes without ${lost}`);
    if (!replaced) continue;
    const [plugin, instead] = replaced;
    const own = `your spec for ${plugin} comes without the options and keys that the extra gave it`;
    into.hands.push(`${place}: ${hasSpec(found, plugin) ? own : `for ${plugin}, Floe has ${instead}`}`);
  }
}

function nameDifferences(found: Contents, extras: string[], into: Arrangement): void {
  const lock = lockOf(found);
  const older = isOlder(lock) || (next(lock)[0] === undefined && savedVersion(found) < 7);
  into.remarks.push(...UNLIKE, ...(older ? [OLDER] : []));
  if (isOff(found, "trouble.nvim")) into.remarks.push("With trouble.nvim off, <leader>xt and <leader>xT are gone.");
  const brought = extras.flatMap((extra) => meaningOf(extra)?.plugins ?? []);
  nameLeftBehind(
    found,
    into,
    older ? ONCE_USUAL : "",
    table.concat(["LazyVim", ...sortedKeys(BASES), ...brought], " "),
  );
  if (anyCode(found, "colorscheme[%s=(\"']+catppuccin[\"']"))
    into.remarks.push(
      "The theme is that of catppuccin's plugin. Under LazyVim, Neovim's own of that name may have won.",
    );
}

function bring(found: Contents, into: Arrangement): void {
  const [named, globals]: [Extras, Dict<string>] = [[], {}];
  const version = readSaved(found, named, into.hands);
  eachLine(found, (place, code) => {
    namedIn(place, code, named);
    const [name, value] = string.match(code, "vim%.g%.lazyvim_([%w_]+)%s*=%s*[\"']([^\"']+)");
    if (name === undefined) return;
    globals[name] = value;
    if (!(name in CHOICES) && !(name === "python_lsp" && vim.endswith(value ?? "", "pyright")))
      into.hands.push(
        `${place}: Floe does not read this; if ${value} is a server, name it in nvim-lspconfig's opts.servers`,
      );
  });
  for (const [extra, place] of [...named]) if (WITH_TYPESCRIPT.includes(extra)) named.push(["lang.typescript", place]);
  nameLosses(found, named, into);
  const lock = lockOf(found);
  const once = entries(isOlder(lock) ? ONCE_CORE : ({} as Dict<string>)).filter(
    ([name]) => name in lock && !isOff(found, name),
  );
  const all = vim.list.unique([...named.map(([extra]) => extra), ...once.map(([, extra]) => extra)]);
  const extras = choose(found, all, globals, version);
  into.modules.push("lazyvim_keys", "folding", "lazydev", "lint");
  into.before.push(...habits());
  const specs = [...takeExtras(found, extras, into), ...calledSpecs(found)];
  addPlugins(found, into, ["notify"]);
  if (!isOff(found, "flash.nvim")) {
    into.before.push('Ice.roles.jump = "flash"');
    specs.push('  { "folke/flash.nvim" }, -- With a spec, it has f and t too.');
    if (matches(found.lua["lua/config/keymaps.lua"]?.code ?? "", ",%s*[\"'][;,][\"']%s*,"))
      into.after.push(
        'require("floe").load("flash.nvim") -- before your keys, or it would leave ; and , in every mode',
      );
  }
  if (extras.includes("coding.blink")) into.before.push('Ice.plugins["blink-cmp"].opts.keymap.preset = "enter"');
  if (anyCode(found, "colorscheme[%s(\"'[]+catppuccin")) specs.push('  { "catppuccin" },');
  into.before.push(
    ...languageHabits(extras, into.modules, globals),
    "Ice.plugins.lazyvim = {",
    '  { "LazyVim/LazyVim" }, -- It is not installed. With this line, your specs get the bases that they add to.',
    '  { "folke/snacks.nvim" },',
    ...specs,
    "}",
    "",
  );
  const required = (...names: string[]): string[] =>
    names
      .filter((name) => into.files[`lua/config/${name}.lua`] ?? into.files[`lua/config/${name}/init.lua`])
      .map((name) => `require("config.${name}")`);
  into.before.push(...required("options"));
  into.after.push("vim.lsp.inlay_hint.enable(true)", ...required("autocmds", "keymaps"));
  nameDisplaced(found, into);
  nameDifferences(found, extras, into);
}

/** Whether a statement starts lazy.nvim with only what Floe loads anyway. */
function isStock({ code }: Statement): boolean {
  for (const [name] of string.gmatch(code, "import%s*=%s*[\"']([^\"']+)"))
    if (name !== "plugins" && !vim.startswith(name as string, "lazyvim.")) return false;
  const repos = string.gsub(code, "LazyVim/LazyVim", "")[0];
  return startsLazy(code) && !matches(repos, "[\"'][%w_.-]+/[%w_.-]+[\"']") && !matches(code, "opts%s*=");
}

export const lazyvim: Kind = {
  name: "LazyVim",
  recognises: (found) =>
    anyCode(found, "LazyVim/LazyVim", "lazyvim%.plugins") ||
    // Whoever has left LazyVim may have kept its file.
    (exists(`${found.folder}/lazyvim.json`) && !codes(found).some(([, code]) => startsLazy(code))),
  loadsPlugins: true,
  unpinned: ["LazyVim"],
  isStock,
  bring,
};
