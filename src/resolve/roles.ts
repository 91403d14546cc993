// Decides who holds each role, and switches the modules that could.
import { suggest } from "../base/problems";
import { Dict, entries, Path } from "../base/table";
import type { IceTable } from "../model/ice";
import type { Plan, PlannedModule, PlannedRole } from "../model/plan";
import { pluginName } from "../model/spec_names";
import { modulePlugins } from "../model/tree";
import type { OwnPlugins } from "./own_plugins";

/** Its name in `Ice.roles`. */
export const providerName = ({ module, path }: PlannedModule): string =>
  module.provider ?? tostring(path[path.length - 1]);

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

function byPlugin({ providers, home }: PlannedRole, own: OwnPlugins): Choice | undefined {
  if (!home?.enabled || home.module.enabled === true) return undefined;
  // Whoever has a spec for each of two plugins has asked for both.
  if (entries(modulePlugins(home.module)).some(([, spec]) => own.uses(pluginName(spec) ?? ""))) return undefined;
  for (const each of [...providers.filter((other) => other !== home), home]) {
    for (const plugin of vim.split((each === home ? each.module.rivals : each.module.serves) ?? "", "%s+")) {
      const path = own.uses(plugin);
      if (!path) continue;
      const rival = string.gsub(plugin, ":", "'s ")[0];
      const holder = each === home || each.module.enabled === false ? undefined : each;
      return { holder, rival, path, reason: `you have ${rival}` };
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
  if (!path || !role.home) return;
  const message = `${rival} has the role ${role.name}, so Floe's ${providerName(role.home)} is off; Ice.modules.${role.home.name}.enabled = true keeps both`;
  plan.problems.push({ message, path, note: true });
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
    const choice = byName(ice, plan, role) ?? bySwitch(role) ?? (own && byPlugin(role, own));
    if (choice) settle(plan, role, choice);
    else if (home?.enabled) [role.holder, role.reason] = [home, "it is the default"];
    else role.reason = `the module ${(home ?? role.providers[0])?.name} is off`;
  }
}
