import { suggest } from "../base/problems";
import { state } from "../base/state";
import { sortedKeys } from "../base/table";
import { saveChoice } from "../config/choices";
import { freshPlan } from "./fresh_plan";
import defer * as reloading from "./reload";

/**
 * Saves the choice for each module, and in the editor applies it. Returns what is left to say, if anything.
 * Raises on an unknown name, with nothing saved, and if the user's files overrule a choice.
 */
export function switchModules(names: string[], wanted: boolean): string | undefined {
  const { allModules, roles } = state.plan;
  for (const name of names) {
    if (!allModules[name]) error(`there is no module ${name}${suggest(name, sortedKeys(allModules))}`, 0);
  }
  for (const name of names) {
    // A role has one holder, so an earlier choice of another provider goes.
    const role = wanted ? roles[allModules[name]?.module.role ?? ""] : undefined;
    for (const other of role?.providers ?? []) if (other !== role?.home) saveChoice(other.name, undefined);
    saveChoice(name, wanted);
  }
  const pending = state.shell ? [] : reloading.reload();
  const plan = state.shell ? freshPlan(true) : state.plan;
  for (const name of names) {
    const now = plan.allModules[name];
    if (now?.enabled === wanted) continue;
    const kept = `${name} ${wanted ? "off" : "on"} (${now?.reason})`;
    error(`the choice is saved, but your files keep ${kept}; see :Floe why ${name}`, 0);
  }
  return pending.length > 0 ? reloading.summary(pending) : undefined;
}
