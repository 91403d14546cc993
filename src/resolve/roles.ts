// Decides who holds each role, and switches the modules that could.
import { suggest } from "../base/problems";
import { Dict, entries, Path } from "../base/table";
import { wordsOf } from "../base/text";
import type { IceTable } from "../model/ice";
import type { Plan, PlannedModule, PlannedRole } from "../model/plan";
import { pluginName } from "../model/spec_names";
import { modulePlugins } from "../model/tree";
import type { OwnPlugins } from "./own_plugins";

/** Its name in `Ice.roles`. */
export const providerName = ({ module, path }: PlannedModule): string =>
  module.provider ?? tostring(path[path.length - 1]);

export const rivalName = (plugin: string): string => string.gsub(plugin, ":", "'s ")[0];

export function noteOn({ name, rival, home }: PlannedRole): string {
  const ours = home?.module.plugins === undefined ? `module ${home?.name}` : providerName(home);
  return `${rival} has the role ${name}, so Floe's ${ours} is off; Ice.modules.${home?.name}.enabled = true keeps both`;
}

type Choice = Pick<PlannedRole, "holder" | "reason" | "rival"> & { path?: Path };

function byName(ice: IceTable, plan: Plan, role: PlannedRole): Choice | undefined {
  const wanted = (ice.roles as Dict<string | false>)[role.name];
  if (wanted === undefined) return undefined;
  const reason = `Ice.roles.${role.name} is ${vim.inspect(wanted)}`;
  const holder = role.providers.find((each) => providerName(each) === wanted);
  const off = [holder?.parent, holder].find((each) => each?.module.enabled === false && !each.parent);
  if (wanted === false || (holder && !off)) return { holder, reason };
  const names = role.providers.map((each) => providerName(each));
  const advice = suggest(wanted, names);
  const cause = off
    ? `but the module ${off.name} is switched off`
    : `which is no provider${advice === "" ? `; there are ${table.concat(names, ", ")}` : advice}`;
  plan.problems.push({ message: `${reason}, ${cause}`, path: ["roles", role.name] });
  return undefined;
}

/** A provider that has been switched on, the user's own before Floe's. */
function bySwitch({ providers, home }: PlannedRole): Choice | undefined {
  const on = providers.filter((each) => each !== home && each.enabled && each.parent?.enabled !== false);
  const holder = on.find(({ builtin }) => !builtin) ?? on[0];
  return holder && { holder, reason: `the module ${holder.name} is on` };
}

const pluginsOf = ({ module }: PlannedModule): string[] =>
  entries(modulePlugins(module)).map(([, spec]) => pluginName(spec) ?? "");

/** Whoever has a spec for Floe's plugin and for another has asked for both. */
function isAskedFor({ providers }: PlannedRole, home: PlannedModule, own: OwnPlugins): boolean {
  // One that another provider has too, such as a collection of snippets, asks for neither.
  const isShared = (name: string): boolean => providers.some((each) => each !== home && pluginsOf(each).includes(name));
  return (
    home.module.enabled === true || pluginsOf(home).some((name) => own.uses(name) !== undefined && !isShared(name))
  );
}

function byPlugin({ providers }: PlannedRole, home: PlannedModule, own: OwnPlugins): Choice | undefined {
  for (const each of [...providers.filter((other) => other !== home), home]) {
    for (const plugin of wordsOf(each === home ? each.module.rivals : each.module.serves)) {
      const path = own.uses(plugin);
      if (!path) continue;
      const rival = rivalName(plugin);
      const holder = each === home || each.module.enabled === false ? undefined : each;
      return { holder, rival, path, reason: `${rival} does its job` };
    }
  }
  return undefined;
}

function settle(plan: Plan, role: PlannedRole, choice: Choice): void {
  const { holder, rival, reason, path } = choice;
  [role.holder, role.rival, role.reason] = [holder, rival, reason];
  for (const each of role.providers) {
    const on =
      each === holder || (each === role.home && holder !== undefined && (each.enabled || each === holder.parent));
    if (on !== each.enabled || on !== (each === holder))
      each.reason = holder && each !== holder ? `${providerName(holder)} is the ${role.name}: ${reason}` : reason;
    [each.enabled, each.relieved] = [on, each !== holder];
  }
  if (path) plan.problems.push({ message: noteOn(role), path, note: true });
}

/** `modules` have their own switches so far. `own` is there if the user's files have code. */
export function resolveRoles(ice: IceTable, plan: Plan, modules: PlannedModule[], own?: OwnPlugins): void {
  for (const planned of modules) {
    const name = planned.module.role;
    if (typeof name !== "string") continue;
    const role = (plan.roles[name] ??= { name, providers: [], reason: "" });
    role.providers.push(planned);
    if (!planned.parent && (planned.builtin || planned.module.rivals !== undefined)) role.home ??= planned;
  }
  for (const [, role] of entries(plan.roles)) {
    const { home } = role;
    const open = own !== undefined && home?.enabled === true && !isAskedFor(role, home, own);
    const choice = byName(ice, plan, role) ?? bySwitch(role) ?? (open ? byPlugin(role, home, own) : undefined);
    if (choice) settle(plan, role, choice);
    else if (home?.enabled) [role.holder, role.reason, role.open] = [home, "it is the default", open];
    else role.reason = `the module ${(home ?? role.providers[0])?.name} is off`;
  }
}
