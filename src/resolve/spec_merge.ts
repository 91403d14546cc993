import type { Problem } from "../base/problems";
import { Dict, isTable, Path } from "../base/table";
import { PluginSpecKinds } from "../model/generated/kinds";
import type { IceTable } from "../model/ice";
import type { PlannedPlugin } from "../model/plan";
import type { PluginSpec } from "../model/spec";
import { githubRepo, pluginUrl } from "../model/spec_names";
import { mend } from "./validate";
import defer * as checker from "../check/walk";

const LAZY_ONLY: (keyof PluginSpec)[] = ["pin", "submodules", "module", "deactivate"];

export function checkFields(spec: PluginSpec, manager: string, name: string, path: Path, problems: Problem[]): void {
  mend(spec, "PluginSpec", PluginSpecKinds, path, problems);
  for (const [field, value] of pairs(spec)) {
    let fault: string | undefined;
    if (PluginSpecKinds[field] === undefined) fault = checker.unknownField("PluginSpec", [...path, field], value);
    else if (manager !== "lazy" && LAZY_ONLY.includes(field))
      fault = `plugin ${name}: the ${manager} manager does not support the field ${field}`;
    if (fault !== undefined) problems.push({ message: fault, path: [...path, field] });
  }
}

/** Later fragments win, except that triggers add up. */
export function mergeFragments(plugin: PlannedPlugin, ice: IceTable): void {
  const merged: Dict<unknown> = {};
  for (const fragment of plugin.fragments) {
    plugin.url = pluginUrl(fragment) ?? plugin.url;
    for (const [field, value] of pairs(fragment as Dict<unknown>)) {
      if (field !== "event" && field !== "cmd" && field !== "ft") {
        merged[field] = value;
        continue;
      }
      const earlier = (merged[field] ?? []) as unknown[];
      const given = typeof value === "function" ? (value as (a: object, b: object) => unknown)(plugin, earlier) : value;
      const items = isTable(given) && (given as { event?: unknown }).event === undefined ? given : [given];
      merged[field] =
        typeof value === "function" ? (given === undefined ? earlier : items) : [...earlier, ...(items as [])];
    }
  }
  const spec = merged as PluginSpec;
  const devPath = vim.tbl_get(ice.lazy, "dev", "path");
  if (spec.dev) spec.dir ??= `${typeof devPath === "string" ? devPath : "~/projects"}/${plugin.name}`;
  if (spec.dir !== undefined) spec.dir = vim.fs.normalize(spec.dir);
  plugin.spec = spec;
  plugin.repo = plugin.url === undefined ? undefined : githubRepo(plugin.url);
}
