import { columns } from "../../base/columns";
import { Timing, timings } from "../../base/profile";
import { defineVerb, printJson } from "../verb";

const TITLES: [Timing["kind"], string][] = [
  ["phase", "Phases, before the first frame"],
  ["module", "Modules and custom files, within the phases"],
  ["plugin", "Plugins, with their dependencies"],
  ["deferred", "After the first frame, in slices"],
];

/** Those under this many milliseconds are summed up in one line. */
const NEGLIGIBLE = 0.1;

function section(kind: Timing["kind"]): string[][] {
  const rows = timings.filter((each) => each.kind === kind);
  if (kind !== "phase") table.sort(rows, (a, b) => a.ms > b.ms);
  const shown = rows.filter((row) => kind === "phase" || row.ms >= NEGLIGIBLE);
  const rest = rows.filter((row) => !shown.includes(row));
  if (rest.length > 0)
    shown.push({ kind, name: `${rest.length} others`, ms: rest.reduce((sum, row) => sum + row.ms, 0) });
  return shown.map(({ name, ms }) => [string.format("%8.1f ms", ms), name]);
}

export default defineVerb({
  usage: "[--json]",
  summary: "Show what start-up cost, by phase, module and plugin",
  flags: { json: true },
  run(call) {
    if (call.flags.json !== undefined) return printJson(call, timings);
    for (const [kind, title] of TITLES) {
      for (const line of [title, ...columns(section(kind)), ""]) call.print(line);
    }
  },
});
