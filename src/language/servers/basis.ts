// What a server was started from, to tell whether a reload has changed it.
import * as paths from "../../base/paths";
import { state } from "../../base/state";
import { Dict, isTable } from "../../base/table";
import type { PlannedServer } from "../../model/plan";

/** The functions in a language's entry may go by its module's settings. */
export const basisOf = ({ entry, filetypes, module = "" }: PlannedServer): object => ({
  entry,
  filetypes,
  settings: state.plan.allModules[module]?.module.settings,
});

/** A reload makes Floe's own functions anew, from the same lines. One of the user's may have other values around it. */
function identityOf(value: unknown): unknown {
  const { source = "", linedefined: line } = typeof value === "function" ? debug.getinfo(value as () => void, "S") : {};
  return vim.startswith(source, `@${paths.root}/lua/floe/`) ? `${source}:${line}` : value;
}

export function isSame(before: unknown, now: unknown): boolean {
  if (before === now) return true;
  if (!isTable(before) || !isTable(now)) return identityOf(before) === identityOf(now);
  for (const [key, value] of pairs(before as Dict<unknown>))
    if (!isSame(value, (now as Dict<unknown>)[key])) return false;
  return vim.tbl_count(before) === vim.tbl_count(now);
}
