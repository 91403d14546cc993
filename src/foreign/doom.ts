// The `doom` names that Doom Nvim's feature modules read, and the fields in which their shape differs from Floe's.
import { MAX_DEPTH } from "../base/limits";
import { Dict, isTable, withFallback } from "../base/table";
import { capture, matches } from "../base/text";
import { addSpec } from "../config/spec_files";
import { use } from "../manager/registry";
import type { Bind, Binds } from "../model/keys";
import type { Module } from "../model/module";
import { eachSpec, pluginName } from "../model/spec_names";

/** Doom's modules that Floe has under another name. */
const NAMES: Dict<string> = {
  explorer: "tree",
  telescope: "picker",
  whichkey: "key_hints",
  gitsigns: "git_signs",
  linter: "lint",
  dap: "debug",
  comment: "comments",
  tabline: "buffer_tabs",
  auto_install: "tools",
  cc: "cpp",
  c_sharp: "csharp",
  javascript: "typescript",
};

function moduleNamed(name: string): Module | undefined {
  const module = Ice.modules[name] ?? Ice.modules[NAMES[name] ?? ""];
  return isTable(module) ? module : undefined;
}

function isOn(_: string, name: string): boolean {
  const module = moduleNamed(name);
  return module !== undefined && (module.enabled ?? !module.optional);
}

/** Doom's modules test for another by whether it is there, so one that is off is not. */
const section = withFallback({}, (name: string) => (isOn("", name) ? moduleNamed(name) : undefined));

/** Where `doom.use_keybind` and its like put what they are given. */
function own(): Required<Pick<Module, "plugins">> & { binds: unknown[]; autocmds: unknown[]; cmds: unknown[] } {
  Ice.modules.doom ??= { description: "What doom.use_… has added", plugins: {}, binds: [], autocmds: [], cmds: [] };
  return Ice.modules.doom as ReturnType<typeof own>;
}

function addRows(into: unknown[], rows: unknown[][]): void {
  for (const row of rows) {
    if (typeof row[0] === "string" || typeof row[1] === "string") into.push(row);
    else addRows(into, row as unknown[][]);
  }
}

export function offerGlobal(): void {
  const sections = { core: section, features: section, langs: section };
  (_G as Dict<unknown>).doom ??= {
    ...sections,
    modules: sections,
    border_style: "rounded",
    show_hidden: true,
    hide_gitignore: true,
    global_statusline: true,
    indent: 4,
    max_columns: 80,
    leader_key: vim.g.mapleader,
    use_package: (...specs: unknown[]) => eachSpec(specs, [], (spec) => addSpec(spec, pluginName(spec) ?? "doom")),
    use_keybind: (...binds: unknown[]) => vim.list_extend(own().binds, binds),
    use_autocmd: (...rows: unknown[][]) => addRows(own().autocmds, rows),
    use_cmd: (...rows: unknown[][]) => addRows(own().cmds, rows),
  };
}

/** `require("doom.utils")`. */
export function utilities(): object {
  offerGlobal();
  return {
    is_module_enabled: isOn,
    is_empty: (text?: string) => text === undefined || text === "",
    bool2num: (value: unknown) => (value === true ? 1 : value === false ? 0 : value),
    replace_termcodes: (keys: string) => vim.keycode(keys),
    safe_require: (name: string) => {
      const [ok, value] = pcall(use, name);
      return ok ? value : undefined;
    },
  };
}

type DoomBind = Bind & { options?: object };

/** Doom writes several modes as one word, and a key's options in a table of their own. */
function mendBinds(tree: unknown, depth = 0): unknown {
  if (!isTable(tree) || depth > MAX_DEPTH) return tree;
  const bind = tree as DoomBind;
  if (typeof bind[1] !== "string") for (const each of tree as unknown[]) mendBinds(each, depth + 1);
  else mendBinds(bind[2], depth + 1);
  if (typeof bind.mode === "string" && matches(bind.mode, "^[nvxsoict][nvxsoict]+$"))
    bind.mode = vim.split(bind.mode, "");
  if (isTable(bind.options)) Object.assign(bind, bind.options).options = undefined;
  return tree;
}

const settled = setmetatable(new LuaSet<Module>(), { __mode: "k" });

export function settle(module: Module & { requires_modules?: string[] }): void {
  const { binds, requires_modules: required } = module;
  if (typeof binds !== "function") mendBinds(binds);
  else if (!settled.has(module)) module.binds = () => mendBinds(binds()) as Binds;
  settled.add(module);
  if (!isTable(required)) return;
  const names = required.map((full) => capture(full, "[^.]+$") ?? full);
  module.requires = names.map((name) => (Ice.modules[name] === undefined ? (NAMES[name] ?? name) : name));
  module.requires_modules = undefined;
}
