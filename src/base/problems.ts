// Every mistake becomes a row here and one notice, instead of an error that costs the editor.
import { isUsers } from "./paths";
import type { Path } from "./table";
import defer * as words from "./words";

export interface Problem {
  message: string;
  file?: string;
  line?: number;
  path?: Path;
  /** Nothing is wrong, but something does not mean to Floe what it means elsewhere. It fails no check and no update. */
  note?: boolean;
}

let rows: Problem[] = [];
let listener: (() => void) | undefined;
/** The rows as they were reported, before any gained a line or advice. */
let seen = new LuaSet<string | Problem>();

/** As they were reported. What is shown comes from check/problems.ts, which adds lines and advice. */
export function reported(): Problem[] {
  return rows;
}

/** Forgets every problem, before the user's files run again. */
export function resetProblems(): void {
  rows = [];
  seen = new LuaSet();
}

/** "; did you mean ...?" with the nearest of the names, or nothing if none is near. */
export function suggest(word: unknown, names: string[]): string {
  return words.meant(words.nearest(tostring(word), names));
}

export function onProblem(callback: () => void): void {
  listener = callback;
}

/** Adds a problem, `{ message, file?, line? }`, to those that `:Floe check` lists. */
export function report(problem: Problem): void {
  const key = `${problem.file}:${problem.line}:${problem.message}`;
  if (seen.has(key) || seen.has(problem)) return;
  seen.add(key);
  seen.add(problem);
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
    if (!isUsers(frame.source)) continue;
    const prefix = `${frame.short_src}:${frame.currentline}: `;
    return {
      message: vim.startswith(message, prefix) ? string.sub(message, prefix.length + 1) : message,
      file: string.sub(frame.source, 2),
      line: frame.currentline,
    };
  }
  return { message };
}

/** Runs `body`, and returns what went wrong, if anything. `look` is called before the stack unwinds. */
export function failureOf(label: string | undefined, body: () => unknown, look?: () => void): Problem | undefined {
  const [ok, result] = xpcall(body, look ? (thrown) => (look(), locate(thrown)) : locate);
  if (ok) return undefined;
  // A stack overflow can leave no room for the handler.
  const problem = typeof result === "object" ? (result as Problem) : { message: tostring(result) };
  if (label !== undefined) problem.message = `${label}: ${problem.message}`;
  return problem;
}

/** Calls `body` with the arguments, and then `cleanup`, even if the first has raised. */
export function always<T, Args extends unknown[]>(
  cleanup: () => unknown,
  body: (...args: Args) => T,
  ...args: Args
): T {
  const [ok, result] = pcall(body, ...args);
  cleanup();
  return ok ? result : error(result, 0);
}

/** The innermost line of the user's own that is running. */
export const placeHere = (): Problem => locate("");

export function noteHere(message: string): void {
  report({ ...placeHere(), message, note: true });
}

/** Runs `body`. If it throws, that is a problem under `label`, and the caller carries on. `path` is to blame if no line is. */
export function attempt(label: string | undefined, body: () => unknown, path?: Path): boolean {
  const problem = failureOf(label, body);
  if (problem) report({ path, ...problem });
  return problem === undefined;
}
