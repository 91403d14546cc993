// Gathers every key and ModuleAction, applies `Ice.remap`, and leaves one owner for each key.
import { failureOf } from "../base/problems";
import { Dict, entries, isTable, listOrNamed, toList } from "../base/table";
import { createIce } from "../core/ice";
import type { IceTable } from "../model/ice";
import { crowdedBy, isBackwards, keyId, prefixes } from "../model/key_names";
import type { Bind, KeyEntry } from "../model/keys";
import type { Module, ModuleAction } from "../model/module";
import type { Plan, PlannedAction, PlannedKey, PlannedModule } from "../model/plan";
import type { Tasks } from "../model/tasks";
import { addBinds, addEntries, addEntry, addPluginKeys, pluginNames, Sink } from "./key_sources";
import defer * as keyChecks from "../check/keys";

function addActions(sink: Sink, planned: PlannedModule): void {
  for (const [key, given] of listOrNamed<ModuleAction | false>(planned.module.actions)) {
    if (given === false) continue;
    const id = `module ${planned.name}, action ${key}`;
    const path = [...planned.path, "actions", key];
    let field: string | undefined;
    const problem = failureOf(id, () => {
      if (!isTable(given)) error(`an action must be a table, not a ${type(given)}`, 0);
      const { event = "post", action: run } = given;
      field = "event";
      if (event !== "pre" && event !== "post") error(`event must be "pre" or "post", not ${vim.inspect(event)}`, 0);
      field = "action";
      if (run !== undefined && !vim.is_callable(run)) error(`action must be a function, not a ${type(run)}`, 0);
      field = "plugins";
      const plugins = pluginNames(sink.plan, given.plugins);
      if (!plugins) return;
      const action: PlannedAction = { id, event, plugins, run };
      sink.plan.actions.push(action);
      addBinds(sink, given.binds, { label: id, path: [...path, "binds"], user: !planned.builtin, action });
    });
    if (problem) sink.plan.problems.push({ path: [...path, ...toList(field)], ...problem });
  }
}

const TASK_KEYS: [task: keyof Tasks, lhs: string, name: string][] = [
  ["build", "b", "Build"],
  ["run", "r", "Run"],
  ["test", "t", "Run this test"],
  ["test_file", "T", "Run this file's tests"],
  ["test_all", "a", "Run all tests"],
  ["debug", "d", "Debug this test or program"],
  ["switch", "s", "Switch to the header, source or test"],
  ["environment", "e", "Choose the environment"],
  ["fix", "f", "Apply every safe fix"],
  ["source", "g", "Go to the source of a definition"],
];

function taskBinds({ tasks = {}, filetypes = [] }: Module): Bind {
  // A project may have a build where its language has none.
  const rows = TASK_KEYS.filter(([task]) => ((tasks[task] as unknown) ?? task === "build") !== false);
  const binds = rows.map(([task, lhs, name]) => ({ 1: lhs, 2: `<Cmd>Floe task ${task}<CR>`, name }));
  return { 1: "<localleader>", 2: binds, ft: filetypes, yields: true, within: "file" };
}

/** An alias is a copy of a default as it was declared, so it is there only while that could be. */
function addAliases(sink: Sink, { module, path, builtin }: PlannedModule): void {
  const defaults = sink.keys.filter((key) => !key.user && !key.overriding);
  for (const [lhs, known] of entries(module.aliases)) {
    const [id, wanted] = [keyId(lhs), keyId(tostring(known))];
    const own = {
      lhs,
      id,
      original: lhs,
      path: [...path, "aliases", lhs],
      user: !builtin,
      overriding: module.overrides,
    };
    for (const key of defaults) if (key.id === wanted) sink.keys.push({ ...key, ...own, yields: undefined });
  }
}

function gather(ice: IceTable, plan: Plan, plugins: boolean, hurried: boolean): Sink {
  const aliasing = plan.modules.filter(({ module }) => module.aliases !== undefined);
  const sink: Sink = { plan, keys: [], late: hurried && !aliasing[0] ? [] : undefined, refused: new LuaSet() };
  for (const planned of plan.modules) {
    const { name, path, builtin, module } = planned;
    const source = { label: `module ${name}`, path: [...path, "binds"], user: !builtin, overriding: module.overrides };
    addBinds(sink, module.binds, source);
    addActions(sink, planned);
    if (!isTable(module.tasks)) continue;
    const addTasks = (): void => addBinds(sink, taskBinds(module), { ...source, path: [...path, "tasks"] });
    if (builtin && sink.late) sink.late.push(addTasks);
    else addTasks();
  }
  for (const plugin of plan.plugins) {
    if (plugin.spec.keys !== undefined) addPluginKeys(sink, plugin);
  }
  addEntries(sink, ice.keymap.general, ["keymap", "general"], "global");
  if (plugins) addEntries(sink, ice.keymap.plugins, ["keymap", "plugins"], "global");
  for (const [id, entry] of entries(ice.keymap)) {
    if (id !== "general" && id !== "plugins") addEntry(sink, entry as KeyEntry, ["keymap", id], "global");
  }
  if (isTable(ice.lsp.keymap)) addEntries(sink, ice.lsp.keymap.mapLsp, ["lsp", "keymap", "mapLsp"], "lsp");
  for (const planned of aliasing) addAliases(sink, planned);
  return sink;
}

export function declaredKeys(ice: IceTable, plan: Plan): PlannedKey[] {
  const allPlugins: Plan["allPlugins"] = {};
  for (const [name, plugin] of entries(plan.allPlugins)) allPlugins[name] = { ...plugin, enabled: true };
  const plugins = entries(ice.plugins).flatMap(([key, spec]) => {
    const plugin = allPlugins[key];
    return plugin && isTable(spec) ? [{ ...plugin, spec, fragments: [spec], places: [["plugins", key]] }] : [];
  });
  const modules = entries(plan.allModules).map(([, planned]) => planned);
  const all: Plan = { ...plan, allPlugins, plugins, modules, groups: [], actions: [], problems: [] };
  // The user may have taken a default out of `Ice`.
  return [
    ...gather(ice, all, true, false).keys,
    ...gather(createIce(), { ...all, plugins: [], modules: [] }, true, false).keys,
  ];
}

function remapTargets(ice: IceTable, plan: Plan): Dict<string | false> {
  const targets: Dict<string | false> = {};
  for (const [from, to] of entries(ice.remap)) {
    if (to === false || (typeof to === "string" && to !== "")) targets[keyId(from)] = to;
    else
      plan.problems.push({
        message: `Ice.remap["${from}"] must be a key or false, not ${vim.inspect(to)}`,
        path: ["remap", from],
      });
  }
  return targets;
}

/** The user's own keys beat those that they moved, then come those that override, other defaults, and those that yield. */
function rank(key: PlannedKey): number {
  return key.user ? 3 : key.lhs !== key.original ? 2 : key.overriding ? 1 : key.yields ? -1 : 0;
}

/** A default title goes with the keys that it was for, where a module overrides those. */
function dropTitles(plan: Plan, keys: PlannedKey[]): void {
  if (keys.length === 0) return;
  const taken = [...keys, ...plan.groups].filter(({ overriding }) => overriding).map(({ lhs }) => keyId(lhs));
  if (taken.length > 0)
    plan.groups = plan.groups.filter(({ lhs, user, overriding }) => user || overriding || !taken.includes(keyId(lhs)));
}

/** Whether a key must go, since it starts one of `theirs` or is started by one. */
function crowding(theirs: PlannedKey[], protect: boolean): (key: PlannedKey) => boolean {
  const guarded = theirs.filter((key) => protect || rank(key) === 1);
  const isCrowded = crowdedBy(theirs);
  const overridden = crowdedBy(theirs.filter((key) => key.overriding));
  const outranked = crowdedBy(guarded.filter((key) => rank(key) > 1));
  // Between two modules that override, the longer key stays.
  const starts = ({ mode, id }: PlannedKey): boolean =>
    guarded.some((other) => other.mode === mode && vim.startswith(other.id, id) && prefixes(other.id).includes(id));
  return (key) =>
    rank(key) < 0
      ? isCrowded(key)
      : rank(key) === 0
        ? overridden(key)
        : rank(key) === 1 && (outranked(key) || starts(key));
}

/** `hurried` leaves the defaults that yield to `plan.addLateKeys`. Unless they are moved, they displace no other key. */
export function resolveKeys(ice: IceTable, plan: Plan, plugins: boolean, hurried: boolean): void {
  const targets = remapTargets(ice, plan);
  const sink = gather(ice, plan, plugins, hurried && next(targets)[0] === undefined);
  const leaders = [keyId("<leader>"), keyId("<localleader>")];
  const winners: Dict<PlannedKey> = {};
  /** The rank of each global key that is no mere default. */
  const chosen: Dict<number> = {};
  const theirs: PlannedKey[] = [];

  function compete(key: PlannedKey): boolean {
    // A key that the user wrote under Ice.keymap is already where they want it.
    const target = key.user && key.path[0] === "keymap" ? undefined : targets[key.id];
    if (target === false || (!key.user && sink.refused?.has(`${key.mode} ${key.id}`))) return false;
    if (target !== undefined && !isBackwards(key, target)) [key.lhs, key.id] = [target, keyId(target)];
    const own = rank(key);
    if (own <= 0 && key.mode !== "i" && leaders.includes(key.id)) return false;
    const slot = `${key.scope} ${key.mode} ${key.id}`;
    const rival = winners[slot];
    if (rival && own !== 1 && !key.user && rank(rival) === own && !(own < 0 && rival.rhs === key.rhs))
      plan.problems.push(keyChecks.twoDefaults(ice, rival, key));
    // As in lazy.nvim, a key that several specs have loads all their plugins.
    if (rival?.ofSpec && key.ofSpec) {
      if (key.rhs === undefined && rival.needs[0] !== key.needs[0]) [key.rhs, key.options] = [rival.rhs, rival.options];
      key.needs = vim.list.unique([...key.needs, ...rival.needs]);
    }
    if (!rival || own >= rank(rival)) winners[slot] = key;
    if (own > 0) theirs.push(key);
    if (own > 0 && key.scope === "global") chosen[`${key.mode} ${key.id}`] = math.min(own, 2);
    return true;
  }

  function admit(candidates: PlannedKey[]): void {
    const keys = candidates.filter((key) => compete(key));
    const crowded = crowding(theirs, ice.protect_keys);
    for (const key of keys) {
      const shadows = key.scope !== "global" && rank(key) < (chosen[`${key.mode} ${key.id}`] ?? -1);
      const gone = shadows || (theirs.length > 0 && crowded(key));
      if (winners[`${key.scope} ${key.mode} ${key.id}`] === key && !gone) plan.keys.push(key);
    }
  }

  const { late } = sink;
  admit(sink.keys);
  dropTitles(plan, theirs);
  if (!late) return;
  plan.addLateKeys = () => {
    plan.addLateKeys = sink.late = undefined;
    sink.keys = [];
    for (const read of late) read();
    admit(sink.keys);
  };
}
