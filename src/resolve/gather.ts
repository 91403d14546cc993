// Gathers every spec that counts, by the plugin that it is for.
import { MAX_DEPTH } from "../base/limits";
import { failureOf, suggest } from "../base/problems";
import { addOnce, Dict, entries, isTable, Path, sortedKeys } from "../base/table";
import type { IceTable } from "../model/ice";
import type { Plan, PlannedModule, PlannedPlugin } from "../model/plan";
import { declaredBy, shippedModules } from "../model/shipped";
import type { PluginSpec } from "../model/spec";
import { githubRepo, pluginName, pluginUrl, specList } from "../model/spec_names";
import { modulePlugins } from "../model/tree";
import { checkFields } from "./spec_merge";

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

export interface Gathered {
  ice: IceTable;
  plan: Plan;
  byName: Dict<PlannedPlugin>;
  /** Those that are wanted for themselves, and not only as a dependency. */
  standalone: LuaSet<PlannedPlugin>;
  /** Those whose key the user has removed. */
  removed: LuaSet<PlannedPlugin>;
  seen: LuaSet<PluginSpec>;
  references: [from: PlannedPlugin, name: string][];
}

function pluginFor(all: Gathered, spec: PluginSpec, path: Path, key?: string): PlannedPlugin | undefined {
  const { plan, byName } = all;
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
function gather(all: Gathered, plugin: PlannedPlugin, spec: PluginSpec, path: Path, live: boolean): void {
  const { ice, plan, standalone, seen, references } = all;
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
      const other = bare && child.dir === undefined ? undefined : pluginFor(all, child, childPath);
      if (other) gather(all, other, child, childPath, live);
      if (!live) continue;
      if (field === "dependencies") references.push([plugin, other?.name ?? tostring(child[1])]);
      else if (other && !child.optional) standalone.add(other);
    }
  }
}

function gatherKey(all: Gathered, key: string, owners: Owner[]): void {
  const { ice, plan, standalone, removed } = all;
  const path = ["plugins", key];
  const given = ice.plugins[key];
  const spec = typeof given === "string" ? { 1: given } : given;
  const named = isTable(spec) && pluginName(spec) !== undefined ? spec : owners[0]?.spec;
  const plugin = named && pluginFor(all, named, path, key);
  if (spec !== undefined && spec !== false && (!isTable(spec) || !plugin)) {
    const advice = suggest(key, sortedKeys(ice.plugins));
    plan.problems.push({ message: `Ice.plugins.${key} must be a spec with "owner/repo", url or dir${advice}`, path });
  }
  if (!plugin) return;
  for (const owner of owners) addOnce(plugin.modules, owner.planned.name);
  if (!isTable(spec)) {
    removed.add(plugin);
    plugin.reason = `Ice.plugins.${key} was removed`;
    return gather(all, plugin, named, path, false);
  }
  if (!counts(spec, owners)) {
    if (owners[0] && !standalone.has(plugin)) plugin.reason = `its module ${owners[0].planned.name} is off`;
    return gather(all, plugin, spec, path, false);
  }
  // A replacement that names no repository still means the module's.
  if (named !== spec)
    gather(all, plugin, { 1: named[1], url: named.url, dir: named.dir, name: named.name }, path, true);
  const replaced = !declaredBy.has(spec);
  if (!replaced) gather(all, plugin, spec, path, true);
  for (const { planned, spec: own } of owners) {
    if (planned.enabled && own !== owners[0]?.spec && own !== spec) gather(all, plugin, own, path, true);
    else if (planned.enabled && !replaced && !planned.builtin) gather(all, plugin, own, path, true);
  }
  if (replaced) gather(all, plugin, spec, path, true);
  if (spec.optional) return;
  standalone.add(plugin);
  const owner = owners.find((each) => each.planned.enabled);
  plugin.reason = owner ? `its module ${owner.planned.name} is on` : `Ice.plugins.${key} adds it`;
}

function linkDependencies({ plan, byName, references }: Gathered): void {
  for (const [from, name] of references) {
    const other = byName[name] ?? plan.allPlugins[name];
    if (other) addOnce(from.dependencies, other.name);
    else {
      const advice = suggest(name, sortedKeys(plan.allPlugins));
      const message = `plugin ${from.name} depends on ${name}, which no one declares${advice}`;
      plan.problems.push({ message, path: [...from.path, "dependencies"] });
    }
  }
}

export function gatherPlugins(ice: IceTable, plan: Plan): Gathered {
  const all: Gathered = {
    ice,
    plan,
    byName: {},
    standalone: new LuaSet(),
    removed: new LuaSet(),
    seen: new LuaSet(),
    references: [],
  };
  const owners = ownersByKey(plan);
  const ownKeys = sortedKeys(ice.plugins).filter((key) => owners[key] === undefined);
  for (const key of [...sortedKeys(owners), ...ownKeys]) {
    const problem = failureOf(`plugin ${key}`, () => gatherKey(all, key, owners[key] ?? []));
    if (problem) plan.problems.push({ path: ["plugins", key], ...problem });
  }
  for (const [index, spec] of ipairs(ice.plugins as unknown as PluginSpec[])) {
    for (const item of specList(spec)) {
      const plugin = pluginFor(all, item, ["plugins", index]);
      if (plugin) gather(all, plugin, item, ["plugins", index], true);
      if (plugin) all.standalone.add(plugin);
    }
  }
  linkDependencies(all);
  return all;
}
