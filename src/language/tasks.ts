// What the language keys do: runs a language's task for the current file, in a terminal or under the debugger.
import { exists, onFile } from "../base/fs";
import { notice } from "../base/notice";
import { inBuffer } from "../base/platform";
import { state } from "../base/state";
import { Dict, isTable, toList } from "../base/table";
import { terminal } from "../core/terminal";
import { load, use } from "../manager/registry";
import type { Task, TaskContext } from "../model/language";
import { askForTrust } from "../trust/grant";
import { projectOf } from "../trust/project";
import { toolsFor } from "./choice";
import { findTool } from "./tools/find";

let latest: number | undefined;
let failed: { file: string; buffer: number; command: string } | undefined;

/** The last run, if it has failed and its output is still there. */
export const lastFailure = () => (failed && vim.api.nvim_buf_is_valid(failed.buffer) ? failed : undefined);

/** One window at the bottom, which each run takes over. The cursor stays in the file. */
function takeWindow(): number {
  const earlier = latest !== undefined && vim.api.nvim_buf_is_valid(latest) ? latest : undefined;
  const buffer = (latest = vim.api.nvim_create_buf(false, true));
  const shown = earlier === undefined ? -1 : vim.fn.bufwinid(earlier);
  const height = math.max(5, math.floor(vim.o.lines / 3));
  if (shown >= 0) vim.api.nvim_win_set_buf(shown, buffer);
  else vim.api.nvim_open_win(buffer, false, { split: "below", win: -1, height });
  if (earlier !== undefined) vim.api.nvim_buf_delete(earlier, { force: true });
  vim.keymap.set("n", "q", "<Cmd>close<CR>", inBuffer(buffer, { desc: "Close this window" }));
  return buffer;
}

function runCommands(file: string, folder: string, commands: string[][]): void {
  const [[wanted, ...args], ...rest] = commands as [[string, ...string[]], ...string[][]];
  const program = findTool(wanted, file);
  if (program === undefined) return notice(`${wanted} is missing, so this cannot run`, "warn");
  const buffer = takeWindow();
  function ended(code: number): void {
    if (latest !== buffer) return;
    failed = code === 0 ? undefined : { file, buffer, command: table.concat([vim.fs.basename(wanted), ...args], " ") };
    if (code === 0 && rest.length > 0) return runCommands(file, folder, rest);
    notice(
      `${vim.fs.basename(wanted)} ${code === 0 ? "has passed" : `has failed, with exit code ${code}`}`,
      code === 0 ? "info" : "warn",
    );
  }
  terminal(buffer, [program, ...args], { cwd: folder, stays: true, onExit: ended });
}

function debugWith(buffer: number, configuration: object): void {
  const debugging = state.plan.allModules.debug;
  if (!debugging?.enabled) return notice("debug is off. Try :Floe enable debug");
  const [tool] = toolsFor("debuggers", buffer);
  if (!tool || !load("dap", "a task")) return notice("there is no debugger here; see :Floe why", "warn");
  const { typeOf } = debugging.module.exports as { typeOf(this: void, debuggerName: string): string };
  use<{ run(this: void, configuration: object): void }>("dap").run({
    request: "launch",
    type: typeOf(tool.name),
    ...configuration,
  });
}

/** What a language's task would be given in a buffer. */
export function contextFor(buffer: number): TaskContext {
  const file = vim.api.nvim_buf_get_name(buffer);
  const save = (): unknown => vim.api.nvim_buf_call(buffer, () => vim.cmd("silent update"));
  return {
    buffer,
    file,
    above: vim.api.nvim_buf_get_lines(buffer, 0, vim.fn.line("."), false).reverse(),
    run(folder, ...commands) {
      if (!askForTrust("This", file)) return;
      save();
      runCommands(file, folder, commands);
    },
    debug(configuration) {
      save();
      debugWith(buffer, configuration);
    },
  };
}

/** The tasks of the current buffer's languages. The user's modules come later, and win. */
export function tasksHere(): Dict<Task> {
  const tasks: Dict<Task> = {};
  for (const { module } of state.plan.modules) {
    if (isTable(module.tasks) && toList(module.filetypes).includes(vim.bo.filetype)) Object.assign(tasks, module.tasks);
  }
  return tasks;
}

export function performTask(name: string): void {
  const task = tasksHere()[name] ?? error(`no language that is on has the task ${name} for this file`, 0);
  const context = contextFor(vim.api.nvim_get_current_buf());
  const { file } = context;
  if (file === "") error("this buffer has no file yet", 0);
  const refusal = typeof task === "function" ? task(context) : context.run(projectOf(file).root, [...task, file]);
  if (typeof refusal === "string") notice(refusal);
}

/** Opens the first of these files that is there. */
export function switchTo(files: string[], what: string): string | undefined {
  const file = files.find((each) => exists(each));
  if (file === undefined) return `this file has no ${what}`;
  onFile("edit", file);
  return undefined;
}
