// Answers a running file that reaches for a part of `Ice` which IceNvim has and Floe does not.
import { noteHere, placeHere, Problem } from "../../base/problems";
import { Dict, isTable } from "../../base/table";
import { capture, matches } from "../../base/text";
import { setupPlugin } from "../../manager/registry";
import type { Colorscheme } from "../../model/module";
import type { PluginConfig } from "../../model/spec";
import * as names from "./names";

/** What the files have been handed in place of the real thing, for settings.ts to read once they have run. */
export interface Lent {
  ice: object;
  plugins: Dict<{ spec: Dict<unknown>; where: Problem }>;
  keys: Dict<{ entry: unknown[]; where: Problem }>;
  /** The tables that were made on the way to a field. Those that stay empty go again. */
  made: [holder: Dict<unknown>, field: string][];
}

let lent: Lent | undefined;

export function lentNow(): Lent {
  if (lent?.ice !== Ice) lent = { ice: Ice, plugins: {}, keys: {}, made: [] };
  return lent;
}

/** IceNvim adds this to Lua's own library. */
export function offerFind(): void {
  (table as unknown as Dict<unknown>).find ??= (items: Dict<unknown>, wanted: unknown): unknown => {
    for (const [key, value] of pairs(items)) if (value === wanted) return key;
  };
}

function pathTo(wanted: object, from: object, path: string[]): string[] | undefined {
  if (from === wanted) return path;
  if (path.length > 8) return undefined;
  for (const [key, value] of pairs(from as Dict<unknown>)) {
    const known =
      path.length !== 1 ||
      path[0] === "lazy" ||
      path[0] === "keymap" ||
      names.TABLES[path[0] as string]?.[key] !== undefined;
    const found = isTable(value) && known && key !== "modules" ? pathTo(wanted, value, [...path, key]) : undefined;
    if (found) return found;
  }
  return undefined;
}

function isKnownTable(path: string[]): boolean {
  const [field = "", key = ""] = path;
  const listed = (list: string | undefined, parts: string[]): boolean =>
    matches(` ${list ?? ""} `, `%s${vim.pesc(table.concat(parts, "."))}[.%s]`);
  return listed(names.OWN_TABLES, path) || (path.length > 2 && listed(names.TABLES[field]?.[key], path.slice(2)));
}

/** A table that has a table at every field, so that no line which reaches into it fails. */
function absorbing(): Dict<unknown> {
  function grow(this: Dict<unknown>, field: string): unknown {
    const part = field === "enabled" ? true : field === "config" || field === "init" ? () => undefined : absorbing();
    if (isTable(part)) rawset(this, field, part);
    return part;
  }
  return setmetatable({}, { __index: grow });
}

export function theme(key: string): Colorscheme | undefined {
  const known = names.THEMES[key];
  if (!known) return undefined;
  const [name, light, variant] = known;
  const setup = variant === undefined ? undefined : { variant };
  return { name, background: light ? "light" : "dark", plugin: capture(key, "^%a+"), setup };
}

function missingPlugin(key: string): unknown {
  const repo = names.THEME_PLUGINS[key];
  if (repo !== undefined) return (Ice.plugins[key] = { 1: repo, lazy: true });
  if (key === "nvim-scrollview") {
    // In IceNvim it is on.
    if (isTable(Ice.modules.scrollbar)) Ice.modules.scrollbar.enabled ??= true;
    return rawget(Ice.plugins, "scrollview");
  }
  if (names.PLUGINS[key] === undefined) return undefined;
  return (lentNow().plugins[key] ??= { spec: absorbing(), where: placeHere() }).spec;
}

function missingKey(id: string): unknown {
  const known = names.KEYS[id];
  if (!known) return undefined;
  const real = rawget(Ice.keymap.general ?? {}, id);
  return real ?? (lentNow().keys[id] ??= { entry: [vim.split(known[0], ""), known[1]], where: placeHere() }).entry;
}

function shippedConfig(key: string): PluginConfig {
  for (const [, module] of pairs(Ice.modules)) {
    const config = isTable(module) ? module.configs?.[key] : undefined;
    if (config) return config;
  }
  return (_, opts) => setupPlugin(key, opts);
}

function missingEntry(field: string, key: string, hooks: object): unknown {
  if (field === "plugins") return missingPlugin(key);
  if (field === "keymap") return missingKey(key);
  if (field === "symbols") return names.SYMBOLS[key];
  if (field === "lsp" && key === "emmylua_ls")
    return (Ice.lsp[key] = { server: key, enabled: false, filetypes: ["lua"], setup: {} });
  const scheme = field === "colorschemes" ? theme(key) : undefined;
  return scheme && (Ice.colorschemes[key] = setmetatable(scheme, hooks));
}

export function missing(holder: object, field: string | number): unknown {
  const path = pathTo(holder, Ice, []);
  const hooks = getmetatable(holder) as object;
  if (!path) return undefined;
  const [top = "", key = ""] = path;
  if (typeof field === "number") {
    if (path[2] !== "keys" || path.length !== 3 || field < 1) return undefined;
    noteHere(`Floe's keys for ${key} are not in its spec; move them with Ice.remap`);
    return absorbing();
  }
  if (top === "plugins" && path.length === 2 && field === "config" && names.CONFIGURED.includes(key))
    return shippedConfig(key);
  if (!isKnownTable([...path, field]))
    return path.length === 1 || (top === "keymap" && key === "general" && path.length === 2)
      ? missingEntry(top, field, hooks)
      : undefined;
  lentNow().made.push([holder as Dict<unknown>, field]);
  rawset(holder as Dict<unknown>, field, setmetatable({}, hooks));
  return rawget(holder as Dict<unknown>, field);
}

/** For `nil` or `false` at a key that is not there. Returns whether it was one of IceNvim's. */
export function remove(holder: object, field: string | number): boolean {
  const key = tostring(field);
  if (holder === Ice.plugins && (names.PLUGINS[key] !== undefined || key === "nvim-scrollview")) {
    (missingPlugin(key) as Dict<unknown>).enabled = false;
    return true;
  }
  if (holder === Ice.plugins) return names.THEME_PLUGINS[key] !== undefined;
  const known = holder === Ice.keymap || holder === Ice.keymap.general ? names.KEYS[key] : undefined;
  if (known) lentNow().keys[key] = { entry: [], where: placeHere() };
  return known !== undefined;
}
