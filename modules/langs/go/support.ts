// gopls's hints and lenses, and Go's tests.
import { isOffline, tables, TaskContext, tasks, texts } from "../../../src/api";

const TEST = "^func%s+(%u%a+[%w_]*)%s*%(";

const isTest = (name: string): boolean => ["Test", "Example", "Fuzz"].some((start) => vim.startswith(name, start));

function testAt({ above }: TaskContext): string | undefined {
  const name = texts.capture(above.find((line) => texts.matches(line, "^func%s")) ?? "", TEST);
  return name !== undefined && isTest(name) ? name : undefined;
}

function runTests({ file, run }: TaskContext, tests: string[], benchmarks: string[] = []): void {
  const exactly = (names: string[]): string => `^(${table.concat(names, "|")})$`;
  const bench = benchmarks.length > 0 ? ["-bench", exactly(benchmarks)] : [];
  run(vim.fs.dirname(file), ["go", "test", "-v", "-run", exactly(tests), ...bench, "."]);
}

export function test(context: TaskContext): string | void {
  const name = testAt(context);
  return name === undefined ? "there is no test at the cursor" : runTests(context, [name]);
}

export function testFile(context: TaskContext): string | void {
  const lines = vim.api.nvim_buf_get_lines(context.buffer, 0, -1, false);
  const names = lines.map((line) => texts.capture(line, TEST) ?? "").filter((name) => isTest(name));
  return names.length === 0 ? "this file has no test" : runTests(context, names);
}

export function debug(context: TaskContext): void {
  const [name, folder] = [testAt(context), vim.fs.dirname(context.file)];
  const mode = vim.endswith(context.file, "_test.go") ? "test" : "debug";
  const args = name === undefined ? undefined : ["-test.run", `^${name}$`];
  // delve builds in its own folder, which must be inside the module.
  context.debug({
    name: name ?? vim.fs.basename(folder),
    mode,
    program: ".",
    dlvCwd: folder,
    cwd: folder,
    args,
    outputMode: "remote",
  });
}

export function switchFile({ file }: TaskContext): string | undefined {
  const plain = texts.capture(file, "^(.+)_test%.go$");
  return plain === undefined
    ? tasks.switchTo([`${string.sub(file, 1, -4)}_test.go`], "test")
    : tasks.switchTo([`${plain}.go`], "source");
}

interface Command {
  arguments: { Tests?: unknown; Benchmarks?: unknown }[];
}

const names = (given: unknown): string[] => (tables.isTable(given) ? (given as string[]) : []);

/** gopls would run these lenses itself, with no question and no output. */
const COMMANDS = {
  "gopls.run_tests": ({ arguments: [asked] }: Command, { bufnr }: { bufnr: number }) =>
    runTests(tasks.contextFor(bufnr), names(asked?.Tests), names(asked?.Benchmarks)),
  "gopls.generate": (_: Command, { bufnr }: { bufnr: number }) => {
    const { file, run } = tasks.contextFor(bufnr);
    run(vim.fs.dirname(file), ["go", "generate", "."]);
  },
};

export function essentials(): object {
  const hints = {
    assignVariableTypes: true,
    compositeLiteralFields: true,
    constantValues: true,
    parameterNames: true,
    rangeVariableTypes: true,
  };
  return {
    cmd_env: isOffline() ? { GOPROXY: "off", GOTOOLCHAIN: "local" } : undefined,
    commands: COMMANDS,
    on_attach: (_: unknown, bufnr: number) => vim.lsp.codelens.enable(true, { bufnr }),
    settings: { gopls: { hints, codelenses: { test: true, generate: true, tidy: true } } },
  };
}
