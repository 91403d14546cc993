// The state of every plugin that is on, for people and for programs.
import { columns } from "../base/columns";
import { state } from "../base/state";
import { headOf } from "../install/git";
import { isAt, targetOf } from "../install/pins";
import { find } from "../manager/registry";
import { failures } from "../manager/start";

export interface PluginRow {
  name: string;
  source: "dir" | "floe" | "system" | "absent";
  dir?: string;
  commit?: string;
  pin?: string;
  drift: boolean;
  loaded: boolean;
  loaded_by?: string;
  load_ms?: number;
  failure?: string;
}

export function pluginRows(): PluginRow[] {
  const rows = state.plan.plugins.map((planned): PluginRow => {
    const plugin = find(planned.name);
    const target = targetOf(planned);
    const commit = plugin && headOf(plugin.dir);
    return {
      name: planned.name,
      source: plugin?.source ?? "absent",
      dir: plugin?.dir,
      commit,
      pin: target.commit,
      drift: plugin?.source === "floe" && !isAt(commit, target),
      loaded: plugin?.loaded?.ok === true,
      loaded_by: plugin?.loaded?.reason,
      load_ms: plugin?.loaded?.ms,
      failure: plugin?.loaded?.ok === false ? "its config failed" : failures[planned.name],
    };
  });
  table.sort(rows, (a, b) => a.name < b.name);
  return rows;
}

export function pluginLines(): string[] {
  const short = (commit: string | undefined): string => string.sub(commit ?? "-", 1, 7);
  const rows = pluginRows().map((row) => [
    row.name,
    row.source,
    row.drift ? `${short(row.commit)} (pin ${short(row.pin)})` : short(row.commit),
    row.load_ms === undefined ? "-" : string.format("%.1f ms", row.load_ms),
    // One notice has the cause of failed installs, and doctor has each.
    (row.source === "absent" ? undefined : row.failure) ?? row.loaded_by ?? "-",
  ]);
  return columns([["PLUGIN", "SOURCE", "COMMIT", "TIME", "LOADED BY"], ...rows]);
}
