// How a spec names its plugin, as lazy.nvim reads it.
import { isTable } from "../base/table";
import { capture, matches } from "../base/text";
import type { PluginSpec } from "./spec";

export function pluginUrl(spec: PluginSpec): string | undefined {
  const source = spec[1];
  if (typeof spec.url === "string") return spec.url;
  if (typeof source !== "string" || !matches(source, "/")) return undefined;
  return matches(source, "^[%w_-][%w_.-]*/[%w_.-]+$") ? `https://github.com/${source}.git` : source;
}

/** `owner/repo`, if the URL is GitHub's. */
export function githubRepo(url: string): string | undefined {
  const path =
    capture(url, "^https?://github%.com/([^/]+/[^/]+)/?$") ?? capture(url, "^git@github%.com:([^/]+/[^/]+)$");
  return path === undefined ? undefined : (capture(path, "^(.*)%.git$") ?? path);
}

export function pluginName(spec: PluginSpec): string | undefined {
  const source = spec.name ?? spec[1] ?? spec.url ?? spec.dir;
  if (typeof source !== "string") return undefined;
  const last = capture(source, "([^/\\]+)[/\\]*$");
  // The name becomes a folder that installs replace, so it must stay inside theirs.
  if (last === undefined || matches(last, "^%.+$")) return undefined;
  return capture(last, "^(.+)%.git$") ?? last;
}

/** A string, a spec or a list of either, as a list of specs. */
export function specList(value: PluginSpec["dependencies"]): PluginSpec[] {
  if (typeof value === "string") return [{ 1: value }];
  if (!isTable(value)) return [];
  const spec = value as PluginSpec;
  const items = value as (string | PluginSpec)[];
  if (items.length > 1 || isTable(items[0])) return items.map((item) => (isTable(item) ? item : { 1: item }));
  return (spec[1] ?? spec.url ?? spec.dir) === undefined ? [] : [spec];
}

/** A plugin's name without the parts that say "for Neovim", to compare with its Lua module's. */
export function bareName(name: string): string {
  let bare = string.lower(name);
  for (const affix of ["^n?vim%-", "%.n?vim$", "[.-]lua$", "%-nvim$", "[^a-z0-9]"])
    bare = string.gsub(bare, affix, "")[0];
  return bare;
}
