// Where the specs did not tell, what happens does: a default holder gives way once the user's code has taken its job.
import { freshGroup, listen } from "../base/events";
import { attempt, report } from "../base/problems";
import { state } from "../base/state";
import { entries } from "../base/table";
import { wordsOf } from "../base/text";
import { find, onLoad } from "../manager/registry";
import type { PlannedModule, PlannedRole } from "../model/plan";
import { isRunning } from "../resolve/own_plugins";
import { noteOn, rivalName } from "../resolve/roles";
import { syncKeys } from "./keys/index";

function usurperOf({ module, plugins }: PlannedModule): string | undefined {
  if (plugins.some((name) => find(name)?.began !== undefined)) return undefined;
  const rival = wordsOf(module.rivals).find((each) => isRunning(each));
  return rival === undefined ? module.replaced?.() : rivalName(rival);
}

function retire(role: PlannedRole, home: PlannedModule, rival: string): void {
  const { plan } = state;
  [role.rival, role.reason, role.open] = [rival, `${rival} does its job`, false];
  role.holder = undefined;
  for (const part of [home, ...plan.plugins.filter(({ name }) => home.plugins.includes(name))])
    [part.enabled, part.reason] = [false, role.reason];
  plan.modules = plan.modules.filter(({ enabled }) => enabled);
  plan.plugins = plan.plugins.filter(({ enabled }) => enabled);
  plan.keys = plan.keys.filter(({ path }) => path[0] !== "modules" || path[1] !== home.name);
  freshGroup(`module.${home.name}`);
  syncKeys();
  report({ message: noteOn(role), note: true });
}

export function giveWay(): void {
  for (const [, role] of entries(state.plan.roles)) {
    const { home, open } = role;
    attempt(`role ${role.name}`, () => {
      const rival = open && home?.enabled ? usurperOf(home) : undefined;
      if (rival !== undefined) retire(role, home as PlannedModule, rival);
    });
  }
}

/** Looks now, and whenever more of the user's code may have run. */
export function watchRoles(): void {
  giveWay();
  onLoad(({ planned }) => (planned.theirs || !planned.shipped) && giveWay());
  listen(undefined, "User", () => vim.schedule(giveWay), { pattern: ["VeryLazy", "FloeReloaded"] });
}
