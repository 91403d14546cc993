// Takes a formatter or a linter through the trust gate, with what the languages say of it.
import { state } from "../../base/state";
import type { Dict } from "../../base/table";
import { judge, Verdict } from "../../trust/gate";
import { hold } from "../../trust/held";
import { admitTool } from "./find";

export interface Cleared {
  program: string;
  /** To go after its own arguments. */
  args: string[];
  cwd: string;
  env: Dict<string>;
}

export function judgeTool(name: string, file: string, program: string, cwd?: string): Verdict & { args: string[] } {
  const { tools } = state.plan;
  const { runs, safe } = (tools[name]?.runs === undefined ? tools[vim.fs.basename(program)] : tools[name]) ?? {};
  const verdict = judge({ tool: name, file, runs, hasSafeMode: safe !== undefined, command: [program], cwd });
  return { ...verdict, args: verdict.mode === "safe" ? (safe ?? []) : [] };
}

/** How the tool may run for a file now; or why it may not. */
export function clear(name: string, file: string, wanted: string, cwd?: string): Cleared | "missing" | "waits" {
  const program = admitTool(wanted, file);
  if (program === undefined) return "missing";
  const verdict = judgeTool(name, file, program, cwd);
  for (const entry of verdict.holds) hold(entry);
  return verdict.mode === "wait" ? "waits" : { ...verdict, program };
}
