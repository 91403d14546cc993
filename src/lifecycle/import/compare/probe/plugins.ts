// The plugins of a running editor, whichever manager it has, and whose a file is.
import { isDirectory, isInside, realPath } from "../../../../base/fs";
import { state } from "../../../../base/state";
import { Dict, entries } from "../../../../base/table";
import type { Origin, Snapshot } from "../snapshot";

export interface LazyPlugin {
  dir?: string;
  url?: string;
  _: { installed?: boolean; handlers?: { keys?: Dict<{ lhs: string; mode: string; rhs?: unknown; desc?: string }> } };
}

/** A Lua module, if something has required it. */
export function loaded<T extends object>(name: string): T | undefined {
  const module: unknown = _G.package.loaded[name];
  return typeof module === "object" ? (module as T) : undefined;
}

export const isFloe = (): boolean => vim.g.floe_ready !== undefined;

export const lazyPlugins = (): Dict<LazyPlugin> =>
  (isFloe() ? undefined : loaded<{ plugins?: Dict<LazyPlugin> }>("lazy.core.config")?.plugins) ?? {};

export function wantedPlugins(): Pick<Snapshot, "plugins" | "missing"> {
  const [plugins, missing]: [Dict<string>, string[]] = [{}, []];
  function add(name: string, url: string | undefined, there: boolean): void {
    plugins[name] = url ?? "";
    if (!there) missing.push(name);
  }
  const live = loaded<{ live: Dict<object> }>("floe.manager.registry")?.live ?? {};
  for (const { name, url } of isFloe() ? state.plan.plugins : []) add(name, url, live[name] !== undefined);
  for (const [name, { url, dir }] of entries(lazyPlugins())) add(name, url, isDirectory(dir ?? ""));
  for (const [name, { uri, dir }] of entries(isFloe() ? {} : (vim.g.plugs as Dict<{ uri?: string; dir: string }>)))
    add(name, uri, isDirectory(dir));
  return { plugins, missing };
}

export function scriptName(id: number | undefined): string | undefined {
  return id !== undefined && id > 0 ? (vim.fn.getscriptinfo({ sid: id }) as { name: string }[])[0]?.name : undefined;
}

/** Returns a function that says whose a file is. Neovim's own are nobody's. */
export function originFinder(): (this: void, file: string | undefined, line?: number) => Origin {
  const tidy = (path: string): string => vim.fs.normalize(path, { expand_env: false });
  const [config, runtime] = [tidy(vim.fn.stdpath("config")), tidy(vim.env.VIMRUNTIME ?? "")];
  const own = isFloe() ? `${config}/lua/custom` : config;
  const folders = [...entries(lazyPlugins()).map(([, { dir }]) => dir ?? ""), ...vim.api.nvim_list_runtime_paths()];
  const roots: [folder: string, name: string][] = [];
  for (const folder of (folders as string[]).map((each) => tidy(each))) {
    if (folder === "" || folder === config || isInside(runtime, folder) || vim.endswith(folder, "/after")) continue;
    // Its entries are links, which Neovim follows for some names.
    const inner = realPath(`${folder}/lua`) ?? realPath(`${folder}/plugin`) ?? realPath(`${folder}/colors`);
    roots.push([folder, vim.fs.basename(folder)]);
    if (inner !== undefined) roots.push([vim.fs.dirname(inner), vim.fs.basename(folder)]);
  }
  // The data folder's `site` is on 'runtimepath', and has packages in it.
  table.sort(roots, (one, other) => one[0].length > other[0].length);
  return (file, line) => {
    const path = tidy(file ?? "");
    const plugin = roots.find(([folder]) => isInside(folder, path))?.[1];
    // Whoever has all of mini.nvim gets its parts from there, also those that a spec names by themselves.
    if (plugin === "mini.nvim") return { plugin: `mini.${string.match(path, "/mini/(%w+)%.lua$")[0] ?? "nvim"}` };
    if (plugin !== undefined && plugin !== vim.fs.basename(own)) return { plugin };
    return isInside(own, path) ? { file: string.sub(path, own.length + 2), line: math.max(line ?? 1, 1) } : {};
  };
}
