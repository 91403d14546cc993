// The checks that can wait for the first frame.
import { attempt, report } from "../config/problems";
import type { IceTable } from "../config/types";
import type { Plan } from "../module/plan";
import { checkKeys } from "./keys";
import { checkNames } from "./names";
import { walk } from "./walk";

/** Reports every problem of an `Ice` and the plan made from it. */
export function checkConfig(ice: IceTable, plan: Plan): void {
  const found = [...plan.problems];
  attempt("checking names", () => checkNames(ice, plan, found));
  attempt("checking types", () => walk(ice, "Ice", [], found));
  attempt("checking keys", () => checkKeys(ice, plan, found));
  for (const problem of found) report(problem);
}
