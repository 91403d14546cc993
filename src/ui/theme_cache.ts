// A theme's highlight groups, kept so that start-up need not load its plugin to compute them.
import type { Colorscheme } from "../config/types";
import * as paths from "../core/paths";
import type { LivePlugin } from "../manager/registry";
import { state } from "../state";
import { read, tryWrite } from "../util/fs";
import { Dict, isTable, sortedKeys } from "../util/table";

const FILE = `${paths.cache}/theme-v1`;

interface Snapshot {
  stamp: string;
  groups: Dict<object>;
  variables: Dict<unknown>;
  background: string;
}

/** Plain data as text, in a fixed order. Nothing if it holds a function, which could do anything. */
function spell(value: unknown, depth = 0): string | undefined {
  if (typeof value === "function" || depth > 8) return undefined;
  if (!isTable(value)) return tostring(value);
  const parts: string[] = [];
  for (const [key, item] of pairs(value as Dict<unknown>)) {
    const text = spell(item, depth + 1);
    if (text === undefined) return undefined;
    parts.push(`${key}=${text}`);
  }
  table.sort(parts);
  return `{${table.concat(parts, ",")}}`;
}

/** Everything that the colours depend on; nothing if that cannot be known, or if someone waits for the plugin. */
export function cacheKey(scheme: Colorscheme, plugin: LivePlugin): string | undefined {
  const { planned, dir } = plugin;
  const awaited = state.plan.actions.some((action) => action.plugins.includes(plugin.name));
  const overridden = vim.uv.fs_stat(`${paths.custom}/colors`) !== undefined;
  if (plugin.source === "dir" || plugin.loaded || planned.config || awaited || overridden) return undefined;
  const changed = vim.uv.fs_stat(plugin.source === "floe" ? `${dir}/.git/HEAD` : dir)?.mtime;
  const build = vim.uv.fs_stat(vim.v.progpath)?.mtime;
  const settings: Dict<unknown> = {};
  for (const name of vim.fn.getcompletion(`g:${string.sub(scheme.name, 1, 4)}`, "var"))
    settings[name] = vim.g[string.sub(name, 3)];
  return spell([scheme, planned.fragments, dir, changed, build, settings, vim.o.background]);
}

export function store(stamp: string): void {
  const variables: Dict<unknown> = { colors_name: vim.g.colors_name };
  for (let index = 0; index < 16; index++) variables[`terminal_color_${index}`] = vim.g[`terminal_color_${index}`];
  const groups = vim.api.nvim_get_hl(0, {}) as Dict<object>;
  const snapshot: Snapshot = { stamp, groups, variables, background: vim.o.background };
  tryWrite(FILE, vim.json.encode(snapshot));
}

/** Returns false if the cache is missing, stale or damaged. */
export function replay(stamp: string): boolean {
  const [ok, replayed] = pcall(() => {
    const snapshot = vim.json.decode(read(FILE)[0] ?? "") as Snapshot;
    if (snapshot.stamp !== stamp) return false;
    vim.o.background = snapshot.background;
    for (const [name, style] of pairs(snapshot.groups)) vim.api.nvim_set_hl(0, name, style);
    for (const name of sortedKeys(snapshot.variables)) vim.g[name] = snapshot.variables[name];
    return true;
  });
  return ok && replayed;
}
