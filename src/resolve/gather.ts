// Gathers every spec that counts, by the plugin that it is for.
import { suggest } from "../base/problems";
import { addOnce, Dict, entries, isTable, Path, sortedKeys } from "../base/table";
import { ran } from "../config/sources";
import type { IceTable } from "../model/ice";
import type { Plan, PlannedModule, PlannedPlugin } from "../model/plan";
import { declaredBy, isShipped, shippedModules } from "../model/shipped";
import type { PluginSpec } from "../model/spec";
import { eachSpec, githubRepo, isSpecList, onlyImports, pluginName, pluginUrl } from "../model/spec_names";
import { modulePlugins } from "../model/tree";
import { checkFields, Fragment } from "./spec_merge";
import { guarded } from "./validate";
import defer * as words from "../base/words";

interface Owner {
  planned: PlannedModule;
  spec: PluginSpec;
}

const isActive = ({ planned }: Owner): boolean => planned.enabled && !planned.relieved;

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
  if (owners.some((each) => isActive(each))) return true;
  if (declaredBy.has(spec)) return false;
  return !owners.some((owner) => shippedModules.get(owner.planned.module)?.on !== false);
}

export interface Gathered {
  ice: IceTable;
  plan: Plan;
  byName: Dict<PlannedPlugin>;
  /** By URL or folder. */
  bySource: Dict<PlannedPlugin>;
  fragments: LuaMap<PlannedPlugin, Fragment[]>;
  /** Those whose key the user has removed. */
  removed: LuaSet<PlannedPlugin>;
  seen: LuaSet<PluginSpec>;
  /** Dependencies that are only a name, which may be declared later. */
  references: [from: Fragment, name: string][];
}

/** A spec joins the plugin of its name, else that of its source, which then takes any `name` that the spec gives. */
function pluginFor(all: Gathered, spec: PluginSpec, path: Path, key?: string): PlannedPlugin | undefined {
  const { plan, byName, bySource } = all;
  const name = pluginName(spec);
  if (name === undefined) return undefined;
  const url = pluginUrl(spec);
  const repo = url === undefined ? undefined : githubRepo(url);
  const source = repo ?? url ?? spec.dir;
  const byKey = source === undefined && spec.name === undefined ? plan.allPlugins[name] : undefined;
  const plugin = byName[name] ??
    bySource[source ?? ""] ??
    byKey ?? {
      name,
      keys: [],
      modules: [],
      path,
      enabled: false,
      reason: "nothing that is on needs it",
      fragments: [],
      places: [],
      spec: {},
      dependencies: [],
      lazy: true,
      deferred: false,
    };
  // A module that is off has no say in the folder of the user's plugin.
  const first = source !== undefined && !all.fragments.has(plugin) && string.lower(name) !== string.lower(plugin.name);
  // Floe's own keep their folders, which are installed already.
  if ((spec.name !== undefined || first) && name !== plugin.name && !plugin.shipped) {
    byName[plugin.name] = undefined;
    plugin.name = name;
  }
  byName[plugin.name] = plugin;
  // A plugin is looked up by its name, so that beats another's key: morhetz/gruvbox is not Floe's `gruvbox`.
  if (name === plugin.name) plan.allPlugins[name] = plugin;
  else plan.allPlugins[name] ??= plugin;
  if (source !== undefined) bySource[source] ??= plugin;
  if (repo !== undefined) plan.allPlugins[repo] = plugin;
  if (key !== undefined) {
    if (!byName[key] || ran.turns[key] === undefined) plan.allPlugins[key] = plugin;
    addOnce(plugin.keys, key);
  }
  return plugin;
}

function addFragment({ fragments }: Gathered, fragment: Fragment): void {
  const { plugin, parent, shipped } = fragment;
  if (!fragments.has(plugin)) fragments.set(plugin, []);
  fragments.get(plugin)?.push(fragment);
  if (parent) (parent.children ??= []).push(fragment);
  plugin.shipped ||= shipped;
}

type Setting = Pick<Fragment, "parent" | "needed" | "shipped">;

/** With no `setting`, only the names become known, so that a reference to them is no mistake. */
function gather(all: Gathered, plugin: PlannedPlugin, spec: PluginSpec, path: Path, setting?: Setting): void {
  const again = all.seen.has(spec) && (!setting || all.fragments.get(plugin)?.some((each) => each.spec === spec));
  // The same table counts once, but each plugin that depends on it still does.
  if (again && setting?.needed) addFragment(all, { ...setting, spec: {}, plugin, path });
  if (again) return;
  all.seen.add(spec);
  if (typeof spec.main === "string") plugin.main = spec.main;
  const parent = setting && { ...setting, spec, plugin, path };
  if (parent) addFragment(all, parent);
  if (parent) checkFields(spec, path, all.plan.problems);
  const { dependencies, specs } = spec;
  const shipped = setting?.shipped;
  if (dependencies !== undefined)
    gatherAll(all, dependencies, [...path, "dependencies"], parent && { parent, shipped, needed: true });
  if (specs !== undefined) gatherAll(all, specs, [...path, "specs"], parent && { parent, shipped });
  if (spec.import !== undefined) gatherImports(all, spec, path, setting);
}

function gatherImports(all: Gathered, spec: PluginSpec, path: Path, setting?: Setting): void {
  for (const [index, value] of ipairs(ran.imported.get(spec) ?? []))
    gatherAll(all, value, [...path, "import", index], setting);
}

const SOURCE = 'a spec with "owner/repo", url or dir';

function gatherAll(all: Gathered, value: unknown, from: Path, setting?: Setting): void {
  eachSpec(value, from, (spec, path) => {
    if (onlyImports(spec)) return gatherImports(all, spec, path, setting);
    const bare = typeof spec[1] === "string" && pluginUrl(spec) === undefined && vim.tbl_count(spec) === 1;
    if (bare && setting?.needed) return void all.references.push([setting.parent as Fragment, spec[1] as string]);
    const plugin = bare && !setting ? undefined : pluginFor(all, spec, path);
    if (plugin) gather(all, plugin, spec, path, setting);
    else if (setting) all.plan.problems.push({ message: `${words.spell(path)} must be ${SOURCE}`, path });
    if (plugin && setting && !setting.needed && !plugin.shipped) plugin.reason = `Ice.plugins.${path[1]} adds it`;
  });
}

function gatherKey(all: Gathered, key: string, owners: Owner[]): void {
  const { ice, plan, removed } = all;
  const path = ["plugins", key];
  const given = ice.plugins[key];
  const spec = typeof given === "string" ? { 1: given } : given;
  if (isTable(spec) && !owners[0] && next(spec)[0] !== undefined && (isSpecList(spec) || onlyImports(spec)))
    return gatherAll(all, spec, path, {});
  const named = isTable(spec) && pluginName(spec) !== undefined ? spec : owners[0]?.spec;
  const plugin = named && pluginFor(all, named, path, key);
  if (spec !== undefined && spec !== false && (!isTable(spec) || !plugin)) {
    const advice = suggest(key, sortedKeys(ice.plugins));
    plan.problems.push({ message: `Ice.plugins.${key} must be ${SOURCE}${advice}`, path });
  }
  if (!plugin) return;
  for (const owner of owners) addOnce(plugin.modules, owner.planned.name);
  if (!isTable(spec)) {
    removed.add(plugin);
    plugin.reason = `Ice.plugins.${key} was removed`;
    return gather(all, plugin, named, path);
  }
  if (!counts(spec, owners)) {
    const owner = owners[0]?.planned;
    if (owner && !all.fragments.has(plugin))
      plugin.reason = owner.relieved ? owner.reason : `its module ${owner.name} is off`;
    return gather(all, plugin, spec, path);
  }
  const add = (each: PluginSpec): void => gather(all, plugin, each, path, { shipped: isShipped(each) });
  // A replacement that names no repository still means the module's.
  if (named !== spec) add({ 1: named[1], url: named.url, dir: named.dir, name: named.name });
  const replaced = !declaredBy.has(spec);
  if (!replaced) add(spec);
  for (const { planned, spec: own } of owners.filter((each) => isActive(each))) {
    if ((own !== owners[0]?.spec && own !== spec) || (!replaced && !planned.builtin)) add(own);
  }
  if (replaced) add(spec);
  if (spec.optional) return;
  const owner = owners.find((each) => isActive(each));
  if (owner) plugin.reason = `its module ${owner.planned.name} is on`;
  else if (!plugin.shipped) plugin.reason = `Ice.plugins.${key} adds it`;
}

function linkDependencies(all: Gathered): void {
  const { plan, byName, references } = all;
  for (const [parent, name] of references) {
    const [plugin, path] = [byName[name] ?? plan.allPlugins[name], [...parent.path, "dependencies"]];
    if (plugin) {
      addFragment(all, { spec: {}, plugin, path, parent, needed: true, shipped: parent.shipped });
    } else {
      const advice = suggest(name, sortedKeys(plan.allPlugins));
      const message = `plugin ${parent.plugin.name} depends on ${name}, which no one declares${advice}`;
      plan.problems.push({ message, path });
    }
  }
}

/** Those of Floe's modules, then of the user's, then of the user's files in their turn, then what init.lua has added. */
function keysInOrder(ice: IceTable, owners: Dict<Owner[]>): string[] {
  if (!ran.code) return sortedKeys(owners);
  const { turns } = ran;
  const shipped = (key: string): boolean => owners[key]?.some(({ planned }) => planned.builtin) === true;
  const rank = (key: string): number => (owners[key] ? (shipped(key) ? -1 : 0) : (turns[key] ?? math.huge));
  const keys = sortedKeys({ ...ice.plugins, ...owners });
  table.sort(keys, (a, b) => (rank(a) === rank(b) ? a < b : rank(a) < rank(b)));
  return keys;
}

export function gatherPlugins(ice: IceTable, plan: Plan): Gathered {
  const all: Gathered = {
    ice,
    plan,
    byName: {},
    bySource: {},
    fragments: new LuaMap(),
    removed: new LuaSet(),
    seen: new LuaSet(),
    references: [],
  };
  const owners = ownersByKey(plan);
  for (const key of keysInOrder(ice, owners))
    guarded(plan, `plugin ${key}`, ["plugins", key], () => gatherKey(all, key, owners[key] ?? []));
  for (const [index, spec] of ipairs(ice.plugins as unknown as unknown[]))
    guarded(plan, "Ice.plugins", ["plugins", index], () => gatherAll(all, spec, ["plugins", index], {}));
  guarded(plan, "Ice.lazy.spec", ["lazy", "spec"], () => gatherAll(all, ice.lazy.spec, ["lazy", "spec"], {}));
  linkDependencies(all);
  return all;
}
