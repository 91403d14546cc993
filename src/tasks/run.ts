// Runs jobs in the output pane.
import { spawn, wait } from "../base/job";
import { notice } from "../base/notice";
import { always } from "../base/problems";
import { isOffline } from "../base/state";
import { findLast } from "../base/table";
import { matches } from "../base/text";
import { terminal } from "../core/terminal";
import { findTool } from "../language/tools/find";
import type { Job, Step } from "../model/tasks";
import { askForTrust } from "../trust/grant";
import { plainLines } from "./output";
import { head, hidePane, outputBuffer, paneWindow, show } from "./pane";
import { saveFor } from "./saving";
import { Ending, judge } from "./verdict";

export interface Run {
  job: Job;
  /** The file that it was started from. */
  file: string;
  began: number;
  /** The command that runs, or that ran last. */
  command: string;
  buffer?: number;
  channel?: number;
  state: "running" | "passed" | "failed" | "stopped";
}

/** Of longer output, half of this is read from its start and half from its end. */
const MOST_BYTES = 4 * 1024 * 1024;
const OFFLINE = { GOPROXY: "off", GOTOOLCHAIN: "local", CARGO_NET_OFFLINE: "true" };
const GROUPS = {
  running: "DiagnosticInfo",
  passed: "DiagnosticOk",
  failed: "DiagnosticError",
  stopped: "DiagnosticWarn",
};

/** Those that still run, and then the latest. */
let runs: Run[] = [];

export const latest = (): Run | undefined => runs[runs.length - 1];
export const running = (): Run[] => runs.filter(({ state }) => state === "running");
const outputOf = ({ buffer }: Run) => (buffer !== undefined && vim.api.nvim_buf_is_valid(buffer) ? buffer : undefined);

/** The last run, if it has failed and its output is still there. */
export function lastFailure(): { file: string; buffer: number; command: string } | undefined {
  const run = latest();
  const buffer = run?.state === "failed" ? outputOf(run) : undefined;
  return run && buffer !== undefined ? { file: run.file, buffer, command: run.command } : undefined;
}

function spell([program = "", ...args]: string[], folder: string): string {
  const words = [vim.fs.basename(program), ...args].map((word) => string.gsub(word, `^${vim.pesc(folder)}/`, "")[0]);
  return table.concat(
    words.map((word) => (matches(word, "[%s|;]") ? `'${word}'` : word)),
    " ",
  );
}

function showState(run: Run, code?: number): void {
  const [buffer, seconds] = [outputOf(run), (vim.uv.hrtime() - run.began) / 1e9];
  const status =
    run.state === "running"
      ? string.format("running for %d s", seconds)
      : string.format("%s after %.1f s%s", run.state, seconds, run.state === "failed" ? `, exit code ${code}` : "");
  if (buffer !== undefined) head(buffer, GROUPS[run.state], status, run.command);
}

function dropOutput(buffer: number | undefined): void {
  if (buffer !== undefined && vim.api.nvim_buf_is_valid(buffer)) vim.api.nvim_buf_delete(buffer, { force: true });
}

/** Runs one command to its end. The first of a job opens the pane, and the others take the place of the one before. */
function execute(run: Run, command: string[], folder: string, env: Step["env"]): [code: number, lines: string[]] {
  const [earlier, buffer] = [outputOf(run), outputBuffer(folder)];
  const others = runs.filter((each) => each !== run && each.state !== "running" && each !== latest());
  [run.buffer, run.command] = [buffer, spell(command, folder)];
  if (earlier === undefined || vim.fn.bufwinid(earlier) >= 0) show(buffer);
  dropOutput(earlier);
  for (const other of others) dropOutput(other.buffer);
  runs = runs.filter((each) => !others.includes(each));
  showState(run);

  const [start, end]: [string[], string[]] = [[], []];
  let bytes = 0;
  function onOutput(text: string): void {
    bytes += text.length;
    (bytes < MOST_BYTES / 2 ? start : end).push(text);
    while (bytes > MOST_BYTES && end.length > 1) bytes -= (end.shift() ?? "").length;
  }
  const timer = vim.uv.new_timer();
  timer.start(1000, 1000, () => vim.schedule(() => run.state === "running" && showState(run)));
  const all = { ...(isOffline() ? OFFLINE : {}), ...env };
  const options = { cwd: folder, env: next(all)[0] === undefined ? undefined : all, stays: true, onOutput };
  const code = wait<number>((onExit) => {
    const [started, channel] = pcall(terminal, buffer, command, { ...options, onExit });
    if (started) return void (run.channel = channel);
    onOutput(`it cannot be started in ${folder}`);
    onExit(126);
  });
  timer.close();
  // Any key that is typed into a terminal that has ended deletes it.
  if (vim.api.nvim_get_current_buf() === buffer) vim.cmd("stopinsert");
  return [code, plainLines(table.concat(start) + table.concat(end))];
}

/** Returns how the job has ended, or why it could not go on. */
function perform(run: Run): [ending: Ending, whole: boolean] | string | undefined {
  const { job, file } = run;
  const ending: Ending = { job, command: "", name: "", code: 0, outputs: [] };
  for (const [turn, given] of ipairs(job.commands)) {
    const made = typeof given === "function" ? given() : given;
    if (made === "" || run.state === "stopped") return undefined;
    if (typeof made === "string") return made;
    if (made === undefined) continue;
    const { command = made as string[], folder = job.folder, env } = made as Partial<Step>;
    const [wanted = "", ...args] = command;
    const program = findTool(wanted, file);
    if (program === undefined) return `${wanted} is missing, so this cannot run`;
    const [code, lines] = execute(run, [program, ...args], folder, env);
    const last = turn === job.commands.length;
    ending.outputs.push({ folder, lines });
    [ending.code, ending.command] = [code, run.command];
    ending.name = last ? (job.name ?? vim.fs.basename(wanted)) : "the build";
    if (outputOf(run) === undefined) run.state = "stopped";
    if (code !== 0 || last || run.state !== "running") return [ending, last];
  }
  return [ending, false];
}

function carryOut(run: Run): void {
  const hadPane = paneWindow() !== undefined;
  const outcome = perform(run);
  if (typeof outcome !== "object" || run.state === "stopped") {
    if (typeof outcome === "string" && run.state !== "stopped") notice(outcome, "warn");
    run.state = "stopped";
    return showState(run);
  }
  const [ending, whole] = outcome;
  run.state = ending.code === 0 ? "passed" : "failed";
  showState(run, ending.code);
  judge(ending, whole);
  const { after } = run.job;
  if (!after || ending.code !== 0) return;
  if (!hadPane) hidePane();
  vim.schedule(() => after());
}

export function stop(run: Run): void {
  run.state = "stopped";
  if (run.channel !== undefined) vim.fn.jobstop(run.channel);
}

/** A server keeps running beside other jobs. A job only ends an earlier run of itself, and tests end earlier tests. */
function replaces(job: Job, { job: other }: Run): boolean {
  const known = ({ folder, commands }: Job) => [folder, commands.filter((each) => typeof each !== "function")];
  return (job.results !== undefined && other.results !== undefined) || vim.deep_equal(known(job), known(other));
}

/** Starts a job for a file. It asks for trust, saves the buffer `own`, and offers to save the others. */
export function start(job: Job, file: string, own?: number): void {
  if (!askForTrust("This", job.folder) || !askForTrust("This", file) || !saveFor(job.folder, own)) return;
  const earlier = running().filter((each) => replaces(job, each));
  for (const each of earlier) stop(each);
  // What it holds, such as a port or a lock, must be free for the new run.
  vim.fn.jobwait(
    earlier.flatMap(({ channel }) => (channel === undefined ? [] : [channel])),
    1000,
  );
  const run: Run = { job, file, began: vim.uv.hrtime(), command: job.name ?? "", state: "running" };
  runs.push(run);
  const settle = (): unknown => run.state === "running" && ((run.state = "stopped"), showState(run));
  spawn(() => always(settle, carryOut, run));
}

/** Shows a run's output, by default the latest that is there. Returns whether there was any. */
export function showOutput(run = findLast(runs, (each) => outputOf(each) !== undefined)): boolean {
  const buffer = run && outputOf(run);
  if (buffer !== undefined) show(buffer);
  return buffer !== undefined;
}
