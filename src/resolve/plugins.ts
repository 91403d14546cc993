// Decides when each plugin loads, and orders the plugins by their dependencies.
import { suggest } from "../base/problems";
import { addOnce, entries, sortedKeys } from "../base/table";
import { ran } from "../config/sources";
import type { IceTable } from "../model/ice";
import type { Plan, PlannedModule, PlannedPlugin } from "../model/plan";
import type { PluginEvent } from "../model/spec";
import { mergedList } from "../model/spec_values";
import { modulePlugins } from "../model/tree";
import { Gathered, gatherPlugins } from "./gather";
import type { Fragment } from "./spec_merge";
import { remaining, switchPlugins } from "./switches";
import { guarded } from "./validate";

/** LazyVim's name for these. */
const LAZY_FILE = ["BufReadPost", "BufNewFile", "BufWritePre"];

function mergeTriggers(plugin: PlannedPlugin): void {
  const { spec } = plugin;
  const [cmd, ft] = [mergedList(plugin, "cmd") as string[], mergedList(plugin, "ft") as string[]];
  const events: PluginEvent[] = [];
  for (const event of mergedList(plugin, "event") as PluginEvent[]) {
    // Floe loads these itself, one at a time, where a manager would load them all in one freeze.
    if (event === "VeryLazy" || event === "User VeryLazy") plugin.deferred = true;
    else events.push(event === "LazyFile" || event === "User LazyFile" ? LAZY_FILE : event);
  }
  [spec.event, spec.cmd, spec.ft] = [events, cmd.length > 0 ? cmd : undefined, ft.length > 0 ? ft : undefined];
}

const given = (value: unknown): boolean => value !== undefined && value !== false;

/** A spec of the user's loads when it would alone. Floe's triggers for the same plugin only add to its own. */
function isLazy(ice: IceTable, plugin: PlannedPlugin, fragments: Fragment[]): boolean {
  if (ran.required.has(plugin.name)) return false;
  let { spec } = plugin;
  if (plugin.theirs && plugin.shipped) {
    spec = {};
    for (const fragment of fragments) if (!fragment.shipped) Object.assign(spec, fragment.spec);
  }
  const triggered = given(spec.event) || given(spec.cmd) || given(spec.ft) || given(spec.keys);
  const byDefault =
    fragments.every(({ needed }) => needed === true) || vim.tbl_get(ice.lazy, "defaults", "lazy") === true;
  return spec.lazy ?? (triggered || byDefault);
}

/** Adds a plugin after its dependencies. In a cycle, as in lazy.nvim, the one that is asked for first comes last. */
function visit(all: Gathered, plugin: PlannedPlugin): void {
  const fragments = remaining(all, plugin);
  if (plugin.enabled || fragments.length === 0) return;
  plugin.enabled = true;
  plugin.theirs = fragments.some(({ shipped, needed, spec }) => !shipped && !needed && !spec.optional);
  plugin.lazy = isLazy(all.ice, plugin, fragments);
  if (!guarded(all.plan, `plugin ${plugin.name}`, plugin.path, () => mergeTriggers(plugin)))
    plugin.spec.event = plugin.spec.cmd = plugin.spec.ft = undefined;
  if (fragments.every(({ needed }) => needed === true))
    plugin.reason = `${fragments[0]?.parent?.plugin.name} depends on it`;
  for (const { children = [] } of fragments) {
    for (const { needed, gone, plugin: other } of children) {
      if (!needed || gone || other === plugin) continue;
      visit(all, other);
      addOnce(plugin.dependencies, other.name);
    }
  }
  all.plan.plugins.push(plugin);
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
  const all = gatherPlugins(ice, plan);
  const named = entries(all.byName)
    .map(([, plugin]) => plugin)
    .filter((plugin) => all.fragments.has(plugin));
  if (allowed) switchPlugins(all, named);
  for (const plugin of named) {
    if (allowed) visit(all, plugin);
    else plugin.reason = "Neovim was started with --noplugin";
  }
  for (const planned of plan.modules) attachModule(plan, planned);
}
