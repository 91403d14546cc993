// The programs that failed when they were last used, so that doctor agrees with the notice, in a shell too.

import * as paths from "../../base/paths";
import { readEntries, writeVersioned } from "../../base/store";
import { Dict, isTable } from "../../base/table";
import { matches } from "../../base/text";

const FILE = `${paths.state}/failures.json`;

interface Failure {
  cause: string;
  /** When the program was written. A new one gets a new chance. */
  time: number;
}

const stored = (): Dict<Failure> => readEntries(FILE, 1, "programs");

const timeOf = (path: string): number => vim.uv.fs_stat(path)?.mtime.sec ?? 0;

/** Remembers why a program failed, for `:Floe doctor`. */
export function noteFailure(path: string, cause: string): void {
  pcall(writeVersioned, FILE, 1, { programs: { ...stored(), [path]: { cause, time: timeOf(path) } } });
}

/** Forgets that a program has failed. */
export function noteSuccess(path: string): void {
  const programs = stored();
  if (!programs[path]) return;
  programs[path] = undefined;
  pcall(writeVersioned, FILE, 1, { programs });
}

export function lastFailure(path: string): string | undefined {
  const failure = stored()[path];
  return isTable(failure) && failure.time === timeOf(path) ? tostring(failure.cause) : undefined;
}

/** The line of a program's output that says what went wrong. A traceback has it far from the top. */
export function gist(output: string): string {
  const lines = vim.split(string.gsub(output, "\x1b%[[%d;]*m", "")[0], "\r?\n", { trimempty: true });
  const line =
    lines.find((each) => matches(each, "^[%w.]*Error[%w%s%[%]_]*:")) ?? lines.find((each) => matches(each, "%S"));
  return string.sub(vim.trim(line ?? ""), 1, 200);
}
