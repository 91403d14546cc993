// How each debug adapter is started, and what it offers to launch.
import { Dict, files, jobs, plan, tables, texts, tools } from "../../../src/api";

export interface Adapter {
  /** What launch.json files and other plugins call it. The first is the type of its own configurations. */
  types: string[];
  /** The types for which it stands in. These names are left free in nvim-dap, for adapters of the user's. */
  accepts?: string[];
  /** Its program, where that is not named like the adapter. */
  bin?: string;
  /** nvim-dap's description of it, given the path of its program. */
  start(this: void, program: string): object;
  configurations: object[];
  /** Why this copy of its program will not do, if so. */
  unfit?(this: void, program: string): string | undefined;
  /** Changes a configuration from how VS Code's extension takes it to how the adapter does. */
  translate?(this: void, config: Config): void;
}

export type Config = Dict<unknown> & { type: string; env?: Dict<string>; cwd?: string; program?: unknown };

function askForProgram(): unknown {
  const path = vim.fn.input("Program to debug: ", `${vim.fn.getcwd()}/`, "file");
  return path === "" ? (_G.package.loaded.dap as { ABORT: unknown }).ABORT : path;
}

/** The project's own, so that the program finds its packages wherever debugpy is installed. */
export function python(): string | undefined {
  const file = vim.api.nvim_buf_get_name(0);
  const language = plan().allModules.python?.module.exports as
    { interpreter?(this: void, file: string): string } | undefined;
  return tools.find(language?.interpreter?.(file) ?? "python3", file) ?? tools.find("python", file);
}

/** delve compiles before it answers, any may be slow on a busy machine, and nvim-dap's word on that asks for Enter. */
const patient = (): object => ({ initialize_timeout_sec: 120 });

export const piped = (command: string, ...args: string[]): object => ({
  type: "executable",
  command,
  args,
  options: patient(),
});

const served = (command: string, ...args: string[]): object => ({
  type: "server",
  host: "127.0.0.1",
  port: "${port}",
  executable: { command, args },
  options: patient(),
});

const launch = (name: string, program: unknown, more: object = {}): object => ({
  name,
  request: "launch",
  program,
  cwd: "${workspaceFolder}",
  ...more,
});

function gdbTooOld(program: string): string | undefined {
  const version = texts.capture(
    texts.firstLine(jobs.run([program, "--version"], { timeout: 5000 }).stdout),
    ".* (%d+)%.%d",
  );
  if ((tonumber(version) ?? math.huge) >= 14) return undefined;
  return `gdb 14 is needed to debug, and this is gdb ${version}. lldb-dap would do, too`;
}

/** The C and C++ extension has its own words for these. */
function translateNative(config: Config, stopOnEntry: string): void {
  for (const { name, value } of tables.toList(config.environment as { name: string; value: string }[]))
    (config.env ??= {})[name] = value;
  config[stopOnEntry] ??= config.stopAtEntry ?? config.stopOnEntry;
  config.pid ??= tonumber(config.processId);
}

function translateGo(config: Config): void {
  const program = tostring(config.program ?? config.cwd ?? ".");
  const isFile = vim.endswith(program, ".go");
  const folder = files.normal(isFile ? vim.fs.dirname(program) : program, config.cwd ?? vim.fn.getcwd());
  const testing = vim.endswith(isFile ? program : vim.api.nvim_buf_get_name(0), "_test.go");
  if (config.request === "attach") config.mode = config.mode === "remote" ? "remote" : "local";
  else if (config.mode === "auto" || config.mode === undefined) config.mode = testing ? "test" : "debug";
  config.outputMode ??= "remote";
  if (config.mode !== "test" && config.mode !== "debug") return;
  // delve builds in its own folder, which must be inside the module.
  if (files.isDirectory(folder)) config.dlvCwd ??= folder;
  config.output ??= vim.fn.tempname();
  if (config.mode === "test" && isFile) config.program = folder;
}

function translateScript(config: Config): void {
  const asked = tostring(config.askedType ?? config.type);
  if (asked === "node-terminal" && typeof config.command === "string") {
    const [program, ...args] = vim.split(config.command, "%s+", { trimempty: true });
    Object.assign(config, { runtimeExecutable: program, runtimeArgs: args, console: "integratedTerminal" });
  }
  config.type = `pwa-${texts.capture(string.gsub(asked, "^pwa%-", "")[0], "^%a+")}`;
  // It finds source maps from here.
  config.cwd ??= vim.fn.getcwd();
  config.__workspaceFolder ??= vim.fn.getcwd();
}

export const ADAPTERS: Dict<Adapter> = {
  debugpy: {
    types: ["debugpy", "python"],
    bin: "debugpy-adapter",
    start: (program) => piped(program),
    configurations: [launch("Launch this file", "${file}", { python, console: "integratedTerminal" })],
    translate(config) {
      if (config.request === "launch" && config.pythonPath === undefined) config.python ??= python();
    },
  },
  gdb: {
    types: ["gdb"],
    accepts: ["cppdbg", "lldb", "codelldb"],
    unfit: gdbTooOld,
    translate: (config) => translateNative(config, "stopAtBeginningOfMainSubprogram"),
    start: (program) => piped(program, "--interpreter=dap"),
    configurations: [launch("Launch a program", askForProgram)],
  },
  lldb: {
    types: ["lldb", "lldb-dap"],
    accepts: ["cppdbg", "codelldb"],
    translate: (config) => translateNative(config, "stopOnEntry"),
    start: (program) => piped(program),
    configurations: [launch("Launch a program", askForProgram)],
  },
  delve: {
    types: ["delve", "go"],
    bin: "dlv",
    translate: translateGo,
    start: (program) => served(program, "dap", "--listen", "127.0.0.1:${port}"),
    configurations: [
      launch("Launch this package", "${fileDirname}", { mode: "debug" }),
      launch("Test this package", "${fileDirname}", { mode: "test", cwd: "${fileDirname}" }),
    ],
  },
  "js-debug-adapter": {
    types: ["pwa-node"],
    accepts: ["node", "node-terminal", "pwa-chrome", "chrome", "pwa-msedge", "msedge"],
    translate: translateScript,
    start: (program) => served(program, "${port}", "127.0.0.1"),
    configurations: [launch("Launch this file", "${file}")],
  },
  netcoredbg: {
    types: ["coreclr", "netcoredbg"],
    start: (program) => piped(program, "--interpreter=vscode"),
    configurations: [launch("Launch an assembly", askForProgram)],
  },
};
