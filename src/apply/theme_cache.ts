// A theme's highlight groups, kept so that start-up need not load its plugin to compute them.
import { remove, tryWrite } from "../base/fs";
import * as paths from "../base/paths";
import { state } from "../base/state";
import { Dict, fingerprint, sortedKeys } from "../base/table";
import type { Colorscheme } from "../model/module";
import type { LivePlugin } from "../model/plan";

const FILE = `${paths.cache}/theme-v1`;

interface Snapshot {
  stamp: string;
  groups: Dict<object>;
  variables: Dict<unknown>;
  background: string;
  /** The length of the second line, which has the other groups. */
  rest: number;
}

/** Everything that the colours depend on; nothing if that cannot be known, or if someone waits for the plugin. */
export function cacheKey(scheme: Colorscheme, plugin: LivePlugin): string | undefined {
  const { planned, dir } = plugin;
  const awaited = state.plan.actions.some((action) => action.plugins.includes(plugin.name));
  const overridden = vim.uv.fs_stat(`${paths.custom}/colors`) !== undefined;
  if (plugin.source === "dir" || plugin.loaded || planned.config || awaited || overridden) return undefined;
  // Git rewrites one of these at each checkout. A worktree has neither, and goes without the cache.
  const head = vim.uv.fs_stat(`${dir}/.git/reftable/tables.list`) ?? vim.uv.fs_stat(`${dir}/.git/HEAD`);
  const changed = (plugin.source === "floe" ? head : vim.uv.fs_stat(dir))?.mtime;
  if (!changed && vim.uv.fs_stat(`${dir}/.git`)) return undefined;
  const build = vim.uv.fs_stat(vim.v.progpath)?.mtime;
  const settings: Dict<unknown> = {};
  for (const name of vim.fn.getcompletion(`g:${string.sub(scheme.name, 1, 4)}`, "var"))
    settings[name] = vim.g[string.sub(name, 3)];
  let plain = true;
  // A function could do anything.
  const stamp = fingerprint(
    [scheme, planned.fragments, dir, changed, build, settings, vim.o.background],
    () => (plain = false),
  );
  return plain ? stamp : undefined;
}

/** Neovim's own groups, treesitter captures and syntax groups, with all that they link to. The rest are plugins'. */
function splitGroups(stock: Dict<object>): LuaMultiReturn<[Dict<object>, Dict<object>]> {
  const others = vim.api.nvim_get_hl(0, {}) as Dict<{ link?: string }>;
  const first: Dict<object> = {};
  function take(name: string | undefined): void {
    const style = others[name ?? ""];
    if (name === undefined || !style) return;
    others[name] = undefined;
    if (!vim.deep_equal(style, stock[name])) first[name] = style;
    take(style.link);
  }
  for (const name of sortedKeys(others)) {
    if (stock[name] || string.find(name, "^[@%l]")[0] !== undefined) take(name);
  }
  return $multi(first, others);
}

/** Runs `apply`, which loads the theme, and keeps what it did. */
export function record(stamp: string, apply: () => void): void {
  const stock = vim.api.nvim_get_hl(0, {}) as Dict<object>;
  apply();
  const [groups, others] = splitGroups(stock);
  // A group that the theme clears is not listed.
  for (const [name] of pairs(stock)) {
    if (next(vim.api.nvim_get_hl(0, { name }) as object)[0] === undefined) groups[name] = {};
  }
  const variables: Dict<unknown> = { colors_name: vim.g.colors_name };
  for (let index = 0; index < 16; index++) variables[`terminal_color_${index}`] = vim.g[`terminal_color_${index}`];
  const rest = vim.json.encode(others);
  const snapshot: Snapshot = { stamp, groups, variables, background: vim.o.background, rest: rest.length };
  tryWrite(FILE, `${vim.json.encode(snapshot)}\n${rest}`);
}

let pending: (() => void) | undefined;

/** Sets the groups that the first frame could do without. It must run before any plugin loads, or the theme changes. */
export function finishReplay(): void {
  const finish = pending;
  pending = undefined;
  finish?.();
}

/** Returns false if the cache is missing, stale or damaged. */
export function replay(stamp: string): boolean {
  const [file] = io.open(FILE, "rb");
  if (!file) return false;
  const [ok, replayed] = pcall(() => {
    const head = file.read("*l") ?? "";
    const snapshot = vim.json.decode(head) as Snapshot;
    if (snapshot.stamp !== stamp || vim.uv.fs_stat(FILE)?.size !== head.length + 1 + snapshot.rest) return false;
    vim.o.background = snapshot.background;
    for (const [name, style] of pairs(snapshot.groups)) vim.api.nvim_set_hl(0, name, style);
    for (const [name, value] of pairs(snapshot.variables)) vim.g[name] = value;
    return true;
  });
  if (!ok || !replayed) {
    file.close();
    return false;
  }
  pending = () => {
    const [sound, groups] = pcall(() => vim.json.decode(file.read("*a") ?? "") as Dict<object>);
    file.close();
    if (!sound) return remove(FILE);
    for (const [name, style] of pairs(groups)) {
      // One that has been set meanwhile is the user's.
      const set = vim.fn.hlexists(name) === 1 && next(vim.api.nvim_get_hl(0, { name }) as object)[0] !== undefined;
      if (!set) vim.api.nvim_set_hl(0, name, style);
    }
  };
  return true;
}
