// Gathers every spec that counts, merges those for one plugin, and orders the plugins by their dependencies.
import { MAX_DEPTH } from "../config/limits";
import { failureOf, Path, suggest } from "../config/problems";
import { declaredBy, shippedModules } from "../config/shipped";
import type { IceTable } from "../config/types";
import type { PluginEvent, PluginSpec } from "../manager/spec";
import { addOnce, Dict, entries, isTable, sortedKeys, valueOf } from "../util/table";
import type { Plan, PlannedModule, PlannedPlugin } from "./plan";
import { githubRepo, pluginName, pluginUrl, specList } from "./spec_names";
import { checkFields, mergeFragments } from "./spec_merge";
import { modulePlugins } from "./tree";

interface Owner {
  planned: PlannedModule;
  spec: PluginSpec;
}

function ownersByKey(plan: Plan): Dict<Owner[]> {
  const owners: Dict<Owner[]> = {};
  for (const [, planned] of entries(plan.allModules)) {
    const specs = modulePlugins(planned.module);
    if (specs) for (const [key, spec] of pairs(specs)) (owners[key] ??= []).push({ planned, spec });
  }
  return owners;
}

/**
 * A module's spec counts while a module that names it is on. One that the user wrote counts by itself,
 * unless it only stands in for that of a module which they have switched off.
 */
function counts(spec: PluginSpec, owners: Owner[]): boolean {
  if (owners.some((owner) => owner.planned.enabled)) return true;
  if (declaredBy.has(spec)) return false;
  return !owners.some((owner) => shippedModules.get(owner.planned.module)?.on !== false);
}

export function resolvePlugins(ice: IceTable, plan: Plan, allowed: boolean): void {
  const byName: Dict<PlannedPlugin> = {};
  const standalone = new LuaSet<PlannedPlugin>();
  const removed = new LuaSet<PlannedPlugin>();
  const seen = new LuaSet<PluginSpec>();
  const references: [from: PlannedPlugin, name: string][] = [];

  function pluginFor(spec: PluginSpec, path: Path, key?: string): PlannedPlugin | undefined {
    const url = pluginUrl(spec);
    const repo = url === undefined ? undefined : githubRepo(url);
    const name = pluginName(spec);
    if (name === undefined) return undefined;
    const known = spec.name === undefined ? plan.allPlugins[repo ?? name] : undefined;
    const plugin = (byName[known?.name ?? name] ??= {
      name,
      keys: [],
      modules: [],
      path,
      enabled: false,
      reason: "nothing that is on needs it",
      fragments: [],
      spec: {},
      dependencies: [],
      lazy: true,
      deferred: false,
    });
    plan.allPlugins[plugin.name] ??= plugin;
    if (repo !== undefined) plan.allPlugins[repo] = plugin;
    if (key !== undefined) {
      plan.allPlugins[key] = plugin;
      addOnce(plugin.keys, key);
    }
    return plugin;
  }

  /** With `live` false, only the names become known, so that a reference to them is no mistake. */
  function gather(plugin: PlannedPlugin, spec: PluginSpec, path: Path, live: boolean): void {
    if (live ? plugin.fragments.includes(spec) : seen.has(spec)) return;
    if (path.length > MAX_DEPTH) error(`its dependencies nest more than ${MAX_DEPTH} deep`, 0);
    seen.add(spec);
    if (typeof spec.main === "string") plugin.main = spec.main;
    if (live) plugin.fragments.push(spec);
    if (live) checkFields(spec, ice.manager, plugin.name, path, plan.problems);
    for (const field of ["dependencies", "specs"] as const) {
      for (const child of specList(spec[field])) {
        const childPath = [...path, field];
        const bare = child[1] !== undefined && pluginUrl(child) === undefined && next(child, 1)[0] === undefined;
        const other = bare && child.dir === undefined ? undefined : pluginFor(child, childPath);
        if (other) gather(other, child, childPath, live);
        if (!live) continue;
        if (field === "dependencies") references.push([plugin, other?.name ?? tostring(child[1])]);
        else if (other && !child.optional) standalone.add(other);
      }
    }
  }

  function gatherKey(key: string, owners: Owner[]): void {
    const path = ["plugins", key];
    const given = ice.plugins[key];
    const spec = typeof given === "string" ? { 1: given } : given;
    const named = isTable(spec) && pluginName(spec) !== undefined ? spec : owners[0]?.spec;
    const plugin = named && pluginFor(named, path, key);
    if (spec !== undefined && spec !== false && (!isTable(spec) || !plugin)) {
      const advice = suggest(key, sortedKeys(ice.plugins));
      plan.problems.push({ message: `Ice.plugins.${key} must be a spec with "owner/repo", url or dir${advice}`, path });
    }
    if (!plugin) return;
    for (const owner of owners) addOnce(plugin.modules, owner.planned.name);
    if (!isTable(spec)) {
      removed.add(plugin);
      plugin.reason = `Ice.plugins.${key} was removed`;
      return gather(plugin, named, path, false);
    }
    if (!counts(spec, owners)) {
      if (owners[0] && !standalone.has(plugin)) plugin.reason = `its module ${owners[0].planned.name} is off`;
      return gather(plugin, spec, path, false);
    }
    // A replacement that names no repository still means the module's.
    if (named !== spec) gather(plugin, { 1: named[1], url: named.url, dir: named.dir, name: named.name }, path, true);
    const replaced = !declaredBy.has(spec);
    if (!replaced) gather(plugin, spec, path, true);
    for (const { planned, spec: own } of owners) {
      if (planned.enabled && own !== owners[0]?.spec && own !== spec) gather(plugin, own, path, true);
      else if (planned.enabled && !replaced && !planned.builtin) gather(plugin, own, path, true);
    }
    if (replaced) gather(plugin, spec, path, true);
    if (spec.optional) return;
    standalone.add(plugin);
    const owner = owners.find((each) => each.planned.enabled);
    plugin.reason = owner ? `its module ${owner.planned.name} is on` : `Ice.plugins.${key} adds it`;
  }

  const owners = ownersByKey(plan);
  const ownKeys = sortedKeys(ice.plugins).filter((key) => owners[key] === undefined);
  for (const key of [...sortedKeys(owners), ...ownKeys]) {
    const problem = failureOf(`plugin ${key}`, () => gatherKey(key, owners[key] ?? []));
    if (problem) plan.problems.push({ path: ["plugins", key], ...problem });
  }
  for (const [index, spec] of ipairs(ice.plugins as unknown as PluginSpec[])) {
    for (const item of specList(spec)) {
      const plugin = pluginFor(item, ["plugins", index]);
      if (plugin) gather(plugin, item, ["plugins", index], true);
      if (plugin) standalone.add(plugin);
    }
  }
  for (const [from, name] of references) {
    const other = byName[name] ?? plan.allPlugins[name];
    if (other) addOnce(from.dependencies, other.name);
    else {
      const advice = suggest(name, sortedKeys(plan.allPlugins));
      const message = `plugin ${from.name} depends on ${name}, which no one declares${advice}`;
      plan.problems.push({ message, path: [...from.path, "dependencies"] });
    }
  }

  const visited = new LuaSet<PlannedPlugin>();
  const trail: string[] = [];

  function switchedOn(plugin: PlannedPlugin): boolean {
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
  function visit(plugin: PlannedPlugin): boolean {
    const loop = trail.indexOf(plugin.name);
    if (loop >= 0) {
      const cycle = table.concat([...trail.slice(loop), plugin.name], " -> ");
      plan.problems.push({ message: `plugins depend on each other in a cycle: ${cycle}`, path: plugin.path });
      return false;
    }
    if (visited.has(plugin)) return plugin.enabled;
    visited.add(plugin);
    if (!switchedOn(plugin)) return false;
    if (!standalone.has(plugin)) plugin.reason = `${trail[trail.length - 1]} depends on it`;
    trail.push(plugin.name);
    plugin.dependencies = plugin.dependencies.filter((name) => visit(byName[name] as PlannedPlugin));
    trail.pop();
    const { spec } = plugin;
    const triggered = (spec.event ?? spec.cmd ?? spec.ft ?? spec.keys) !== undefined;
    const byDefault = !standalone.has(plugin) || vim.tbl_get(ice.lazy, "defaults", "lazy") === true;
    plugin.lazy = spec.lazy ?? (triggered || byDefault);
    // Floe loads these itself, one at a time, where a manager would load them all in one freeze.
    const events = (spec.event ?? []) as PluginEvent[];
    spec.event = events.filter((event) => event !== "VeryLazy" && event !== "User VeryLazy");
    plugin.deferred = spec.event.length < events.length;
    plugin.enabled = true;
    plan.plugins.push(plugin);
    return true;
  }

  for (const [, plugin] of entries(byName)) {
    if (standalone.has(plugin)) visit(plugin);
  }
  for (const planned of plan.modules) attachModule(plan, planned);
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
