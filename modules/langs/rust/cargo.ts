// Building, running and debugging with cargo.
import { files, isOffline, jobs, Job, notice, TaskContext, tasks, texts, tools } from "../../../src/api";
import { crateOf, Runnable, runnables, targetOf } from "./targets";
import { argumentsFor, runner } from "./tests";

const NO_CRATE = "this file is in no crate";

export function build({ file, start }: TaskContext): string | void {
  const folder = crateOf(file);
  if (folder === undefined) return NO_CRATE;
  start({ name: "cargo build", folder, commands: [["cargo", "build"]] });
}

/** Cargo's options for the program that a file belongs to; nothing in a crate that has none. */
function programOf(context: TaskContext, crate: string, known = runnables(context)): string[] | undefined {
  const program = known.find(({ label }) => vim.startswith(label, "run "));
  if (program) return program.args.cargoArgs.slice(1);
  const [options] = targetOf(context.file);
  if (options[0] === "--bin" || options[0] === "--example") return options;
  const listed = texts.matches(files.read(`${crate}/Cargo.toml`)[0] ?? "", "%[%[bin%]%]");
  return listed || files.exists(`${crate}/src/main.rs`) || files.exists(`${crate}/src/bin`) ? [] : undefined;
}

/** The file's program; in a library, a choice of all that the server can run there. */
export function run(context: TaskContext): string | void {
  const [folder, known] = [crateOf(context.file), runnables(context)];
  if (folder === undefined) return NO_CRATE;
  const options = programOf(context, folder, known);
  if (options) return context.start({ name: "cargo run", folder, commands: [["cargo", "run", ...options]] });
  if (known.length === 0) return "this crate is a library, with no program to run";
  function start({ args: { cargoArgs, executableArgs } }: Runnable): void {
    context.run(folder as string, [
      "cargo",
      ...cargoArgs,
      ...(executableArgs.length > 0 ? ["--", ...executableArgs] : []),
    ]);
  }
  vim.ui.select(known, { prompt: "Run", format_item: ({ label }) => label }, (picked) => picked && start(picked));
}

/** A job that has cargo build with these arguments, and hands on the program. Of several, that which has `test` is meant. */
export function buildProgram(
  folder: string,
  args: string[],
  use: (this: void, program: string) => void,
  test?: string,
): Job {
  function after(): void {
    // All is built by now, so this only names it.
    const { stdout } = jobs.run([tools.find("cargo", folder) ?? "cargo", ...args, "--message-format=json"], {
      cwd: folder,
    });
    const programs: string[] = [];
    for (const line of vim.split(stdout, "\n").filter((each) => texts.matches(each, '"executable":"'))) {
      const { executable, profile } = vim.json.decode(line) as { executable: string; profile: { test: boolean } };
      if (profile.test === (args[0] === "test")) programs.push(executable);
    }
    const hasTest = (program: string): boolean =>
      texts.matches(jobs.run([program, "--list", test ?? ""]).stdout, ": test\n");
    const chosen =
      programs.length > 1 && test !== undefined ? programs.filter((each) => hasTest(each)).slice(0, 1) : programs;
    vim.schedule(() => {
      if (chosen[0] === undefined) notice("cargo has built no such program", "warn");
      else if (chosen.length === 1) use(chosen[0]);
      else
        vim.ui.select(
          chosen,
          { prompt: "Program", format_item: vim.fs.basename },
          (each) => each !== undefined && use(each),
        );
    });
  }
  return { name: "the build", folder, commands: [["cargo", ...args]], after: () => jobs.start(after) };
}

export function debug(context: TaskContext): string | void {
  const { file } = context;
  const [crate, test] = [crateOf(file), tasks.testAt(context, runner)];
  if (crate === undefined) return NO_CRATE;
  const [cargoArgs, args] = test ? argumentsFor(context, file, test) : [programOf(context, crate), []];
  if (!cargoArgs) return "this crate is a library, with no program to debug; put the cursor in a test";
  const start = (program: string): void =>
    context.debug({ name: test?.names[test.names.length - 1] ?? vim.fs.basename(program), program, args, cwd: crate });
  context.start(buildProgram(crate, test ? [...cargoArgs, "--no-run"] : ["build", ...cargoArgs], start, args[0]));
}

/** rustaceanvim does the same where it starts the server. */
export function essentials(): object {
  const clippy = vim.fn.executable("cargo-clippy") === 1 ? { check: { command: "clippy" } } : {};
  return { cmd_env: isOffline() ? { CARGO_NET_OFFLINE: "true" } : undefined, settings: { "rust-analyzer": clippy } };
}
