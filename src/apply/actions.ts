// Fires each ModuleAction, and each module's FloeModuleReady, once.
import { emit } from "../base/events";
import { notice } from "../base/notice";
import { attempt } from "../base/problems";
import { state } from "../base/state";
import { isLoaded, onLoad } from "../manager/registry";
import type { Plan, PlannedAction } from "../model/plan";
import { markRun, syncKeys } from "./keys/index";

const done = new LuaSet<string>();
let watching = false;

function fire(action: PlannedAction): void {
  if (done.has(action.id)) return;
  done.add(action.id);
  if (action.run) attempt(action.id, action.run);
  if (markRun(action.id)) syncKeys();
}

export function runPreActions(plan: Plan): void {
  for (const action of plan.actions) {
    if (action.event === "pre") fire(action);
  }
}

const allLoaded = (names: string[]): boolean => names.every((name) => isLoaded(name));

function fireDue(): void {
  for (const action of state.plan.actions) {
    if (action.event === "post" && allLoaded(action.plugins)) fire(action);
  }
  for (const { name, plugins } of state.plan.modules) {
    if (plugins.length === 0 || done.has(name) || !allLoaded(plugins)) continue;
    done.add(name);
    emit("FloeModuleReady", { name });
    if (Ice.load_tracker) notice(`module ${name} is ready`);
  }
}

/** Runs what is due now, and from here on whatever a loaded plugin makes due. */
export function runPostActions(): void {
  if (!watching) onLoad(fireDue);
  watching = true;
  fireDue();
}
