// .vscode/launch.json, as VS Code reads it: with comments and variables, an environment's file, and a task to run first.
import { Dict, files, Job, jobs, notice, plan, tables, tasks, texts, use } from "../../../src/api";
import { ADAPTERS, Config, python } from "./adapters";
import type { Dap } from "./dap";

type Entry = Config & { name?: string; preLaunchTask?: string; envFile?: string; cargo?: { args?: string[] } };

interface Rust {
  buildProgram(this: void, folder: string, args: string[], use: (this: void, program: string) => void): Job;
}

const ask = (prompt: string, completion?: string) => (): string | undefined =>
  jobs.wait<string | undefined>((done) => vim.ui.input({ prompt, completion }, done));

/** The commands of VS Code's extensions that its templates use. nvim-dap fills in the one that picks a process. */
const COMMANDS: Dict<() => string | undefined> = {
  "command:pickProcess": () => "${command:pickProcess}",
  "command:PickProcess": () => "${command:pickProcess}",
  "command:pickMyProcess": () => "${command:pickProcess}",
  "command:pickArgs": ask("Arguments: "),
  "command:python.interpreterPath": python,
  "command:cmake.launchTargetPath": ask("Program to debug: ", "file"),
};

function environmentIn(file: string): Dict<string> {
  const env: Dict<string> = {};
  for (const line of tasks.linesOf(file)) {
    const [name, value = ""] = string.match(string.gsub(line, "^export%s+", "")[0], "^%s*([%w_]+)%s*=%s*(.-)%s*$");
    if (name !== undefined) env[name] = string.match(value, "^([\"'])(.*)%1$")[1] ?? value;
  }
  return env;
}

/** Waits until a job has passed. If it fails, its places are listed, and the launch never goes on. */
function passing<T>(file: string, make: (done: (value: T) => void) => Job): T {
  let waiting = true;
  return jobs.wait<T>((done) =>
    tasks.start(
      make((value) => waiting && ((waiting = false), done(value))),
      file,
    ),
  );
}

/** Returns why it cannot be launched, which is empty if the user has cancelled. */
function prepare(entry: Entry, file: string, folder: string, dap: Dap): Entry | string {
  // Backwards, lldb is before gdb, and falls back to that where it is missing.
  const others = tables
    .entries(ADAPTERS)
    .flatMap(([, { types, accepts = [] }]) => (accepts.includes(entry.type) ? types.slice(0, 1) : []));
  const type = [entry.type, ...others.reverse()].find((each) => dap.adapters[each] !== undefined);
  if (type === undefined)
    return `launch.json asks for the debugger ${tostring(entry.type)}, which no language that is on has`;
  if (type !== entry.type) [entry.askedType, entry.type] = [entry.type, type];
  if (typeof entry.envFile === "string")
    entry.env = { ...environmentIn(files.normal(entry.envFile, folder)), ...entry.env };
  if (entry.env && next(entry.env)[0] === undefined) entry.env = undefined;
  if (typeof entry.args === "string")
    entry.args = use<{ splitstr(this: void, text: string): string[] }>("dap.utils").splitstr(entry.args);
  if (typeof entry.program === "string" && texts.matches(entry.program, "^%."))
    entry.program = files.normal(entry.program, entry.cwd ?? folder);
  const first =
    typeof entry.preLaunchTask === "string" ? tasks.vsCodeJob(file, folder, entry.preLaunchTask) : undefined;
  if (typeof first === "string") return first;
  if (first) passing<void>(file, (after) => ({ ...first, after }));
  const rust = plan().allModules.rust?.module.exports as Rust | undefined;
  const args = typeof entry.cargo === "object" ? entry.cargo.args : undefined;
  if (args && rust) entry.program = passing<string>(file, (done) => rust.buildProgram(folder, args, done));
  if (entry.type !== "go") entry.cwd ??= folder;
  return { ...entry, envFile: undefined, cargo: undefined };
}

export function launchConfigurations(buffer: number, dap: Dap): object[] {
  const file = vim.api.nvim_buf_get_name(buffer);
  const read = (from: string) => tasks.vsCodeFile<Entry>(from, "launch", "configurations");
  const first = read(file) ?? read("");
  return (first?.entries ?? []).map((entry) => {
    // nvim-dap calls it at each launch, in a coroutine.
    function launch(): object {
      const now = read(vim.api.nvim_buf_get_name(0));
      const { folder, expand } = (now?.folder === first?.folder ? now : first) as NonNullable<typeof first>;
      const filled = expand(entry, COMMANDS);
      const ready = typeof filled === "string" ? filled : prepare(filled, file, folder, dap);
      if (typeof ready === "string" && ready !== "") notice(ready, "warn");
      return typeof ready === "string" ? { floe: dap.ABORT } : ready;
    }
    return setmetatable({ ...entry, name: tostring(entry.name ?? entry.type) }, { __call: launch });
  });
}
