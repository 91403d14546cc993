// What the end of a job leads to: the quickfix list, the marks of its tests, and one notice.
import { notice } from "../base/notice";
import { findLast } from "../base/table";
import { count } from "../base/text";
import type { Job, TestResult } from "../model/tasks";
import { locators } from "./locate";
import { Finding, findingsIn, inOrder } from "./output";
import { paneWindow } from "./pane";
import { echo, list } from "./quickfix";

export interface Ending {
  job: Job;
  /** The last command, as it is shown. */
  command: string;
  name: string;
  code: number;
  /** What each command has printed, and where it has run. */
  outputs: { folder: string; lines: string[] }[];
}

/** A job that runs tests knows where they are written. */
export interface Tested extends Job {
  /** Marks the tests, and returns the places of those that have failed. */
  record?(this: void, results: TestResult[], findingsOf: (result: TestResult) => Finding[]): Finding[];
}

/** While the pane shows the end, a line at the bottom is enough, and covers nothing. */
function tell(text: string, level: "info" | "warn"): void {
  if (paneWindow() === undefined || vim.o.cmdheight === 0 || vim.fn.getcmdtype() !== "")
    notice(vim.fn.strcharpart(text, 0, 200), level);
  else echo(`Floe: ${text}`, level === "warn" ? "WarningMsg" : "None", true);
}

function nameOf({ names, id }: TestResult): string {
  const own = names[names.length - 1];
  return own !== undefined && id.includes(own) ? own : id;
}

function ofTests(results: TestResult[], failed: TestResult[]): string {
  const ran = results.filter(({ status }) => status !== "skipped");
  if (ran[0] === undefined) return results.length === 0 ? "no test was found" : "every test was skipped";
  if (ran.length === 1) return `${nameOf(ran[0])} has ${ran[0].status}`;
  if (failed.length === 0) return `each of ${ran.length} tests has passed`;
  return `${failed.length} of ${ran.length} tests ${failed.length === 1 ? "has" : "have"} failed`;
}

/** With no place to show, a tool's last words are the best reason there is. */
const lastWords = (lines: string[]): string | undefined => findLast(lines, (line) => vim.trim(line) !== "");

export function judge({ job, command, name, code, outputs }: Ending, testsRan: boolean): void {
  const [locatorIn, printed] = [locators(job.folder), outputs[outputs.length - 1]?.lines ?? []];
  const all = (testsRan ? job.results?.(printed) : undefined) ?? [];
  const results = all.filter(({ suite }) => !suite);
  const failed = results.filter(({ status }) => status === "failed");
  const ofResult = ({ output = "", folder = job.folder }: TestResult): Finding[] =>
    findingsIn(vim.split(output, "\n"), locatorIn(folder));
  const ofFailed = (job as Tested).record?.(all, ofResult) ?? failed.flatMap((each) => ofResult(each));
  // A command that has passed may have printed any place, and only its warnings mean something.
  const ofOutput = outputs.flatMap(({ folder, lines }, index) =>
    findingsIn(lines, locatorIn(folder)).filter(
      ({ kind }) => kind === "warning" || (code !== 0 && ofFailed.length === 0 && index === outputs.length - 1),
    ),
  );
  const findings = inOrder([...ofFailed, ...ofOutput]);
  list(command, findings);

  const [first, good] = [findings[0], code === 0 && failed.length === 0];
  if (good && job.after) return;
  const tested = testsRan && job.results !== undefined && (good || (failed[0]?.names.length ?? 0) > 0);
  const place =
    first && first.kind !== "warning" ? `${vim.fs.basename(first.filename)}:${first.lnum}: ${first.text}` : undefined;
  const plain = `${name} has ${good ? "passed" : place === undefined ? `failed, with exit code ${code}` : "failed"}`;
  const warnings = good && first ? `, with ${count(findings.length, "warning")}` : "";
  const reason = good ? undefined : (place ?? failed[0]?.message ?? lastWords(printed));
  const text = `${tested ? ofTests(results, failed) : plain}${warnings}${reason === undefined ? "" : `. ${reason}`}`;
  tell(text, good && (!tested || results.length > 0) ? "info" : "warn");
}
