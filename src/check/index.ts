// The checks that can wait for the first frame.
import { attempt, report } from "../config/problems";
import type { IceTable } from "../config/types";
import type { Plan } from "../module/plan";
import { matches } from "../util/text";
import { checkKeys } from "./keys";
import { checkNames } from "./names";
import { walk } from "./walk";

/** Reports every problem of an `Ice` and the plan made from it. */
export function checkConfig(ice: IceTable, plan: Plan): void {
  const found = [...plan.problems];
  attempt("checking names", () => checkNames(ice, plan, found));
  attempt("checking types", () => walk(ice, "Ice", [], found));
  attempt("checking keys", () => checkKeys(ice, plan, found));
  for (const [index, folder] of ipairs(typeof ice.trust === "object" ? ice.trust : [])) {
    if (typeof folder !== "string" || matches(vim.fs.normalize(folder), "^%a?:?/")) continue;
    const message = `Ice.trust has "${folder}", which is ignored; give a folder's whole path, or start it with ~`;
    found.push({ message, path: ["trust", index] });
  }
  for (const problem of found) report(problem);
}
