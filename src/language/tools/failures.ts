// What failed when it was last tried, so that it is not tried at every start, and doctor agrees with the notice.

import * as paths from "../../base/paths";
import { readEntries, writeVersioned } from "../../base/store";
import { Dict, isTable } from "../../base/table";
import { matches } from "../../base/text";

/** Failures in one `field` of a stored file. Each counts until its `stamp` changes, which gives it a new chance. */
export function rememberFailures(file: string, field: string, stamp: string, stampOf: (name: string) => unknown) {
  const stored = () => readEntries<Dict<unknown>>(`${paths.state}/${file}`, 1, field);
  /** With no cause, it forgets the failure. */
  function note(name: string, cause?: string): void {
    const all = stored();
    if (cause === undefined && all[name] === undefined) return;
    all[name] = cause === undefined ? undefined : { cause, [stamp]: stampOf(name) };
    pcall(writeVersioned, `${paths.state}/${file}`, 1, { [field]: all });
  }
  function known(name: string): string | undefined {
    const failure = stored()[name];
    return isTable(failure) && failure[stamp] === stampOf(name) ? tostring(failure.cause) : undefined;
  }
  return [note, known] as const;
}

export const timeOf = (path: string): number => vim.uv.fs_stat(path)?.mtime.sec ?? 0;

export const [noteRun, lastFailure] = rememberFailures("failures.json", "programs", "time", timeOf);

/** Remembers why a program failed, for `:Floe doctor`. */
export const noteFailure = (path: string, cause: string): void => noteRun(path, cause);

/** Forgets that a program has failed. */
export const noteSuccess = (path: string): void => noteRun(path);

/** The line of a program's output that says what went wrong. A traceback has it far from the top. */
export function gist(output: string): string {
  const lines = vim.split(string.gsub(output, "\x1b%[[%d;]*m", "")[0], "\r?\n", { trimempty: true });
  const line =
    lines.find((each) => matches(each, "^[%w.]*Error[%w%s%[%]_]*:")) ?? lines.find((each) => matches(each, "%S"));
  return string.sub(vim.trim(line ?? ""), 1, 200);
}
