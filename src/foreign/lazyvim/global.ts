// The `LazyVim` global, which is also `require("lazyvim.util")`. A part that is not here costs a note, and does nothing.
import { listen } from "../../base/events";
import * as paths from "../../base/paths";
import { platform } from "../../base/platform";
import { attempt, noteHere, placeHere } from "../../base/problems";
import { state } from "../../base/state";
import { Dict, entries, isTable, toList, withFallback } from "../../base/table";
import { eachUsersSpec, specFile } from "../../config/spec_files";
import { symbol } from "../../core/symbols";
import { find, isLoaded, onLoad, use } from "../../manager/registry";
import type { PlannedPlugin } from "../../model/plan";
import { declaredBy } from "../../model/shipped";
import { pluginName } from "../../model/spec_names";
import { handleOf, merging, pluginOpts } from "../../model/spec_values";
import { meaningOf } from "./extras";
import { asked } from "./settings";
import defer * as buffers from "../../core/buffers";
import defer * as language from "./language";
import defer * as picking from "./pick";
import defer * as statusline from "./statusline";

type Call = (this: void, ...args: never[]) => unknown;
const globals = _G as Dict<unknown>;

/** Neovim and plugins look for other fields in any table. */
const isName = (field: unknown): field is string => typeof field === "string" && !vim.startswith(field, "_");

/** It takes any use. A failure would cost a file of specs its whole list; elsewhere, a key's function is the likeliest. */
const IDLE: object = setmetatable(
  {},
  {
    __index(this: object, field: unknown) {
      return isName(field) ? IDLE : undefined;
    },
    __call: () => (specFile.running ? IDLE : () => undefined),
    __concat: () => "",
    __newindex: () => undefined,
  },
);

function absent(what: string): object {
  noteHere(`Floe has no ${what}, so this does nothing`);
  return IDLE;
}

/** A table of these parts, that `call` makes a function too. It answers for every other name. */
function part(name: string, members: object = {}, call?: Call): object {
  return setmetatable(members, {
    __index(this: object, field: unknown) {
      return isName(field) ? absent(`${name}.${field}`) : undefined;
    },
    __call(this: object, ...args: never[]) {
      return call ? call(...args) : absent(`${name}()`);
    },
  });
}

function named(names: string, gap: string): object {
  const all: Dict<string> = {};
  for (const name of vim.split(names, " ")) all[name] = symbol(name) + gap;
  return withFallback(all, () => "");
}

export function icons(): object {
  const kinds = entries(Ice.symbols as Dict<unknown>).map(([name]) => name);
  const own = {
    diagnostics: named("Error Warn Info Hint", " "),
    kinds: named(table.concat(kinds, " "), " "),
    git: { added: "+", modified: "~", removed: "-" },
    dap: { Stopped: "→", Breakpoint: "●", BreakpointCondition: "?", BreakpointRejected: "!", LogPoint: "◆" },
    misc: { dots: "…" },
    ft: {},
  };
  return vim.tbl_deep_extend("force", own, asked().options.icons ?? {});
}

/** There is no plan yet while the user's files first run. */
function planned(name: string): PlannedPlugin | undefined {
  if (merging.plugin?.name === name) return merging.plugin;
  const plugin = (state.plan as typeof state.plan | undefined)?.allPlugins[name];
  return plugin?.enabled ? plugin : undefined;
}

function has(name: string): boolean {
  if ((state.plan as object | undefined) !== undefined) return planned(name) !== undefined;
  let on = name === picking.picker()?.[1];
  for (const [, spec] of entries(Ice.plugins)) {
    const module = isTable(spec) && pluginName(spec) === name && Ice.modules[declaredBy.get(spec) ?? ""];
    on ||= isTable(module) && (module.enabled ?? !module.optional) && !((module.role ?? "") in Ice.roles);
  }
  eachUsersSpec((spec) => void (pluginName(spec) === name && !spec.optional && (on = spec.enabled !== false)));
  return on;
}

function hasExtra(extra: string): boolean {
  const { modules = [], roles = {} } = meaningOf(extra) ?? {};
  const on = [
    ...modules.map((name) => vim.tbl_get(Ice.modules, name, "enabled") === true),
    ...entries(roles).map(([role, provider]) => (Ice.roles as Dict<unknown>)[role] === provider),
  ];
  return asked().extras.includes(extra) || (on.length > 0 && on.every((each) => each));
}

function whenLoaded(name: string, run: (name: string) => void): void {
  if (planned(name) && isLoaded(name)) run(name);
  else onLoad((plugin) => plugin.name === name && attempt("LazyVim.on_load", () => run(name)));
}

const telling =
  (level: number) =>
  (text: string | string[], options: { level?: number; title?: string } = {}): void =>
    vim.notify(table.concat(toList(text), "\n"), options.level ?? level, { title: options.title });

function extend(root: Dict<unknown>, path: string, values: unknown[]): unknown[] {
  let list = root;
  for (const field of vim.split(path, ".", { plain: true })) list = (list[field] ??= {}) as Dict<unknown>;
  return vim.list_extend(list as unknown as unknown[], values);
}

function foreground(name: string): object | undefined {
  const { fg } = vim.api.nvim_get_hl(0, { name, link: false }) as { fg?: number };
  return fg === undefined ? undefined : { fg: string.format("#%06x", fg) };
}

const wrap = (command?: string, options?: object) => (): void => picking.open(command, options);
const terminal = (...args: unknown[]): unknown => (globals.Snacks as { terminal: Call }).terminal(...(args as never[]));
const root = (options?: object): string => picking.root(options);

/** Options name these, and Neovim calls them for each line. */
const drawing = {
  statuscolumn: (): string =>
    has("snacks.nvim") ? use<{ get(this: void): string }>("snacks.statuscolumn").get() : "%s%l ",
  foldexpr: (): unknown => vim.api.nvim_eval("v:lua.vim.treesitter.foldexpr()"),
  foldtext: (): string => vim.fn.getline(vim.api.nvim_get_vvar("foldstart") as number) as string,
};

const config = withFallback({ get_kind_filter: () => undefined }, (field) =>
  field === "icons"
    ? icons()
    : field === "kind_filter"
      ? (asked().options.kind_filter ?? { default: true })
      : isName(field)
        ? absent(`LazyVim.config.${field}`)
        : undefined,
);

function build(): object {
  const { INFO, WARN, ERROR } = vim.log.levels;
  const pick = { open: (command?: string, options?: object) => picking.open(command, options), wrap };
  const picker = withFallback({}, (field) => (field === "name" ? picking.picker()?.[0] : undefined));
  const members = {
    config,
    has,
    has_extra: hasExtra,
    opts: (name: string) => (planned(name) ? pluginOpts(planned(name) as PlannedPlugin) : {}),
    get_plugin: (name: string) => planned(name) && handleOf(planned(name) as PlannedPlugin),
    get_plugin_path: (name: string, path = "") => planned(name) && `${find(name)?.dir}/${path}`,
    get_pkg_path: (name: string, path = "") => `${paths.masonRoot()}/packages/${name}/${path}`,
    is_loaded: (name: string) => planned(name) !== undefined && isLoaded(name),
    is_win: () => platform.windows,
    on_load: whenLoaded,
    on_very_lazy: (run: () => void) => listen(undefined, "User", () => run(), { pattern: "VeryLazy" }),
    safe_keymap_set: vim.keymap.set,
    create_undo: () => vim.fn.mode() === "i" && vim.api.nvim_feedkeys(vim.keycode("<C-g>u"), "n", false),
    dedup: (list: unknown[]) => vim.list.unique([...list]),
    extend,
    merge: (...all: object[]) => vim.tbl_deep_extend("force", {}, {}, ...all),
    memoize: (run: Call) => run,
    norm: (path: string) => vim.fs.normalize(path),
    try: (run: Call) => attempt("LazyVim.try", run),
    notify: telling(INFO),
    info: telling(INFO),
    warn: telling(WARN),
    error: telling(ERROR),
    pick: part(
      "LazyVim.pick",
      { ...pick, picker, want: () => picking.picker()?.[0], config_files: () => () => picking.configFiles() },
      wrap,
    ),
    telescope: wrap,
    root: part("LazyVim.root", { get: root, git: () => picking.gitRoot(), cwd: () => vim.fn.getcwd() }, root),
    get_root: root,
    terminal: part(
      "LazyVim.terminal",
      { open: terminal, setup: (shell = vim.o.shell) => (vim.o.shell = shell) },
      terminal,
    ),
    lualine: part("LazyVim.lualine", { ...statusline.parts }),
    ui: part("LazyVim.ui", { ...drawing, fg: foreground, bufremove: (buffer?: number) => buffers.close(buffer) }),
    lsp: part("LazyVim.lsp", { ...language.lsp }),
    on_attach: language.lsp.on_attach,
    format: part("LazyVim.format", { ...language.format }, language.format.format),
    cmp: part("LazyVim.cmp", { ...language.cmp }),
    treesitter: part("LazyVim.treesitter", { ...drawing }),
    statuscolumn: drawing.statuscolumn,
  };
  return part("LazyVim", members);
}

let built: object | undefined;
export const util = (): object => (built ??= build());

/** Until snacks.nvim loads, and sets the global itself. */
function snacksPart(name: string): unknown {
  // Before there is a plan, `require` finds it on the disk.
  const [ok, there] = pcall(use<Dict<unknown>>, "snacks");
  if (ok) return there[name];
  // A plugin is only asking whether it is there.
  if (placeHere().file === undefined) return undefined;
  noteHere(`snacks.nvim is not there, so Snacks.${name} does nothing`);
  return IDLE;
}

export function offer(): void {
  if (rawget(globals, "LazyVim") === undefined)
    globals.LazyVim = withFallback({}, (field) => (util() as Dict<unknown>)[field]);
  if (rawget(globals, "Snacks") === undefined) globals.Snacks = withFallback({}, snacksPart);
}

/** What stands in for one of LazyVim's Lua modules. */
export function luaModule(name: string): unknown {
  offer();
  const [field] = string.match(name, "^lazyvim%.util%.([%w_]+)$");
  if (field !== undefined) return (util() as Dict<unknown>)[field];
  if (name === "lazyvim.plugins.lsp.keymaps") return part(name, { get: language.serverKeys });
  if (name === "lazyvim.plugins.lsp.format") return (util() as Dict<unknown>).format;
  return name === "lazyvim.util" ? util() : name === "lazyvim.config" ? config : part(name);
}
