// The fields that add up over a plugin's specs, by lazy.nvim's rules. `false` drops what came before.
import * as paths from "../base/paths";
import { addOnce, Dict, isTable, withFallback } from "../base/table";
import type { PlannedPlugin } from "./plan";
import type { PluginHandle, PluginOpts, PluginSpec } from "./spec";

/** The one table that all of a plugin's functions are given. */
export function handleOf(plugin: PlannedPlugin): PluginHandle {
  const { name, url, spec } = plugin;
  plugin.handle ??= withFallback(
    { name, url, dir: spec.dir ?? `${paths.pluginRoot()}/${name}`, _: {} },
    (field: string) => (plugin.spec as Dict<unknown>)[field],
  );
  return plugin.handle;
}

/** The index of the first fragment that counts for a field. */
function firstFor({ fragments }: PlannedPlugin, field: keyof PluginSpec): number {
  let first = 0;
  for (const [turn, fragment] of ipairs(fragments)) if (fragment[field] === false) first = turn;
  return first;
}

/** The plugin whose `keys` or other trigger is being worked out. There is no plan yet to look it up in. */
export const merging: { plugin?: PlannedPlugin } = {};

/** A function is given the list so far, and what it returns takes its place. */
export function mergedList(plugin: PlannedPlugin, field: "event" | "cmd" | "ft" | "keys"): unknown[] {
  let list: unknown[] = [];
  if (plugin.spec[field] === undefined) return list;
  merging.plugin = plugin;
  for (const fragment of plugin.fragments.slice(firstFor(plugin, field))) {
    const given: unknown = fragment[field];
    if (given === undefined) continue;
    const value = typeof given === "function" ? (given as PluginOpts)(handleOf(plugin), list) : given;
    const items = isTable(value) && (value as { event?: unknown }).event === undefined ? (value as unknown[]) : [value];
    if (typeof given !== "function") for (const [, item] of ipairs(items)) addOnce(list, item);
    else if (value !== undefined && value !== false) list = vim.list_extend([], items);
  }
  merging.plugin = undefined;
  return list;
}

/** Later specs and the plugin itself change the merged tables, and the user's must stay. An object is not copied. */
function copy(value: unknown, copies = new LuaMap<object, object>()): unknown {
  if (!isTable(value) || getmetatable(value) !== undefined) return value;
  if (copies.has(value)) return copies.get(value);
  const fresh: Dict<unknown> = {};
  copies.set(value, fresh);
  for (const [key, item] of pairs(value as Dict<unknown>)) fresh[key] = copy(item, copies);
  return fresh;
}

const mergeable = (value: unknown): value is Dict<unknown> =>
  isTable(value) && (next(value)[0] === undefined || !vim.islist(value));

/** A list replaces what was there, and `vim.NIL` removes it. */
function merge(base: unknown, value: unknown): unknown {
  if (!mergeable(base) || !mergeable(value) || base === value) return value === vim.NIL ? undefined : value;
  for (const [key, item] of pairs(value)) base[key] = merge(base[key], item);
  return base;
}

function extendLists(base: object, more: object, names: string[]): void {
  for (const name of names) {
    const path = vim.split(name, ".", { plain: true });
    const [earlier, later] = [vim.tbl_get(base, ...path), vim.tbl_get(more, ...path)];
    if (!isTable(earlier) || !isTable(later)) continue;
    const field = path.pop() as string;
    const holder = (path.length === 0 ? more : vim.tbl_get(more, ...path)) as Dict<unknown>;
    holder[field] = [...(earlier as unknown[]), ...(later as unknown[])];
  }
}

function mergeOpts(plugin: PlannedPlugin): object {
  let opts: object = {};
  let extended: PluginSpec["opts_extend"];
  const first = firstFor(plugin, "opts");
  for (const [turn, fragment] of ipairs(plugin.fragments)) {
    const given: unknown = type(fragment.config) === "table" ? fragment.config : fragment.opts;
    extended = fragment.opts_extend ?? extended;
    if (turn <= first) continue;
    if (typeof given === "function") {
      const result: unknown = (given as PluginOpts)(handleOf(plugin), opts);
      if (result !== undefined && result !== false) opts = isTable(result) ? result : [result];
    } else if (isTable(given)) {
      const own = copy(given) as object;
      if (isTable(extended)) extendLists(opts, own, extended);
      opts = merge(opts, own) as object;
    } else if (given !== undefined) {
      error(`opts must be a table or a function, not a ${type(given)}`, 0);
    }
  }
  return opts;
}

/** Worked out once, since the functions among them may do more than return a table. */
export function pluginOpts(plugin: PlannedPlugin): Dict<unknown> {
  return (plugin.opts ??= mergeOpts(plugin) as Dict<unknown>);
}
