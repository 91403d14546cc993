// Building, running and debugging, in the project's environment.
import { project, TaskContext, tasks, tools } from "../../../src/api";
import { interpreter } from "./environments";
import { rootOf, runner, testArguments } from "./tests";

/** With no build of the project's own, every file is compiled, which finds what does not parse. */
export function build(context: TaskContext): void {
  const { file, start } = context;
  if (tasks.runUsual(context, "build", "just") === undefined) return;
  const wanted = project.root(file) === undefined ? file : rootOf(file);
  const command = [
    interpreter(file),
    "-m",
    "compileall",
    "-q",
    "-x",
    "[/\\\\](\\.[^/\\\\]+|v?env|node_modules)[/\\\\]",
  ];
  const step = { command: [...command, wanted === file ? file : "."], env: { PYTHONPYCACHEPREFIX: vim.fn.tempname() } };
  start({ name: "the build", folder: rootOf(file), commands: [step] });
}

export function run({ file, start }: TaskContext): void {
  start({ name: vim.fs.basename(file), folder: rootOf(file), commands: [[interpreter(file), file]] });
}

export function debug(context: TaskContext): void {
  const { file } = context;
  const test = tasks.testAt(context, runner, true);
  const [module, ...args] = test ? testArguments(file, { file, test }) : [];
  // nvim-dap calls it once the project is trusted.
  const python = (): string | undefined => tools.find(interpreter(file), file);
  context.debug({
    name: test?.names[test.names.length - 1] ?? vim.fs.basename(file),
    ...(test ? { module, args } : { program: file }),
    python,
    cwd: rootOf(file),
    console: "integratedTerminal",
  });
}
