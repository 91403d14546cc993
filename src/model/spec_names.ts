// How a spec names its plugin, as lazy.nvim reads it.
import { isDirectory } from "../base/fs";
import { MAX_DEPTH } from "../base/limits";
import { Dict, isTable, Path, toList } from "../base/table";
import { capture, matches } from "../base/text";
import type { PluginSpec } from "./spec";

/** Shipped plugins under the owners and spellings that older configs have, all in lower case. */
const MOVED: Dict<string> = {
  "akinsho/flutter-tools.nvim": "nvim-flutter/flutter-tools.nvim",
  "echasnovski/mini.surround": "nvim-mini/mini.surround",
  "hiphish/rainbow-delimiters.nvim": "HiPhish/rainbow-delimiters.nvim",
  "kyazdani42/nvim-tree.lua": "nvim-tree/nvim-tree.lua",
  "kyazdani42/nvim-web-devicons": "nvim-tree/nvim-web-devicons",
  "nvchad/nvim-colorizer.lua": "catgoose/nvim-colorizer.lua",
  "saghen/blink.cmp": "saghen/blink.cmp",
  "timuntersberger/neogit": "NeogitOrg/neogit",
  "williamboman/mason.nvim": "mason-org/mason.nvim",
};

export function pluginUrl(spec: PluginSpec): string | undefined {
  const source = spec[1];
  if (typeof spec.url === "string") return spec.url;
  if (typeof source !== "string" || !matches(source, "/")) return undefined;
  if (!matches(source, "^[%w_-][%w_.-]*/[%w_.-]+$")) return source;
  return `https://github.com/${MOVED[string.lower(source)] ?? source}.git`;
}

/** `owner/repo`, if the URL is GitHub's. */
export function githubRepo(url: string): string | undefined {
  const path =
    capture(url, "^https?://github%.com/([^/]+/[^/]+)/?$") ?? capture(url, "^git@github%.com:([^/]+/[^/]+)$");
  return path === undefined ? undefined : (capture(path, "^(.*)%.git$") ?? path);
}

export function pluginName(spec: PluginSpec): string | undefined {
  const linked = typeof spec[1] === "string" && (matches(spec[1], "^http.*/") || matches(spec[1], "^git@.*/"));
  const source = spec.name ?? (linked ? spec.url : undefined) ?? spec[1] ?? spec.url ?? spec.dir;
  if (typeof source !== "string") return undefined;
  const last = capture(`/${source}`, "^.*[/\\]([^/\\]+)[/\\]*$");
  // The name becomes a folder that installs replace, so it must stay inside theirs.
  if (last === undefined || matches(last, "^%.+$")) return undefined;
  return last.length > 4 && string.sub(last, -4) === ".git" ? string.sub(last, 1, -5) : last;
}

/** Whether a table is a list of specs, and not one spec. */
export function isSpecList(value: object): boolean {
  const items = value as unknown[];
  return items.length > 1 || isTable(items[0]) || next(value)[0] === undefined;
}

/** Whether a spec only imports others. */
export function onlyImports(spec: PluginSpec): boolean {
  return spec.import !== undefined && (spec[1] ?? spec.url ?? spec.dir) === undefined;
}

/** Visits each spec of a string, a spec, or lists of them to any depth, with its place. */
export function eachSpec(value: unknown, path: Path, visit: (spec: PluginSpec, path: Path) => void): void {
  if (typeof value === "string") return visit({ 1: value }, path);
  if (!isTable(value)) return;
  if (path.length > MAX_DEPTH) error(`its dependencies nest more than ${MAX_DEPTH} deep`, 0);
  if (!isSpecList(value)) return visit(value, path);
  for (const [index, item] of ipairs(value as unknown[])) eachSpec(item, [...path, index], visit);
}

/** Where a plugin is if it is not one of Floe's installs: by `dir`, `dev` and lazy.nvim's options for that. */
export function localDir(spec: PluginSpec, name: string, url: string | undefined, options: object): string | undefined {
  if (typeof spec.dir === "string") return vim.fs.normalize(spec.dir);
  if (spec.virtual) return `/dev/null/${name}`;
  const { dev } = options as { dev?: { path?: unknown; patterns?: string[]; fallback?: boolean } };
  if (!(spec.dev ?? (isTable(dev) && toList(dev.patterns).some((part) => (url ?? "").includes(part)))))
    return undefined;
  const path = (isTable(dev) ? dev.path : undefined) ?? "~/projects";
  const given = typeof path === "function" ? (path as (plugin: object) => string)({ ...spec, name, url }) : undefined;
  const dir = vim.fs.normalize(given ?? `${path}/${name}`);
  return isTable(dev) && dev.fallback && !isDirectory(dir) ? undefined : dir;
}

/** A plugin's name without the parts that say "for Neovim", to compare with its Lua module's. */
export function bareName(name: string): string {
  let bare = string.lower(name);
  for (const affix of ["^n?vim%-", "%.n?vim$", "[.-]lua$", "%-nvim$", "[^a-z0-9]"])
    bare = string.gsub(bare, affix, "")[0];
  return bare;
}
