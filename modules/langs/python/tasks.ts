// Building, running and debugging, in the project's environment.
import { Dict, files, platform, project, tables, TaskContext, tasks, texts, tools } from "../../../src/api";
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

/** A file that imports from its own package runs only as a module of it. Returns that module's name, and its folder. */
function asModule(file: string): { module: string; folder: string } | undefined {
  let [folder, module] = [vim.fs.dirname(file), string.sub(vim.fs.basename(file), 1, -4)];
  while (files.exists(`${folder}/__init__.py`) && vim.fs.dirname(folder) !== folder)
    [folder, module] = [vim.fs.dirname(folder), `${vim.fs.basename(folder)}.${module}`];
  const top = texts.capture(module, "^(.-)%.");
  const own = top === undefined ? [] : ["^from %.", `^from ${vim.pesc(top)}[. ]`, `^import ${vim.pesc(top)}%f[^%w_]`];
  return tasks.linesOf(file).some((line) => texts.matchesAny(line, own)) ? { module, folder } : undefined;
}

function launchOf(file: string): { module?: string; env?: Dict<string> } {
  const found = asModule(file);
  const path = table.concat([found?.folder ?? "", ...tables.toList(vim.env.PYTHONPATH)], platform.separator);
  return found ? { module: found.module, env: { PYTHONPATH: path } } : {};
}

export function run({ file, start }: TaskContext): void {
  const { module, env } = launchOf(file);
  const command = [interpreter(file), ...(module === undefined ? [file] : ["-m", module])];
  start({ name: vim.fs.basename(file), folder: rootOf(file), commands: [{ command, env }] });
}

export function debug(context: TaskContext): void {
  const { file } = context;
  const test = tasks.testAt(context, runner, true);
  const [module, ...args] = test ? testArguments(file, { file, test }) : [];
  // nvim-dap calls it once the project is trusted.
  const python = (): string | undefined => tools.find(interpreter(file), file);
  context.debug({
    name: test?.names[test.names.length - 1] ?? vim.fs.basename(file),
    ...(test ? { module, args } : asModule(file) ? launchOf(file) : { program: file }),
    python,
    cwd: rootOf(file),
    console: "integratedTerminal",
  });
}
