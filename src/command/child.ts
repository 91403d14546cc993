import * as paths from "../base/paths";
import { run } from "../base/process";
import type { Call } from "./verb";

/** Runs a verb in a process of its own, which has the code that is on disk now, and passes on what it prints. */
export function runVerb(call: Call, words: string[]): boolean {
  const outcome = run([vim.v.progpath, "-l", `${paths.root}/init.lua`, ...words], { env: { FLOE_SHELL: "1" } });
  const complaint =
    string.match(`\n${outcome.stderr}`, "\nfloe: (.*)$")[0] ?? (outcome.stdout === "" ? outcome.stderr : "");
  if (call.shell && outcome.ok) return true;
  for (const line of vim.split(`${outcome.stdout}${complaint}`, "\n", { trimempty: true })) call.print(line);
  return outcome.ok;
}
