import type { Problem } from "../base/problems";
import { hasMovedIn } from "../base/state";
import { Dict, Path } from "../base/table";
import { PluginSpecKinds } from "../model/generated/kinds";
import type { IceTable } from "../model/ice";
import type { PlannedPlugin } from "../model/plan";
import type { PluginSpec } from "../model/spec";
import { githubRepo, localDir, pluginUrl } from "../model/spec_names";
import { mend } from "./validate";
import defer * as checker from "../check/walk";

/** One spec of a plugin. It goes when the one that it is inside does. */
export interface Fragment {
  spec: PluginSpec;
  plugin: PlannedPlugin;
  path: Path;
  parent?: Fragment;
  /** It is among its parent's `dependencies`. */
  needed?: boolean;
  /** It is, or is inside, a spec of Floe's own. */
  shipped?: boolean;
  children?: Fragment[];
  gone?: boolean;
}

export function checkFields(spec: PluginSpec, path: Path, problems: Problem[]): void {
  mend(spec, "PluginSpec", PluginSpecKinds, path, problems);
  for (const [field, value] of pairs(spec)) {
    if (PluginSpecKinds[field] !== undefined) continue;
    const message = checker.unknownField("PluginSpec", [...path, field], value);
    // lazy.nvim ignores such a field, so a config that has moved in has worked with it.
    const note = hasMovedIn() || undefined;
    if (message !== undefined) problems.push({ message, path: [...path, field], note });
  }
}

/** Makes one spec of a plugin's fragments. Later ones win; what adds up is for model/spec_values.ts. */
export function mergeFragments(plugin: PlannedPlugin, fragments: Fragment[], ice: IceTable): void {
  const merged: Dict<unknown> = {};
  [plugin.fragments, plugin.places] = [[], []];
  plugin.url = plugin.handle = undefined;
  for (const { spec, path, shipped, needed } of fragments) {
    plugin.fragments.push(spec);
    plugin.places.push(path);
    plugin.url = pluginUrl(spec) ?? plugin.url;
    if (!shipped && !needed) plugin.path = path;
    const inherited = merged.config;
    for (const [field, value] of pairs(spec as Dict<unknown>)) merged[field] = value;
    // An old spelling of `opts`.
    if (type(spec.config) === "table") [merged.opts, merged.config] = [spec.config, inherited];
  }
  const spec = merged as PluginSpec;
  spec.dir = localDir(spec, plugin.name, plugin.url, ice.lazy);
  plugin.spec = spec;
  plugin.repo = plugin.url === undefined ? undefined : githubRepo(plugin.url);
}
