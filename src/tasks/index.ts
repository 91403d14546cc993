// What the keys for tasks and tests do: a language's task for the current file, or one of the project's.
import { notice } from "../base/notice";
import { state } from "../base/state";
import { Dict, entries, isTable, sortedKeys, toList } from "../base/table";
import { showPlaces } from "../core/places";
import type { Task, TaskContext } from "../model/tasks";
import { projectOf } from "../trust/project";
import { debugWith, withDebugger } from "./debugging";
import { hidePane, paneWindow } from "./pane";
import { latest, running, showOutput, start, stop } from "./run";
import { saveFor } from "./saving";
import defer * as marks from "./marks";
import defer * as project from "./project/index";
import defer * as testing from "./testing";

export { lastFailure } from "./run";
export { switchTo } from "./search";

/** What a language's task would be given in a buffer. Unless `saves` is false, what it starts saves that buffer unasked. */
export function contextFor(buffer: number, saves = true): TaskContext {
  const [file, own] = [vim.api.nvim_buf_get_name(buffer), saves ? buffer : undefined];
  let started = false;
  const context: TaskContext = {
    buffer,
    file,
    above: vim.api.nvim_buf_get_lines(buffer, 0, vim.fn.line("."), false).reverse(),
    run: (folder, ...commands) => context.start({ folder, commands }),
    start(job) {
      started = true;
      start(job, file, own);
    },
    debug: (configuration) => withDebugger(() => (started || saveFor(file, own)) && debugWith(buffer, configuration)),
  };
  return context;
}

/** The tasks of the current buffer's languages. The user's modules come later, and win. */
export function tasksHere(): Dict<Task> {
  const tasks: Dict<Task> = {};
  for (const { module } of state.plan.modules) {
    if (isTable(module.tasks) && toList(module.filetypes).includes(vim.bo.filetype)) Object.assign(tasks, module.tasks);
  }
  return tasks;
}

/** These are about no one file. A language's own `build` or `test_all` comes before the project's. */
const GENERAL: Dict<(this: void, context: TaskContext) => string | void> = {
  build: (context) => project.runUsual(context, "build"),
  test_all: (context) => project.runUsual(context, "test"),
  test_again: () => testing.testAgain(),
  test_failed: () => testing.testFailed(),
  test_results() {
    const places = marks.markedPlaces();
    return places.length === 0 ? "no test has run yet" : showPlaces("Tests", places);
  },
  pick: (context) => project.pick(context),
  again() {
    const run = latest();
    return run ? start(run.job, run.file) : "no task has run yet";
  },
  stop() {
    const all = running();
    const shown = all.find(({ buffer = -1 }) => vim.fn.bufwinid(buffer) >= 0) ?? all[all.length - 1];
    if (shown) stop(shown);
    return shown ? `${shown.command} is stopped` : "no task is running";
  },
  output() {
    if (paneWindow() !== undefined) return void hidePane();
    return showOutput() ? undefined : "no task has run yet";
  },
};

export const taskNames = (): string[] => sortedKeys({ ...GENERAL, ...tasksHere() });

function whyAbsent(name: string): string {
  const [off] = entries(state.plan.allModules).filter(
    ([, { enabled, module }]) =>
      !enabled &&
      toList(module.filetypes).includes(vim.bo.filetype) &&
      vim.tbl_get(module, "tasks", name) !== undefined,
  );
  return off
    ? `${off[0]} is off. Try :Floe enable ${off[0]}`
    : `no language that is on has the task ${name} for this file`;
}

export function performTask(name: string): void {
  const [own, general] = [tasksHere()[name], GENERAL[name]];
  const context = contextFor(vim.api.nvim_get_current_buf(), !general);
  const { file } = context;
  const byProject = general && (!own || file === "" || (name === "build" && project.hasChosenBuild(file)));
  const task = (byProject ? general : own) || error(whyAbsent(name), 0);
  if (file === "" && !general) error("this buffer has no file yet", 0);
  function perform(): void {
    const refusal = typeof task === "function" ? task(context) : context.run(projectOf(file).root, [...task, file]);
    if (typeof refusal === "string") notice(refusal);
  }
  // Before anything is built for it.
  if (name === "debug" && typeof task === "function" && state.plan.debuggers[vim.bo.filetype]) withDebugger(perform);
  else perform();
}
