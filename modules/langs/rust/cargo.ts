// Running and testing with cargo. rust-analyzer knows what can be run at the cursor.
import { askForTrust, isOffline, jobs, notice, progress, TaskContext, texts, tools } from "../../../src/api";

interface Runnable {
  label: string;
  kind: string;
  args: { workspaceRoot?: string; cwd?: string; cargoArgs: string[]; executableArgs: string[] };
}

const crateOf = (file: string): string => vim.fs.root(file, "Cargo.toml") ?? vim.fs.dirname(file);

/** Those around the cursor, innermost first. */
function runnables({ buffer }: TaskContext): Runnable[] {
  const client = vim.lsp.get_clients({ bufnr: buffer }).find(({ name }) => texts.matches(name, "^rust.analyzer$"));
  const position = client && vim.lsp.util.make_position_params(0, client.offset_encoding);
  const found = position && client.request_sync("experimental/runnables", position, 5000, buffer)?.result;
  return ((found ?? []) as Runnable[]).filter(({ kind }) => kind === "cargo");
}

function start(context: TaskContext, { args }: Runnable): void {
  const rest = args.executableArgs.length > 0 ? ["--", ...args.executableArgs] : [];
  context.run(args.workspaceRoot ?? crateOf(context.file), ["cargo", ...args.cargoArgs, ...rest]);
}

/** The program at the cursor; else a choice of all that can be run there. */
export function run(context: TaskContext): void {
  const all = runnables(context);
  const program = all.find(({ label }) => vim.startswith(label, "run "));
  if (program) start(context, program);
  else if (all.length === 0) context.run(crateOf(context.file), ["cargo", "run"]);
  else
    vim.ui.select(
      all,
      { prompt: "Run", format_item: ({ label }) => label },
      (picked) => picked && start(context, picked),
    );
}

export function test(context: TaskContext, one: boolean): string | void {
  const found = runnables(context).find(({ label }) => texts.matches(label, one ? "^%a*test " : "^test%-mod "));
  if (found) return start(context, found);
  if (one) return "rust-analyzer knows no test at the cursor";
  context.run(crateOf(context.file), ["cargo", "test"]);
}

export function debug(context: TaskContext): string | void {
  const found = runnables(context).find(({ label }) => texts.matches(label, "^test ") || texts.matches(label, "^run "));
  const {
    cargoArgs,
    executableArgs,
    workspaceRoot = crateOf(context.file),
  } = found?.args ?? { cargoArgs: ["run"], executableArgs: [] };
  if (!askForTrust("Debugging", context.file)) return;
  const cargo = tools.find("cargo", context.file);
  if (cargo === undefined) return "cargo is missing, so this cannot be built";
  vim.cmd("silent update");
  const build = cargoArgs[0] === "test" ? [...cargoArgs, "--no-run"] : ["build", ...cargoArgs.slice(1)];
  jobs.start(() => {
    progress("cargo", "building for the debugger");
    const outcome = jobs.run([cargo, ...build, "--message-format=json"], { cwd: workspaceRoot });
    progress("cargo");
    const quoted = texts.capture(outcome.stdout, '.*"executable":(".-[^\\]")');
    if (!outcome.ok || quoted === undefined)
      return notice(
        `it does not build: ${tools.gist(texts.capture(outcome.stderr, "error.*") ?? outcome.stderr)}`,
        "warn",
      );
    const configuration = {
      name: found?.label ?? "run",
      program: vim.json.decode(quoted),
      args: executableArgs,
      cwd: crateOf(context.file),
    };
    vim.schedule(() => context.debug(configuration));
  });
}

/** rustaceanvim does the same where it starts the server. */
export function essentials(): object {
  const clippy = vim.fn.executable("cargo-clippy") === 1 ? { check: { command: "clippy" } } : {};
  return { cmd_env: isOffline() ? { CARGO_NET_OFFLINE: "true" } : undefined, settings: { "rust-analyzer": clippy } };
}
