// How each debug adapter is started, and what it offers to launch.
import { Dict, plan, tools } from "../../../src/api";

export interface Adapter {
  /** What launch.json files and other plugins call it. The first is the type of its own configurations. */
  types: string[];
  /** Its program, where that is not named like the adapter. */
  bin?: string;
  /** nvim-dap's description of it, given the path of its program. */
  start(this: void, program: string): object;
  configurations: object[];
}

function askForProgram(): unknown {
  const path = vim.fn.input("Program to debug: ", `${vim.fn.getcwd()}/`, "file");
  return path === "" ? (_G.package.loaded.dap as { ABORT: unknown }).ABORT : path;
}

/** The project's own, so that the program finds its packages wherever debugpy is installed. */
function python(): string | undefined {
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

export const ADAPTERS: Dict<Adapter> = {
  debugpy: {
    types: ["debugpy", "python"],
    bin: "debugpy-adapter",
    start: (program) => piped(program),
    configurations: [launch("Launch this file", "${file}", { python, console: "integratedTerminal" })],
  },
  gdb: {
    types: ["gdb"],
    start: (program) => piped(program, "--interpreter=dap"),
    configurations: [launch("Launch a program", askForProgram)],
  },
  lldb: {
    types: ["lldb", "lldb-dap"],
    start: (program) => piped(program),
    configurations: [launch("Launch a program", askForProgram)],
  },
  delve: {
    types: ["delve", "go"],
    bin: "dlv",
    start: (program) => served(program, "dap", "--listen", "127.0.0.1:${port}"),
    configurations: [
      launch("Launch this package", "${fileDirname}", { mode: "debug", outputMode: "remote" }),
      launch("Test this package", "${fileDirname}", { mode: "test", outputMode: "remote", cwd: "${fileDirname}" }),
    ],
  },
  "js-debug-adapter": {
    types: ["pwa-node"],
    start: (program) => served(program, "${port}", "127.0.0.1"),
    configurations: [launch("Launch this file", "${file}")],
  },
  netcoredbg: {
    types: ["coreclr", "netcoredbg"],
    start: (program) => piped(program, "--interpreter=vscode"),
    configurations: [launch("Launch an assembly", askForProgram)],
  },
};
