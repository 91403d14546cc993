import { runCustom } from "./config/custom";
import { declareBuiltins } from "./config/declare";
import { createIce } from "./config/ice";
import { attempt, report } from "./config/problems";
import { ran } from "./config/sources";
import { begin, later } from "./core/deferred";
import { emit } from "./core/events";
import { setOptions } from "./core/options";
import { timed } from "./core/profile";
import { addFloe } from "./core/runtimepath";
import { apply } from "./module/apply";
import { rememberStockKeys } from "./module/keymaps";
import { resolve } from "./module/resolve";
import { state } from "./state";
import { announceProblems } from "./ui/problem_notice";

export * from "./api";
export { problems } from "./config/problems";

function phase(name: string, body: () => void): void {
  timed("phase", name, () => attempt(name, body));
}

export function start(): void {
  if (vim.g.floe_ready !== undefined) return;
  vim.g.floe_ready = false;

  phase("core", () => {
    globalThis.Ice = createIce();
    addFloe();
    setOptions();
    rememberStockKeys();
  });
  phase("declare", declareBuiltins);
  phase("custom", runCustom);
  phase("resolve", () => {
    state.plan = resolve(Ice, state.plugins);
    for (const problem of state.plan.problems) report(problem);
  });
  later("check", () => {
    if (ran.code) (require("./check/index") as typeof import("./check/index")).checkConfig(Ice, state.plan);
  });
  phase("apply", () => apply(state.plan));

  begin(() => {
    announceProblems();
    vim.g.floe_ready = true;
    emit("FloeReady");
  });
}
