// Gathers every key and ModuleAction, applies `Ice.remap`, and leaves one owner for each key.
import { failureOf } from "../base/problems";
import { Dict, entries, isTable, listOrNamed, toList } from "../base/table";
import type { IceTable } from "../model/ice";
import { crowdedBy, isBackwards, keyId } from "../model/key_names";
import type { KeyEntry } from "../model/keys";
import type { ModuleAction } from "../model/module";
import type { Plan, PlannedAction, PlannedKey, PlannedModule } from "../model/plan";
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

function gather(ice: IceTable, plan: Plan, plugins: boolean, hurried: boolean): Sink {
  const sink: Sink = { plan, keys: [], late: hurried ? [] : undefined };
  for (const planned of plan.modules) {
    const source = { label: `module ${planned.name}`, path: [...planned.path, "binds"], user: !planned.builtin };
    addBinds(sink, planned.module.binds, source);
    addActions(sink, planned);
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
  return sink;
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

/** The user's own keys beat those that they moved, which beat the other defaults; last come those that yield. */
const rank = (key: PlannedKey): number => (key.user ? 2 : key.lhs !== key.original ? 1 : key.yields ? -1 : 0);

/** `hurried` leaves the defaults that yield to `plan.addLateKeys`. Unless they are moved, they displace no other key. */
export function resolveKeys(ice: IceTable, plan: Plan, plugins: boolean, hurried: boolean): void {
  const targets = remapTargets(ice, plan);
  const leaders = [keyId("<leader>"), keyId("<localleader>")];
  const winners: Dict<PlannedKey> = {};
  const chosen: Dict<boolean> = {};
  const theirs: PlannedKey[] = [];

  function compete(key: PlannedKey): boolean {
    // A key that the user wrote under Ice.keymap is already where they want it.
    const target = key.user && key.path[0] === "keymap" ? undefined : targets[key.id];
    if (target === false) return false;
    if (target !== undefined && !isBackwards(key, target)) [key.lhs, key.id] = [target, keyId(target)];
    const own = rank(key);
    if (own <= 0 && key.mode !== "i" && leaders.includes(key.id)) return false;
    const slot = `${key.scope} ${key.mode} ${key.id}`;
    const rival = winners[slot];
    if (rival && !key.user && rank(rival) === own) plan.problems.push(keyChecks.twoDefaults(ice, rival, key));
    if (!rival || own >= rank(rival)) winners[slot] = key;
    if (own > 0) theirs.push(key);
    if (own > 0 && key.scope === "global") chosen[`${key.mode} ${key.id}`] = true;
    return true;
  }

  function admit(candidates: PlannedKey[]): void {
    const keys = candidates.filter((key) => compete(key));
    const isCrowded = crowdedBy(theirs);
    for (const key of keys) {
      const shadows = key.scope !== "global" && rank(key) <= 0 && chosen[`${key.mode} ${key.id}`];
      const gone = shadows || (theirs.length > 0 && rank(key) < 0 && isCrowded(key));
      if (winners[`${key.scope} ${key.mode} ${key.id}`] === key && !gone) plan.keys.push(key);
    }
  }

  const sink = gather(ice, plan, plugins, hurried && next(targets)[0] === undefined);
  const { late } = sink;
  admit(sink.keys);
  if (!late) return;
  plan.addLateKeys = () => {
    plan.addLateKeys = sink.late = undefined;
    sink.keys = [];
    for (const read of late) read();
    admit(sink.keys);
  };
}
