import type { Path, Problem } from "../config/problems";
import type { IceTable } from "../config/types";
import type { PluginSpec } from "../manager/spec";
import { Dict, isTable } from "../util/table";
import type { PlannedPlugin } from "./plan";
import { githubRepo, pluginUrl } from "./spec_names";

type Field = Exclude<keyof PluginSpec, 1>;

/** Whether each field works under both managers, or only under lazy.nvim. */
const FIELDS: Record<Field, "both" | "lazy"> = {
  url: "both",
  dir: "both",
  dev: "both",
  name: "both",
  commit: "both",
  tag: "both",
  branch: "both",
  version: "both",
  dependencies: "both",
  specs: "both",
  optional: "both",
  enabled: "both",
  cond: "both",
  lazy: "both",
  priority: "both",
  event: "both",
  cmd: "both",
  ft: "both",
  keys: "both",
  init: "both",
  opts: "both",
  config: "both",
  main: "both",
  build: "both",
  pin: "lazy",
  submodules: "lazy",
  module: "lazy",
  deactivate: "lazy",
};

export function checkFields(spec: PluginSpec, manager: string, name: string, path: Path, problems: Problem[]): void {
  for (const [field] of pairs(spec)) {
    const support = FIELDS[field as Field] as string | undefined;
    if (field === 1 || support === "both" || support === manager) continue;
    const by = support === undefined ? "Floe" : `the ${manager} manager`;
    problems.push({ message: `plugin ${name}: ${by} does not support the field ${field}`, path: [...path, field] });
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
