// Starts an old config and Floe, each in a scratch home, and says what the move has lost.
import { makeDirectory, read, realPath, remove } from "../../../base/fs";
import { each } from "../../../base/job";
import * as paths from "../../../base/paths";
import type { Dict } from "../../../base/table";
import { count, matches } from "../../../base/text";
import type { Survey } from "../survey";
import { keyDifferences } from "./keys";
import { linesOf } from "./mentions";
import { ordered } from "./report";
import { newHome, oldHome, Scratch } from "./scratch";
import { formatterDifferences, optionDifferences, serverDifferences, themeDifferences } from "./settings";
import type { Difference, Snapshot } from "./snapshot";
import { snapshotOf, withoutNetwork } from "./start";

export { describe } from "./report";

export interface Comparison {
  differences: Difference[];
  /** What makes the list less sure. */
  doubts: string[];
}

const listed = (names: string[]): string =>
  `${count(names.length, "plugin")} (${table.concat(names.slice(0, 8), ", ")}${names.length > 8 ? ", ..." : ""})`;

/** Raises unless the old config started well enough to stand for itself. */
function judge(folder: string, scratch: Scratch, old: Snapshot | string, doubts: string[]): Snapshot {
  const tidy = (text: string): string =>
    string.gsub(text, `%S*/%.config/${vim.pesc(vim.fs.basename(scratch.config))}/`, () => `${folder}/`)[0];
  const fatal = typeof old === "string" ? old : old.stopped ? old.failure : undefined;
  const cloned = matches(read(`${scratch.home}.bin/asked`)[0] ?? "", "git[^\n]* clone ");
  const bare = typeof old !== "string" && old.missing.length * 2 > vim.tbl_count(old.plugins);
  const where = paths.short(scratch.data);
  if (bare || (cloned && fatal !== undefined))
    error(`the old config cannot start: its plugins are not installed in ${where}. Start it once, to install them`, 0);
  if (typeof old === "string" || fatal !== undefined) error(`the old config cannot start: ${tidy(fatal ?? "")}`, 0);
  if (old.missing.length > 0)
    doubts.push(`The old config ran without ${listed(old.missing)}, not installed in ${where}.`);
  if (old.failure !== undefined) doubts.push(`The old config started with an error: ${tidy(old.failure)}`);
  return old;
}

/** `hands` are what import says needs one. */
export function compare(
  found: Pick<Survey, "folder" | "lua"> & { kind: string; vim?: Dict<{ code: string }> },
  hands: string[],
  seconds: number,
): Comparison {
  const temporary = vim.fn.tempname();
  makeDirectory(temporary, "0700");
  const base = realPath(temporary) as string;
  try {
    const [homes, prefix] = [[oldHome(`${base}/old`, found.folder), newHome(`${base}/new`)], withoutNetwork()];
    const answers = new LuaMap<Scratch, Snapshot | string>();
    each(homes, 2, (home) => answers.set(home, snapshotOf(home, seconds, prefix)));
    const [before, now = ""] = homes.map((home) => answers.get(home) ?? "");
    const doubts: string[] = [];
    const old = judge(found.folder, homes[0] as Scratch, before ?? "", doubts);
    if (typeof now === "string") error(`Floe cannot start with the imported config: ${now}`, 0);
    if (now.missing.length > 0)
      doubts.push(
        `Floe ran without ${listed(now.missing)}, whose keys count as lost. Run floe sync, and compare again.`,
      );
    const lines = linesOf({ ...found.lua, ...found.vim });
    const rows = [
      ...optionDifferences(old, now, lines, base),
      ...keyDifferences(old, now, lines),
      ...themeDifferences(old, now, lines),
      ...serverDifferences(old, now, lines),
      ...formatterDifferences(old, now, lines),
    ];
    return { differences: ordered(rows, hands, found.kind), doubts };
  } finally {
    pcall(remove, base);
  }
}
