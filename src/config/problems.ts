// Every mistake becomes a row here and one notice, instead of an error that costs the editor.
import * as paths from "../core/paths";

/** A place in `Ice`, such as `["plugins", "hop", "opts"]`. */
export type Path = (string | number)[];

export interface Problem {
  message: string;
  file?: string;
  line?: number;
  path?: Path;
}

let rows: Problem[] = [];
let listener: (() => void) | undefined;

export function problems(): Problem[] {
  return rows;
}

/** Forgets every problem, before the user's files run again. */
export function resetProblems(): void {
  rows = [];
}

export function onProblem(callback: () => void): void {
  listener = callback;
}

export function report(problem: Problem): void {
  const typed = problem.file === undefined ? undefined : string.gsub(problem.file, "%.lua$", ".ts")[0];
  if (typed !== undefined && typed !== problem.file && vim.uv.fs_stat(typed)) {
    (require("../typescript/lines") as typeof import("../typescript/lines")).traceBack(problem, typed);
  }
  for (const row of rows) {
    if (row.message === problem.message && row.file === problem.file && row.line === problem.line) return;
  }
  rows.push(problem);
  listener?.();
}

export function reportError(label: string, message: unknown): void {
  report({ message: `${label}: ${tostring(message)}` });
}

export function describe(problem: Problem, file = problem.file): string {
  if (file === undefined) return problem.message;
  return `${file}:${problem.line ?? 1}: ${problem.message}`;
}

/** Turns an error into a problem at the innermost line of the user's own that led to it. */
function locate(thrown: unknown): Problem {
  const message = typeof thrown === "string" ? thrown : vim.inspect(thrown);
  for (let level = 2; level < 200; level++) {
    const frame = debug.getinfo(level, "Sl") as debug.FunctionInfo | undefined;
    if (!frame) break;
    if (!vim.startswith(frame.source, `@${paths.custom}/`)) continue;
    const prefix = `${frame.short_src}:${frame.currentline}: `;
    return {
      message: vim.startswith(message, prefix) ? string.sub(message, prefix.length + 1) : message,
      file: string.sub(frame.source, 2),
      line: frame.currentline,
    };
  }
  return { message };
}

/** Runs `body`, and returns what went wrong, if anything. */
export function failureOf(label: string | undefined, body: () => unknown): Problem | undefined {
  const [ok, result] = xpcall(body, locate);
  if (ok) return undefined;
  // A stack overflow can leave no room for the handler.
  const problem = typeof result === "object" ? (result as Problem) : { message: tostring(result) };
  if (label !== undefined) problem.message = `${label}: ${problem.message}`;
  return problem;
}

/** Runs `body`. If it throws, that is a problem under `label`, and the caller carries on. */
export function attempt(label: string | undefined, body: () => unknown): boolean {
  const problem = failureOf(label, body);
  if (problem) report(problem);
  return problem === undefined;
}
