import { report } from "../config/problems";
import type { IceTable } from "../config/types";
import type { Plan } from "../module/plan";

/** Reports every problem of an `Ice` and the plan made from it. */
export function checkConfig(_ice: IceTable, plan: Plan): void {
  for (const problem of plan.problems) report(problem);
}
