// Runs the user's files again, and makes the editor match them.
import { reapply } from "../apply/index";
import { applyTheme, currentTheme, isUsable, setTheme } from "../apply/theme";
import { emit } from "../base/events";
import { attempt, resetProblems } from "../base/problems";
import { state } from "../base/state";
import { entries, fingerprint } from "../base/table";
import { checkConfig } from "../check/index";
import { undoEffects } from "../config/effects";
import { refresh } from "../language/servers/index";
import { bringToLife } from "../manager/background";
import { find, live } from "../manager/registry";
import { installMissing } from "../manager/missing";
import type { Plan, PlannedModule } from "../model/plan";
import { handleOf } from "../model/spec_values";
import { freshPlan } from "./fresh_plan";

/** What each part was when it took effect. */
const started = { manager: fingerprint([Ice.manager, Ice.lazy]), icons: Ice.icons, modules: state.plan.modules };

/** Keys are Floe's own business, and follow a reload. */
const specs = (fragments: object[]): string => fingerprint(fragments.map((spec) => ({ ...spec, keys: undefined })));

function pendingChanges(plan: Plan): string[] {
  const pending: string[] = [];
  if (fingerprint([Ice.manager, Ice.lazy]) !== started.manager) pending.push("the plugin manager");
  if (Ice.icons !== started.icons) pending.push("Ice.icons");
  for (const [name, plugin] of entries(live)) {
    const now = plan.allPlugins[name];
    const triggers = ({ spec }: typeof plugin.planned): string =>
      fingerprint([spec.event, spec.cmd, spec.ft, spec.lazy, spec.dir]);
    if (!now?.enabled || triggers(now) !== triggers(plugin.planned)) pending.push(name);
    else if (!plugin.loaded) [plugin.planned, handleOf(now).dir] = [now, plugin.dir];
    else if (
      specs(now.fragments) !== specs(plugin.planned.fragments) ||
      fingerprint(now.config) !== fingerprint(plugin.planned.config)
    )
      pending.push(name);
  }
  // What a hook did cannot be undone.
  const hooked = ({ module }: PlannedModule): boolean => (module.setup ?? module.config) !== undefined;
  for (const before of started.modules.filter((each) => each.builtin && hooked(each))) {
    const now = plan.allModules[before.name];
    if (!now?.enabled || fingerprint(now.module.settings) !== fingerprint(before.module.settings))
      pending.push(`module ${before.name}`);
  }
  return pending;
}

const look = (): string => fingerprint([Ice.highlights, state.plan.colorschemes[currentTheme() ?? ""]]);

/** Returns what has changed but needs a restart. */
export function reload(): string[] {
  const [before, oldLook] = [state.plan, look()];
  undoEffects();
  resetProblems();
  const plan = (state.plan = freshPlan(state.plugins));
  const pending = pendingChanges(plan);
  checkConfig(Ice, plan, find("lspconfig")?.dir);
  reapply(plan, before, () => {
    if (!state.plugins) return;
    bringToLife();
    if (!state.shell) installMissing();
  });
  const theme = currentTheme();
  if (theme !== undefined && look() !== oldLook && isUsable(plan.colorschemes[theme]))
    attempt("theme", () => setTheme(theme));
  attempt("theme", applyTheme);
  attempt("servers", refresh);
  emit("FloeReloaded");
  return pending;
}

export function summary(pending: string[]): string {
  return pending.length === 0 ? "reloaded" : `reloaded; a restart is needed for ${table.concat(pending, ", ")}`;
}
