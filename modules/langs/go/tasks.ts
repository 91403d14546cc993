// Building, running and debugging.
import { platform, TaskContext, tasks, texts } from "../../../src/api";
import { filterFor, moduleOf, runner } from "./tests";

export function build({ file, start }: TaskContext): void {
  const folder = moduleOf(file);
  const command = ["go", "build", folder === undefined ? file : "./..."];
  start({ name: "go build", folder: folder ?? vim.fs.dirname(file), commands: [command] });
}

/** The package to run, as `go` names it in the file's folder; nothing if it is no program. */
function programOf({ file }: TaskContext): string | undefined {
  const isMain = tasks.linesOf(file).some((line) => texts.matches(line, "^package%s+main%f[%W]"));
  return isMain ? (moduleOf(file) === undefined ? file : ".") : undefined;
}

const NO_PROGRAM = "this package is a library, with no program to start";

export function run(context: TaskContext): string | void {
  const [program, folder] = [programOf(context), vim.fs.dirname(context.file)];
  if (program === undefined) return NO_PROGRAM;
  context.start({ name: vim.fs.basename(folder), folder, commands: [["go", "run", program]] });
}

/** It is built in the pane, where an error is a place, and as delve would build it. */
export function debug(context: TaskContext): string | void {
  const [test, folder] = [tasks.testAt(context, runner, true), vim.fs.dirname(context.file)];
  const target = test ? "." : programOf(context);
  if (target === undefined) return `${NO_PROGRAM}; put the cursor in a test`;
  const program = `${vim.fn.tempname()}${platform.windows ? ".exe" : ""}`;
  const command = ["go", ...(test ? ["test", "-c"] : ["build"]), "-gcflags=all=-N -l", "-o", program, target];
  const [name, args] = [test?.names[0] ?? vim.fs.basename(folder), test && ["-test.run", filterFor(test.names)]];
  const after = (): void => context.debug({ name, mode: "exec", program, cwd: folder, args });
  context.start({ name: "the build", folder, commands: [command], after });
}

export function switchFile({ file }: TaskContext): string | undefined {
  const plain = texts.capture(file, "^(.+)_test%.go$");
  return plain === undefined
    ? tasks.switchTo([`${string.sub(file, 1, -4)}_test.go`], "test")
    : tasks.switchTo([`${plain}.go`], "source");
}
