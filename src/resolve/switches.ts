// Decides which plugins are on, by `cond`, `enabled` and `optional`, in lazy.nvim's order.
import { failureOf } from "../base/problems";
import { valueOf } from "../base/table";
import type { PlannedPlugin } from "../model/plan";
import type { PluginSpec } from "../model/spec";
import { handleOf } from "../model/spec_values";
import type { Gathered } from "./gather";
import { Fragment, mergeFragments } from "./spec_merge";

export const remaining = ({ fragments }: Gathered, plugin: PlannedPlugin): Fragment[] =>
  fragments.get(plugin)?.filter(({ gone }) => !gone) ?? [];

interface Switching extends Gathered {
  /** Those that have lost a fragment since they were last judged. */
  changed: LuaSet<PlannedPlugin>;
}

function drop(all: Switching, fragment: Fragment): void {
  fragment.gone = true;
  all.changed.add(fragment.plugin);
  for (const child of fragment.children ?? []) drop(all, child);
}

function switchOff(all: Switching, plugin: PlannedPlugin, reason: string): void {
  plugin.reason = reason;
  for (const fragment of remaining(all, plugin)) drop(all, fragment);
}

/** Switches a plugin off if `judge` gives a reason, or throws. */
function judged(all: Switching, plugin: PlannedPlugin, judge: (fragments: Fragment[]) => string | undefined): void {
  const fragments = remaining(all, plugin);
  if (fragments.length === 0) return;
  let off: string | undefined;
  const problem = failureOf(`plugin ${plugin.name}`, () => {
    if (all.changed.has(plugin)) mergeFragments(plugin, fragments, all.ice);
    all.changed.delete(plugin);
    off = judge(fragments);
  });
  if (problem) all.plan.problems.push({ path: plugin.path, ...problem });
  off ??= problem?.message;
  if (off !== undefined) switchOff(all, plugin, off);
}

function byCond({ ice }: Switching, plugin: PlannedPlugin): string | undefined {
  const cond = plugin.spec.cond ?? (vim.tbl_get(ice.lazy, "defaults", "cond") as PluginSpec["cond"]) ?? true;
  plugin.resting = !(typeof cond === "function" ? cond(handleOf(plugin)) : cond);
  return undefined;
}

function byEnabled(plugin: PlannedPlugin): string | undefined {
  if (plugin.resting) return "its cond is false";
  return valueOf(plugin.spec.enabled ?? true) ? undefined : "its spec has enabled = false";
}

function byNeed({ removed }: Switching, plugin: PlannedPlugin, fragments: Fragment[]): string | undefined {
  if (fragments.every(({ spec }) => spec.optional === true)) return "every spec for it is optional";
  if (removed.has(plugin) && fragments.every(({ needed, spec }) => needed ?? spec.optional)) return plugin.reason;
  if (plugin.url !== undefined || plugin.spec.dir !== undefined) return undefined;
  // Named by another plugin, while its own module is off.
  if (fragments.every(({ spec }) => next(spec)[0] === undefined)) return plugin.reason;
  error('it needs "owner/repo", url or dir', 0);
}

/** Afterwards, a plugin is on if it has fragments left, and those are merged. */
export function switchPlugins(gathered: Gathered, plugins: PlannedPlugin[]): void {
  const all: Switching = { ...gathered, changed: new LuaSet() };
  for (const plugin of plugins) all.changed.add(plugin);
  for (const plugin of plugins) judged(all, plugin, () => byCond(all, plugin));
  let due = plugins;
  while (due.length > 0) {
    // What is inside a plugin that goes no longer has a say on any other, so the outermost come first.
    const outer = (plugin: PlannedPlugin): boolean => remaining(all, plugin).every(({ parent }) => !parent);
    for (const plugin of [...due.filter((each) => outer(each)), ...due.filter((each) => !outer(each))])
      judged(all, plugin, () => byEnabled(plugin));
    const touched = plugins.filter((plugin) => all.changed.has(plugin));
    for (const plugin of due) judged(all, plugin, (fragments) => byNeed(all, plugin, fragments));
    due = plugins.filter(
      (each) => (all.changed.has(each) || touched.includes(each)) && remaining(all, each).length > 0,
    );
  }
}
