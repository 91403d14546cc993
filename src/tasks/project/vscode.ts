// The tasks of .vscode/tasks.json.
import { normal } from "../../base/fs";
import { platform } from "../../base/platform";
import { Dict, isTable, toList } from "../../base/table";
import { capture, matches } from "../../base/text";
import type { Job, Step } from "../../model/tasks";
import { start } from "../run";
import { cmakeBuild, cmakeCommands } from "./cmake";
import { packageManager } from "./manifests";
import type { ProjectTask } from "./task";
import { VsCodeFile, vsCodeFile } from "./vscode_files";

type Word = string | { value: string };

interface Entry {
  label?: string;
  type?: string;
  command?: Word;
  args?: Word[];
  script?: string;
  path?: string;
  tsconfig?: string;
  options?: { cwd?: string; env?: Dict<string>; shell?: { executable?: string; args?: string[] } };
  group?: string | { kind?: string; isDefault?: boolean };
  dependsOn?: string | string[];
  isBackground?: boolean;
  hide?: boolean;
}

const MOST_DEPTH = 16;

const textOf = (word: Word): string => tostring(isTable(word) ? word.value : word);
const labelOf = ({ label, type, script, command }: Entry): string =>
  tostring(label ?? `${type ?? "shell"}: ${textOf(script ?? command ?? "build")}`);

function shellFor({ options }: Entry): string[] {
  const own = options?.shell;
  if (isTable(own) && typeof own.executable === "string") return [own.executable, ...toList(own.args ?? "-c")];
  return !platform.windows && vim.fn.executable("bash") === 1 ? ["bash", "-c"] : platform.shell;
}

/** As in VS Code, a shell gets its command as it is, and only an argument with a blank is quoted. */
function commandOf(entry: Entry, folder: string): string[] | undefined {
  const { type, command, script, tsconfig = "tsconfig.json" } = entry;
  const args = toList(entry.args).map((word) => textOf(word));
  if (type === "npm") return [packageManager(folder), "run", tostring(script)];
  if (type === "typescript") return ["tsc", "-p", tostring(tsconfig)];
  if (command === undefined) return undefined;
  const words = [textOf(command), ...args];
  if (type === "cargo" || type === "go" || type === "deno") return [type, ...words];
  if (type !== "shell" && type !== undefined) return words;
  const quoted = (word: string): string => (matches(word, "^[^\"'].*%s") ? `"${word}"` : word);
  return [...shellFor(entry), table.concat([textOf(command), ...args.map((word) => quoted(word))], " ")];
}

function commandsOf(file: VsCodeFile<Entry>, label: string, depth: number): Job["commands"] | string {
  const script = capture(label, "^npm: (.+)");
  const given =
    file.entries.find((each) => labelOf(each) === label) ??
    (script === undefined ? undefined : { type: "npm", script });
  if (!given) return `tasks.json has no task ${label}`;
  if (depth > MOST_DEPTH) return `the task ${label} depends on itself`;
  const shared = { type: file.top.type, options: file.top.options };
  const entry = file.expand<Entry>(vim.tbl_deep_extend("force", shared, given));
  if (typeof entry === "string") return entry;
  const all: Job["commands"] = [];
  for (const other of toList(entry.dependsOn)) {
    const theirs = commandsOf(file, tostring(other), depth + 1);
    if (typeof theirs === "string") return theirs;
    vim.list_extend(all, theirs);
  }
  const { cwd = entry.path ?? ".", env } = isTable(entry.options)
    ? entry.options
    : ({} as NonNullable<Entry["options"]>);
  const folder = normal(tostring(cwd), file.folder);
  const build = entry.type === "cmake" ? cmakeBuild(folder) : undefined;
  if (build) return [...all, ...cmakeCommands(build)];
  const command = commandOf(entry, folder);
  if (!command) return all.length > 0 ? all : `the task ${label} has no command that Floe can run`;
  if (matches(command[0] ?? "", "^%..*[/\\]")) command[0] = normal(command[0] as string, folder);
  const step: Step = { command, folder, env: isTable(env) ? env : undefined };
  // A watcher never ends, so what depends on it cannot wait for it.
  const beside = (): undefined => void start({ name: label, folder, commands: [step] }, folder);
  return [...all, entry.isBackground === true && depth > 0 ? beside : step];
}

function jobOf(file: VsCodeFile<Entry>, name: string, depth: number): Job | string {
  const commands = commandsOf(file, name, depth);
  return typeof commands === "string" ? commands : { name, folder: file.folder, commands };
}

const tasksFile = (file: string) => vsCodeFile<Entry>(file, "tasks", "tasks");

export function vsCodeTasks(from: string): ProjectTask[] {
  const file = tasksFile(from);
  return (file?.entries ?? []).map((entry) => {
    const [name, { group }] = [labelOf(entry), entry];
    const kind = isTable(group) && group.isDefault === true ? group.kind : undefined;
    const usual = kind === "build" || kind === "test" ? kind : undefined;
    const { folder } = file as VsCodeFile<Entry>;
    return {
      name,
      source: "VS Code",
      folder,
      usual,
      hidden: entry.hide,
      job: () => jobOf(file as VsCodeFile<Entry>, name, 0),
    };
  });
}

/** The job of the task that a launch.json in `folder` names, or why there is none. It may ask, and wait. */
export function vsCodeJob(from: string, folder: string, label: string): Job | string {
  const file = tasksFile(from) ?? { folder, top: {}, entries: [], expand: (value) => value };
  const usual = label === "${defaultBuildTask}" ? vsCodeTasks(from).find((each) => each.usual === "build") : undefined;
  return jobOf(file, usual?.name ?? label, 1);
}
