// Chooses the tests that a key means, and has a language's runner run them.
import { findLast } from "../base/table";
import { capture, matches } from "../base/text";
import type { Declared, TaskContext, TestResult, TestRunner, TestSelection } from "../model/tasks";
import { forget, linesOf, mark } from "./marks";
import { start } from "./run";
import type { Tested } from "./verdict";

let last: (() => string | void) | undefined;
/** The last run that has failed. Its selection has no `failed` if it has not got as far as its tests. */
let failures: { runner: TestRunner; context: TaskContext; selection: TestSelection } | undefined;

const indentOf = (line: string): number => (capture(line, "^%s*") ?? "").length;

/** By the indentation, which needs no parser. */
function encloses({ line }: Declared, lines: string[], cursor: number): boolean {
  const depth = indentOf(lines[line - 1] ?? "");
  const goesOn = (text: string): boolean =>
    indentOf(text) > depth || matches(text, "^%s*$") || matches(text, "^%s*[)%]{#`]");
  const closes = matches(lines[cursor - 1] ?? "", "^%s*}") && indentOf(lines[cursor - 1] ?? "") === depth;
  return line <= cursor && lines.slice(line, closes ? cursor - 1 : cursor).every((text) => goesOn(text));
}

/** The test or suite that the cursor is in, or on an attribute of. With `nearest`, else the one above it, or the first. */
export function testAt({ file, above }: TaskContext, runner: TestRunner, nearest = false): Declared | undefined {
  const lines = linesOf(file);
  const all = runner.find(lines, file);
  let cursor = above.length;
  while (matches(lines[cursor - 1] ?? "", "^%s*@") || matches(lines[cursor - 1] ?? "", "^%s*#%[")) cursor++;
  const around = findLast(all, (each) => encloses(each, lines, cursor));
  if (around || !nearest) return around;
  return findLast(all, ({ line, suite }) => line <= cursor && !suite) ?? all.find(({ suite }) => !suite);
}

function runTests(context: TaskContext, runner: TestRunner, selection: TestSelection, again = false): string | void {
  const job = runner.job(context, selection);
  if (typeof job === "string") return job;
  const record: Tested["record"] = (results, findingsOf) => {
    const failed = results.filter(({ status, suite }) => status === "failed" && !suite);
    const isMended = ({ id, file }: TestResult): boolean =>
      results.some((each) => each.id === id && each.file === file);
    const ran = results.some(({ names }) => names.length > 0);
    if (!ran) forget(runner.find, selection.file);
    const left = failures?.selection.failed?.filter((each) => !isMended(each)) ?? [];
    if (!ran || failed.length > 0) failures = { runner, context, selection: ran ? { failed } : selection };
    else failures = failures && left.length > 0 ? { ...failures, selection: { failed: left } } : undefined;
    return mark(results, runner.find, findingsOf);
  };
  last = () => runTests(context, runner, selection, true);
  if (again) start({ ...job, record } as Tested, context.file);
  else context.start({ ...job, record } as Tested);
}

/** Runs the "nearest" test, those of the "file", or "all", and marks them. A file with no test stands for its test file. */
export function test(context: TaskContext, runner: TestRunner, scope: "nearest" | "file" | "all"): string | void {
  if (scope === "all") return runTests(context, runner, {});
  const nearest = testAt(context, runner, true);
  if (nearest)
    return runTests(context, runner, { file: context.file, test: scope === "nearest" ? nearest : undefined });
  return runTests(context, runner, { file: runner.testsOf?.(context.file)[0] ?? context.file });
}

export const testAgain = (): string | void => (last ? last() : "no test has run yet");

export function testFailed(): string | void {
  if (!failures) return last ? "no test has failed" : "no test has run yet";
  return runTests(failures.context, failures.runner, failures.selection, true);
}
