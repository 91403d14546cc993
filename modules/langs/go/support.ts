// gopls's hints and lenses.
import { isOffline, tables, TaskContext, tasks } from "../../../src/api";

function runTests({ file, run }: TaskContext, tests: string[], benchmarks: string[]): void {
  const exactly = (names: string[]): string => `^(${table.concat(names, "|")})$`;
  const bench = benchmarks.length > 0 ? ["-bench", exactly(benchmarks)] : [];
  run(vim.fs.dirname(file), ["go", "test", "-v", "-run", exactly(tests), ...bench, "."]);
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

/** A lens takes a row, which would shift one side of a diff. */
const isCompared = (buffer: number): boolean =>
  (vim.fn.win_findbuf(buffer) as number[]).some((window) => vim.wo[window]?.diff === true);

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
    on_attach: (_: unknown, bufnr: number) => vim.lsp.codelens.enable(!isCompared(bufnr), { bufnr }),
    settings: {
      gopls: { analysisProgressReporting: false, hints, codelenses: { test: true, generate: true, tidy: true } },
    },
  };
}
