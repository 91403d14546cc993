// Merges the specs of each plugin, and orders the plugins by their dependencies.
import { failureOf, suggest } from "../base/problems";
import { addOnce, entries, sortedKeys, valueOf } from "../base/table";
import type { IceTable } from "../model/ice";
import type { Plan, PlannedModule, PlannedPlugin } from "../model/plan";
import type { PluginEvent } from "../model/spec";
import { modulePlugins } from "../model/tree";
import { Gathered, gatherPlugins } from "./gather";
import { mergeFragments } from "./spec_merge";

interface Order extends Gathered {
  /** False under --noplugin. */
  allowed: boolean;
  visited: LuaSet<PlannedPlugin>;
  /** The plugins whose dependencies are being visited. */
  trail: string[];
}

function decideLoading({ ice, standalone }: Order, plugin: PlannedPlugin): void {
  const { spec } = plugin;
  const triggered = (spec.event ?? spec.cmd ?? spec.ft ?? spec.keys) !== undefined;
  const byDefault = !standalone.has(plugin) || vim.tbl_get(ice.lazy, "defaults", "lazy") === true;
  plugin.lazy = spec.lazy ?? (triggered || byDefault);
  // Floe loads these itself, one at a time, where a manager would load them all in one freeze.
  const events = (spec.event ?? []) as PluginEvent[];
  spec.event = events.filter((event) => event !== "VeryLazy" && event !== "User VeryLazy");
  plugin.deferred = spec.event.length < events.length;
}

function switchedOn(order: Order, plugin: PlannedPlugin): boolean {
  const { ice, plan, standalone, removed, allowed } = order;
  if (plugin.fragments.length === 0 || (removed.has(plugin) && !standalone.has(plugin))) return false;
  let off = allowed ? undefined : "Neovim was started with --noplugin";
  const problem = failureOf(`plugin ${plugin.name}`, () => {
    if (off !== undefined) return;
    mergeFragments(plugin, ice);
    const { enabled, cond } = plugin.spec;
    if (enabled !== undefined && !valueOf(enabled)) off = "its spec has enabled = false";
    else if (cond !== undefined && !(typeof cond === "function" ? cond(plugin) : cond)) off = "its cond is false";
    else if (plugin.url === undefined && plugin.spec.dir === undefined) error('it needs "owner/repo", url or dir', 0);
  });
  if (problem) plan.problems.push({ path: plugin.path, ...problem });
  plugin.reason = problem?.message ?? off ?? plugin.reason;
  return !problem && off === undefined;
}

/** Adds a plugin after its dependencies. Returns whether it can be waited for, which a cycle cannot. */
function visit(order: Order, plugin: PlannedPlugin): boolean {
  const { plan, byName, standalone, visited, trail } = order;
  const loop = trail.indexOf(plugin.name);
  if (loop >= 0) {
    const cycle = table.concat([...trail.slice(loop), plugin.name], " -> ");
    plan.problems.push({ message: `plugins depend on each other in a cycle: ${cycle}`, path: plugin.path });
    return false;
  }
  if (visited.has(plugin)) return plugin.enabled;
  visited.add(plugin);
  if (!switchedOn(order, plugin)) return false;
  if (!standalone.has(plugin)) plugin.reason = `${trail[trail.length - 1]} depends on it`;
  trail.push(plugin.name);
  plugin.dependencies = plugin.dependencies.filter((name) => visit(order, byName[name] as PlannedPlugin));
  trail.pop();
  decideLoading(order, plugin);
  plugin.enabled = true;
  plan.plugins.push(plugin);
  return true;
}

function attachModule(plan: Plan, planned: PlannedModule): void {
  for (const key of sortedKeys(modulePlugins(planned.module))) {
    const plugin = plan.allPlugins[key];
    if (plugin?.enabled) addOnce(planned.plugins, plugin.name);
  }
  for (const [key, config] of entries(planned.module.configs)) {
    const plugin = plan.allPlugins[key];
    if (plugin && typeof config === "function") {
      plugin.config = config;
    } else {
      const cause = plugin
        ? `must be a function, not a ${type(config)}`
        : `names a plugin that no one declares${suggest(key, sortedKeys(plan.allPlugins))}`;
      const path = [...planned.path, "configs", key];
      plan.problems.push({ message: `module ${planned.name}: configs.${key} ${cause}`, path });
    }
  }
}

export function resolvePlugins(ice: IceTable, plan: Plan, allowed: boolean): void {
  const order: Order = { ...gatherPlugins(ice, plan), allowed, visited: new LuaSet(), trail: [] };
  for (const [, plugin] of entries(order.byName)) {
    if (order.standalone.has(plugin)) visit(order, plugin);
  }
  for (const planned of plan.modules) attachModule(plan, planned);
}
