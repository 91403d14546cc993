// Decides which modules are on, and in which order.
import { Problem, suggest } from "../base/problems";
import { Dict, entries, isTable, Path, sortedKeys, toList } from "../base/table";
import { ran } from "../config/sources";
import { ModuleKinds } from "../model/generated/kinds";
import type { IceTable } from "../model/ice";
import type { Module } from "../model/module";
import type { Plan, PlannedModule } from "../model/plan";
import { builtinNames, isReplaceable, shippedModules, stepsAside } from "../model/shipped";
import { pluginName } from "../model/spec_names";
import { allModules, modulePlugins } from "../model/tree";
import { currentHost, elsewhere } from "./hosts";
import type { OwnPlugins } from "./own_plugins";
import { resolveRoles } from "./roles";
import { mend } from "./validate";
import defer * as checker from "../check/walk";

/** Why a module that steps aside stays off, if it does. */
function obstacleTo(ice: IceTable, module: Module, own?: OwnPlugins): string | undefined {
  for (const name of toList(module.requires)) {
    const required = ice.modules[name];
    if (!isTable(required) || required.enabled === false) return `it requires ${name}, which is switched off`;
  }
  for (const [key, spec] of entries(own && modulePlugins(module))) {
    if (own?.names(pluginName(spec))) return `you have a spec of your own for ${key}`;
  }
  return undefined;
}

/** The switch before requirements: whether the module is on, and why. */
function ownSwitch(ice: IceTable, module: Module, own?: OwnPlugins): LuaMultiReturn<[boolean, string]> {
  if (isTable(module.lsp)) {
    let server: string | undefined;
    for (const [key, declared] of pairs(module.lsp)) {
      const entry = ice.lsp[key];
      const apart = entry !== declared && isTable(declared) && isReplaceable(declared);
      if (isTable(entry) && entry.enabled === true && !apart && (server === undefined || key < server)) server = key;
    }
    if (server !== undefined) return $multi(true, `its server ${server} is enabled`);
  }
  if (typeof module.enabled === "boolean") return $multi(module.enabled, `enabled = ${module.enabled}`);
  const obstacle = stepsAside(module) && !module.optional ? obstacleTo(ice, module, own) : undefined;
  if (obstacle !== undefined) return $multi(false, obstacle);
  return $multi(!module.optional, `it is ${module.optional ? "off" : "on"} by default`);
}

/** A user who replaces `settings` whole still gets the defaults of the fields left out. */
function fillSettings(module: Module, path: Path, problems: Problem[]): void {
  const defaults = shippedModules.get(module)?.settings;
  if (!defaults) return;
  if (ran.code && module.settings !== undefined && !vim.deep_equal(defaults, module.settings))
    checker.walk(module, "Module", path, problems, "settings");
  const settings = (isTable(module.settings) ? module.settings : {}) as Dict<unknown>;
  for (const [field, value] of pairs(defaults as Dict<unknown>)) settings[field] ??= vim.deepcopy(value);
  module.settings = settings;
}

/** Every module, each with its own switch. */
function listModules(ice: IceTable, plan: Plan, own?: OwnPlugins): PlannedModule[] {
  const all: PlannedModule[] = [];
  for (const { name, module, path, parent } of allModules(ice.modules, plan.problems)) {
    const [enabled, reason] = ownSwitch(ice, module, own);
    const planned: PlannedModule = {
      name,
      module,
      path,
      kind: (module.filetypes ?? module.lsp ?? module.parsers) === undefined ? "feature" : "lang",
      builtin: builtinNames.has(name) && shippedModules.has(module),
      parent: parent === undefined ? undefined : plan.allModules[parent],
      enabled,
      asked: module.enabled === true,
      reason,
      plugins: [],
      autocmds: [],
      cmds: [],
    };
    fillSettings(module, path, plan.problems);
    plan.allModules[name] = planned;
    all.push(planned);
  }
  return all;
}

function requirements(planned: PlannedModule): string[] {
  const names = toList(planned.module.requires);
  return planned.parent ? [planned.parent.name, ...names] : names;
}

interface Switches {
  plan: Plan;
  /** Those whose own switch is on. */
  wanted: LuaSet<PlannedModule>;
  possible: LuaSet<PlannedModule>;
  refused: LuaSet<PlannedModule>;
  /** The modules whose requirements are being checked. */
  trail: PlannedModule[];
  children: LuaMap<PlannedModule, PlannedModule[]>;
}

function refuse(switches: Switches, planned: PlannedModule, cause: string): false {
  const { plan, refused } = switches;
  plan.problems.push({ message: `module ${planned.name} ${cause}`, path: [...planned.path, "requires"] });
  planned.reason = `it ${cause}`;
  refused.add(planned);
  return false;
}

/** Whether the module can be on, with all that it requires. Nothing is switched on until that is known. */
function check(switches: Switches, planned: PlannedModule): boolean {
  const { plan, wanted, possible, refused, trail } = switches;
  if (possible.has(planned)) return true;
  if (refused.has(planned)) return false;
  const loop = trail.indexOf(planned);
  if (loop >= 0) {
    const names = [...trail.slice(loop), planned].map((step) => step.name);
    return refuse(switches, planned, `is in a cycle of requires: ${table.concat(names, " -> ")}`);
  }
  mend(planned.module, "Module", ModuleKinds, planned.path, plan.problems);
  trail.push(planned);
  let cause: string | undefined;
  for (const name of requirements(planned)) {
    const required = plan.allModules[name];
    if (!required)
      cause = `requires ${tostring(name)}, which no one declares${suggest(name, sortedKeys(plan.allModules))}`;
    else if (required.module.enabled === false && !wanted.has(required))
      cause = `requires ${name}, which is switched off`;
    else if (!check(switches, required)) cause = `requires ${name}, which cannot be on`;
    if (cause !== undefined) break;
  }
  trail.pop();
  if (refused.has(planned)) return false;
  if (cause !== undefined) return refuse(switches, planned, cause);
  possible.add(planned);
  return true;
}

function turnOn(switches: Switches, planned: PlannedModule): void {
  const { plan, wanted, children } = switches;
  if (planned.enabled) return;
  planned.enabled = true;
  for (const name of requirements(planned)) {
    const required = plan.allModules[name] as PlannedModule;
    if (!wanted.has(required) && !required.enabled) required.reason = `${planned.name} requires it`;
    required.asked = true;
    turnOn(switches, required);
  }
  plan.modules.push(planned);
  for (const child of children.get(planned) ?? []) {
    if (wanted.has(child) && check(switches, child)) turnOn(switches, child);
  }
}

export function resolveModules(ice: IceTable, plan: Plan, own?: OwnPlugins): void {
  const all = listModules(ice, plan, own);
  resolveRoles(ice, plan, all, own);
  const [wanted, children] = [new LuaSet<PlannedModule>(), new LuaMap<PlannedModule, PlannedModule[]>()];
  const host = currentHost();
  for (const planned of all) {
    const misplaced = planned.enabled ? elsewhere(plan, planned, host) : undefined;
    if (misplaced !== undefined) planned.reason = misplaced;
    else if (planned.enabled) wanted.add(planned);
    planned.enabled = false;
    children.set(planned, []);
    if (planned.parent) children.get(planned.parent)?.push(planned);
  }
  const switches: Switches = { plan, wanted, children, possible: new LuaSet(), refused: new LuaSet(), trail: [] };
  // Floe's own come first, so that a user's module builds on them.
  for (const builtin of [true, false]) {
    for (const planned of all) {
      if (planned.builtin === builtin && !planned.parent && wanted.has(planned) && check(switches, planned))
        turnOn(switches, planned);
    }
  }
  for (const planned of all) {
    if (planned.parent?.enabled === false) planned.reason = `its parent ${planned.parent.name} is off`;
  }
  for (const [, role] of pairs(plan.roles)) {
    if (role.holder?.enabled !== false) continue;
    role.reason = role.holder.reason;
    role.holder = undefined;
  }
}
