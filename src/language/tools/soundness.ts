// Whether a program runs, by running it.
import { reason, run } from "../../base/process";
import { firstLine, matchesAny } from "../../base/text";
import { neutralFolder } from "../../trust/gate";
import { gist, lastFailure } from "./failures";

const ABSENT = [
  "not found",
  "no such file",
  "cannot find module",
  "no module named",
  "unknown binary",
  "not installed",
  "exec format",
];
/** Servers often refuse --version. */
const REFUSAL = ["usage", "option", "flag", "argument", "%-version", "%-stdio", "command", "content%-length"];

export interface Trial {
  version: string;
  /** Why it does not run. */
  cause?: string;
  /** That leaves no doubt. A server may also end with no word when it has no client. */
  certain?: boolean;
}

/** Runs a program for its version, and returns that `version` or the `cause` of its failure. */
export function tryRunning(path: string): Trial {
  const outcome = run([path, "--version"], { timeout: 5000, stdin: "", cwd: neutralFolder() });
  const { ok, code, stdout, stderr } = outcome;
  const said = string.lower(stdout + stderr);
  const answered = ok || vim.startswith(stderr, "no answer after");
  const certain = !answered && (code === 0 || code === 126 || code === 127 || matchesAny(said, ABSENT));
  const runs = answered || (!certain && matchesAny(said, REFUSAL));
  return { version: ok ? firstLine(stdout) : "", cause: runs ? lastFailure(path) : gist(reason(outcome)), certain };
}
