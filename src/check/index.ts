// The checks that can wait for the first frame.
import { attempt, report } from "../base/problems";
import { matches } from "../base/text";
import { ran } from "../config/sources";
import type { IceTable } from "../model/ice";
import type { Plan } from "../model/plan";
import { checkKeys } from "./keys";
import { checkNames } from "./names";
import { checkPackages } from "./packages";
import { walk } from "./walk";
import defer * as globals from "./globals";

/** Reports every problem of an `Ice` and the plan made from it. `lspconfig` is that plugin's folder, if it is there. */
export function checkConfig(ice: IceTable, plan: Plan, lspconfig?: string): void {
  const found = [...plan.problems];
  attempt("checking names", () => checkNames(ice, plan, found, lspconfig));
  attempt("checking types", () => walk(ice, "Ice", [], found));
  attempt("checking keys", () => checkKeys(ice, plan, found));
  attempt("checking packages", () => checkPackages(plan, found));
  if (ran.unknown.length > 0) attempt("checking globals", () => globals.checkGlobals(found));
  // It is on in IceNvim, and a line that only edits its options would otherwise do nothing, and say nothing.
  if (
    plan.allPlugins.colorizer?.enabled === false &&
    ran.sources.some(({ text }) => matches(text, "plugins%.colorizer%.opts"))
  )
    found.push({
      message: "colorizer belongs to the module colour_previews, which is off",
      path: ["plugins", "colorizer"],
      note: true,
    });
  for (const [index, folder] of ipairs(typeof ice.trust === "object" ? ice.trust : [])) {
    if (typeof folder !== "string" || matches(vim.fs.normalize(folder), "^%a?:?/")) continue;
    const message = `Ice.trust has "${folder}", which is ignored; give a folder's whole path, or start it with ~`;
    found.push({ message, path: ["trust", index] });
  }
  for (const problem of found) report(problem);
}
