import { runCustom } from "../config/custom";
import { declareBuiltins } from "../config/declare";
import { createIce } from "../config/ice";
import { attempt } from "../config/problems";
import { setLeaders } from "../core/options";
import type { Plan } from "../module/plan";
import { resolve } from "../module/resolve";
import { matches } from "../util/text";

/** Fills a new `Ice` from the files as they are now, and resolves it. Nothing is applied. */
export function freshPlan(plugins: boolean): Plan {
  // The user's files have edited the shipped tables, so those are made anew.
  const loaded = _G.package.loaded as Record<string, unknown>;
  for (const [name] of pairs(loaded)) {
    if (
      ["^floe%.modules%.features%.", "^floe%.modules%.langs%.", "^custom%."].some((pattern) => matches(name, pattern))
    )
      loaded[name] = undefined;
  }
  globalThis.Ice = createIce();
  setLeaders();
  declareBuiltins();
  attempt("custom", runCustom);
  return resolve(Ice, plugins);
}
