import { list } from "../base/fs";
import * as paths from "../base/paths";
import { attempt } from "../base/problems";
import { capture } from "../base/text";
import { runCustom } from "../config/custom";
import { declareBuiltins } from "../config/declare";
import { createIce } from "../core/ice";
import { setLeaders } from "../core/options";
import type { Plan } from "../model/plan";
import { shippedFiles } from "../model/shipped";
import { resolve } from "../resolve/index";

/** Fills a new `Ice` from the files as they are now, and resolves it. Nothing is applied. */
export function freshPlan(plugins: boolean): Plan {
  // The user's files have edited the shipped tables, so those are made anew. A module's helpers keep their state.
  const loaded = _G.package.loaded as Record<string, unknown>;
  const theirs = ["custom", "plugins", ...list(`${paths.custom}/lua`).map((name) => capture(name, "^[^.]*"))];
  for (const name of shippedFiles) loaded[name] = undefined;
  for (const [name] of pairs(loaded)) if (theirs.includes(capture(name, "^[^./]*"))) loaded[name] = undefined;
  globalThis.Ice = createIce();
  setLeaders();
  declareBuiltins();
  attempt("custom", runCustom);
  return resolve(Ice, plugins);
}
