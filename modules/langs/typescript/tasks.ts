// Building, running and debugging.
import { notice, TaskContext, tasks, tools, windows } from "../../../src/api";
import { isDeno, node, packageOf } from "./runtime";
import { runner, testCommand } from "./tests";

/** The package's own build; with none, the compiler checks it. */
export function build(context: TaskContext): string | void {
  const { file, run } = context;
  if (isDeno(file)) return run(packageOf(file), ["deno", "check", file]);
  if (tasks.runUsual(context, "build", "npm") === undefined) return;
  const folder = vim.fs.root(file, "tsconfig.json");
  return folder === undefined ? tasks.runUsual(context, "build") : run(folder, ["tsc", "--noEmit"]);
}

const plainCommand = (file: string): string[] => (isDeno(file) ? ["deno", "run", file] : [node(file), file]);

export function run({ file, start }: TaskContext): void {
  start({ name: vim.fs.basename(file), folder: packageOf(file), commands: [plainCommand(file)] });
}

/** Deno opens its inspector only when it is told to. The others would give up on a test that stands at a breakpoint. */
const FOR_DEBUGGING: Record<string, string[] | undefined> = {
  deno: ["--inspect-wait=127.0.0.1:9229"],
  jest: ["--runInBand", "--testTimeout=86400000"],
  vitest: ["--test-timeout=0"],
};

export function debug(context: TaskContext): void {
  const { file } = context;
  const test = tasks.testAt(context, runner, true);
  const [program = "node", ...args] = test
    ? testCommand(file, { file, test }, (kind) => FOR_DEBUGGING[kind] ?? [])
    : plainCommand(file);
  if (!test && program === "deno") table.insert(args, 2, FOR_DEBUGGING.deno?.[0] as string);
  context.debug({
    name: test?.names[test.names.length - 1] ?? vim.fs.basename(file),
    // nvim-dap calls it once the project is trusted.
    runtimeExecutable: () => tools.find(program, file) ?? program,
    runtimeArgs: args,
    cwd: packageOf(file),
    attachSimplePort: program === "deno" ? 9229 : undefined,
    console: "integratedTerminal",
  });
}

export function goToSource({ buffer }: TaskContext): string | undefined {
  const [client] = vim.lsp.get_clients({ bufnr: buffer, name: "ts_ls" });
  if (!client) return "TypeScript's server is not attached; see :Floe why";
  const { position } = vim.lsp.util.make_position_params(0, client.offset_encoding) as { position: object };
  const question = { command: "_typescript.goToSourceDefinition", arguments: [vim.uri_from_bufnr(buffer), position] };
  client.request("workspace/executeCommand", question, (_, result) => {
    const [place] = (result ?? []) as object[];
    if (!place) return notice("no source was found");
    windows.enterForFile();
    vim.lsp.util.show_document(place, client.offset_encoding);
  });
  return undefined;
}
