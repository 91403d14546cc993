// The tasks that a project's own files offer.
import { isDirectory, list } from "../../base/fs";
import { spawn } from "../../base/job";
import { notice } from "../../base/notice";
import { matches } from "../../base/text";
import type { TaskContext } from "../../model/tasks";
import { manifestFolders, projectOf } from "../../trust/project";
import { running, showOutput } from "../run";
import { cmakeTasks } from "./cmake";
import { byLanguage, byRecipe } from "./manifests";
import type { ProjectTask } from "./task";
import { vsCodeTasks } from "./vscode";

const WORKSPACES = ["packages", "apps", "crates", "libs", "services"];

/** The nearest first, and then those of the project's other packages. */
function tasksFor(file: string): ProjectTask[] {
  const [folders, cmake] = [manifestFolders(file), cmakeTasks(file)];
  const above = folders.flatMap((folder) => [
    ...byLanguage(folder),
    ...cmake.filter((task) => task.folder === folder),
    ...byRecipe(folder),
  ]);
  const { root, kind } = projectOf(file);
  const below = (folder: string): string[] =>
    list(folder).flatMap((name) => (matches(name, "^%.") || name === "node_modules" ? [] : [`${folder}/${name}`]));
  const beside = (kind === "loose" ? [] : [root, ...WORKSPACES.map((name) => `${root}/${name}`)])
    .flatMap((folder) => below(folder))
    .flatMap((folder) => (isDirectory(folder) && !folders.includes(folder) ? byLanguage(folder) : []));
  // One of several packages is not the project's build.
  const alone = above.length === 0 && beside.every(({ folder }) => folder === beside[0]?.folder);
  return [...vsCodeTasks(file), ...above, ...beside.map((task) => (alone ? task : { ...task, usual: undefined }))];
}

function begin(context: TaskContext, task: ProjectTask): void {
  spawn(() => {
    const job = task.job();
    if (typeof job !== "string") context.start(job);
    else if (job !== "") notice(job, "warn");
  });
}

/** Whether the project itself says how it is built. */
export const hasChosenBuild = (file: string): boolean => vsCodeTasks(file).some(({ usual }) => usual === "build");

/**
 * Starts the project's usual "build" or "test", or returns that there is none. With `sources`, only those count, in their
 * order: "npm", "Cargo", "Go", "CMake", "just" or "Make".
 */
export function runUsual(context: TaskContext, kind: "build" | "test", ...sources: string[]): string | void {
  const all = tasksFor(context.file).filter(({ usual }) => usual === kind);
  const [task] = sources.length === 0 ? all : sources.flatMap((name) => all.filter(({ source }) => source === name));
  return task ? begin(context, task) : `this project has no ${kind} task that Floe knows; :Floe task pick lists all`;
}

export function pick(context: TaskContext): string | void {
  const { root } = projectOf(context.file);
  const rows: [label: string, choose: () => unknown][] = running().map((run) => [
    `running: ${run.command}`,
    () => showOutput(run),
  ]);
  for (const task of tasksFor(context.file).filter(({ hidden }) => hidden !== true)) {
    const place = task.folder === root ? "" : `  in ${vim.fs.relpath(root, task.folder) ?? task.folder}`;
    rows.push([`${task.name}${task.source === "VS Code" ? "  (tasks.json)" : ""}${place}`, () => begin(context, task)]);
  }
  if (rows.length === 0) return "this project has no package.json, Makefile, justfile or other file with tasks";
  const format = ([label]: (typeof rows)[number]): string => vim.fn.strtrans(label);
  vim.ui.select(rows, { prompt: "Tasks", format_item: format }, (row) => row?.[1]());
}
