// Runs nvim-lint with the plan's linters, each from the project, PATH or mason.
import {
  always,
  Dict,
  isBig,
  isInstalled,
  load,
  notice,
  patch,
  plan,
  PlannedTool,
  report,
  tables,
  tools,
  use,
} from "../../../src/api";
import defer * as failures from "./failures";

interface Linter {
  name: string;
  cmd: string | ((this: void) => string);
  stdin?: boolean;
  args?: unknown[];
  cwd?: string;
  env?: Dict<string>;
  ignore_exitcode?: boolean;
}

type Definition = Linter | (() => Linter);

interface Lint {
  linters: Dict<Definition>;
  linters_by_ft: Dict<string[]>;
  lint(
    this: void,
    linter: Linter,
    options?: { cwd?: string; ignore_errors?: boolean },
  ): { cancelled: boolean } | undefined;
  try_lint(this: void, name: string, options: { wrap_linter(this: void, linter: Linter): Linter }): void;
}

/** nvim-lint gives shellcheck a name escaped for Ex, which fails on any space, and the file on disk, not the buffer. */
const MENDED: Dict<object> = {
  shellcheck: { args: ["--format", "json1", () => `--source-path=${vim.fn.expand("%:p:h")}`, "-"] },
};

/** These work out their arguments when their definition is first read, and have none if their program is missing then. */
const PROBING = ["golangcilint"];

/** These keep the first config that they find, and would take it to another project, past the trust gate. */
const REMEMBERING = ["swiftlint"];

/** These run linters themselves. */
const RIVALS = ["none-ls.nvim", "null-ls.nvim", "ale", "guard.nvim", "efmls-configs-nvim"];

const isEverywhere = (): boolean => plan().allModules.lint?.asked === true;

/** The linters whose program the user has chosen. */
const chosen = new LuaSet<string>();

export function setup(opts: { linters_by_ft?: Dict<string[]>; linters?: Dict<Definition> }): void {
  const { entries, valueOf } = tables;
  const { linters, linters_by_ft: byFiletype } = use<Lint>("lint");
  for (const [filetype, planned] of entries(plan().linters)) byFiletype[filetype] = planned.map((tool) => tool.name);
  for (const [filetype, names] of entries(opts.linters_by_ft)) byFiletype[filetype] = names;
  for (const [name, given] of entries(vim.tbl_deep_extend("force", MENDED, opts.linters ?? {}) as Dict<Definition>)) {
    if (typeof given === "function" || given.cmd !== undefined) chosen.add(name);
    const known = vim.api.nvim_get_runtime_file(`lua/lint/linters/${name}.lua`, false).length > 0;
    // Not read yet, since a definition may ask its program for its version.
    const merged = (): Linter => vim.tbl_deep_extend("force", valueOf(use<Definition>(`lint.linters.${name}`)), given);
    linters[name] = typeof given === "function" || !known ? given : PROBING.includes(name) ? merged : merged();
  }
}

/** Takes every linter through the trust gate, whoever starts it. */
export function guard(): void {
  // The user's own `config` may have stood in for `setup`.
  for (const [filetype, planned] of tables.entries(plan().linters))
    use<Lint>("lint").linters_by_ft[filetype] ??= planned.map((tool) => tool.name);
  patch("nvim-lint: lint", use<Lint>("lint"), "lint", (start) => (linter, options) => {
    const [file, wanted] = [vim.api.nvim_buf_get_name(0), tables.valueOf(linter.cmd)];
    const cleared = tools.admit(linter.name, file, wanted, options?.cwd ?? linter.cwd);
    if (cleared === "missing" && vim.fn.executable(wanted) === 0) return start(linter, options);
    if (typeof cleared === "string") return undefined;
    // nvim-lint takes `env` for the whole environment.
    const env = { ...(linter.env ?? vim.uv.os_environ()), ...cleared.env };
    const args = [...(linter.args ?? []), ...cleared.args];
    const run = { name: linter.name, buffer: vim.api.nvim_get_current_buf(), cwd: cleared.cwd, env };
    let process: ReturnType<typeof start> = undefined;
    const undo = patch("Neovim: vim.uv.spawn", vim.uv, "spawn", (spawn) => (program, given, done) => {
      const command = [program, ...((given as { args?: string[] }).args ?? [])];
      const [handle, pid] = spawn(program, given, (code, signal) => {
        done(code, signal);
        // By then its output has been read.
        vim.defer_fn(() => process?.cancelled || failures.judgeExit({ ...run, command }, code, signal), 200);
      });
      if (handle === undefined) failures.tellFailure(linter.name, program, `it cannot be started: ${pid}`);
      return $multi(handle, pid);
    });
    const quiet = { ...linter, cmd: cleared.program, args, env, ignore_exitcode: true };
    return (process = always(undo, start, quiet, { ...options, cwd: cleared.cwd, ignore_errors: true }));
  });
}

function namesFor(filetype: string): string[] {
  const { linters_by_ft: byFiletype } = use<Lint>("lint");
  // A filetype such as yaml.ansible has those of its parts.
  return (
    byFiletype[filetype] ??
    vim.list.unique(vim.split(filetype, ".", { plain: true }).flatMap((part) => byFiletype[part] ?? []))
  );
}

/** The project chooses among the language's linters. A list of the user's own stays as it is. */
function lintersFor(buffer: number, filetype: string): { name: string; tool?: PlannedTool }[] {
  const [names, usual] = [namesFor(filetype), plan().linters[filetype] ?? []];
  const judged = tools.choicesFor("linters", filetype, vim.api.nvim_buf_get_name(buffer));
  const untouched = vim.deep_equal(
    names,
    usual.map(({ name }) => name),
  );
  if (untouched) return judged.filter(({ runs }) => runs).map(({ tool }) => ({ name: tool.name, tool }));
  if (!isEverywhere())
    return judged
      .filter(({ runs, tool }) => runs && names.includes(tool.name))
      .map(({ tool }) => ({ name: tool.name, tool }));
  const isUnasked = (name: string): boolean => !tools.isWanted(name, vim.api.nvim_buf_get_name(buffer));
  return names
    .filter((name) => !isUnasked(name))
    .map((name) => ({ name, tool: usual.find((tool) => tool.name === name) }));
}

function run(name: string, tool: PlannedTool | undefined, buffer: number, asked: boolean): void {
  const { valueOf } = tables;
  const plugin = use<Lint>("lint");
  const planned = chosen.has(name) ? undefined : tool;
  const definition = (): Linter | undefined => valueOf(plugin.linters[name]);
  const bin = planned?.bin ?? valueOf(definition()?.cmd);
  const cmd = bin === undefined ? undefined : tools.find(bin, vim.api.nvim_buf_get_name(buffer));
  if (cmd === undefined && !asked && !isEverywhere()) return;
  if (bin !== undefined && cmd === undefined)
    return tools.request({ bin, package: planned?.package, cost: `nothing is linted with ${name}` }, () =>
      lint(buffer),
    );
  if (REMEMBERING.includes(name) || (PROBING.includes(name) && definition()?.args === undefined))
    _G.package.loaded[`lint.linters.${name}`] = undefined;
  const linter = definition();
  if (!linter || cmd === undefined) return report({ message: `module lint: nvim-lint has no linter named ${name}` });
  // It would read the file on disk, and put its findings on the wrong lines.
  if (linter.stdin === true || !vim.bo.modified) plugin.try_lint(name, { wrap_linter: (given) => ({ ...given, cmd }) });
}

/** By default, only a linter that the project has a config for is run. Nothing is installed for it, until the key asks. */
function isDue(buffer: number, filetype: string, asked: boolean): boolean {
  if (isEverywhere()) return true;
  if (!asked && RIVALS.some((name) => isInstalled(name))) return false;
  const file = vim.api.nvim_buf_get_name(buffer);
  const choices = file === "" ? [] : tools.choicesFor("linters", filetype, file);
  return choices.some(({ runs, tool }) => runs && (asked || tools.find(tool.bin, file) !== undefined));
}

/** Returns whether the buffer has a linter. */
export function lint(buffer: number, asked = false): boolean {
  const options = vim.api.nvim_buf_is_loaded(buffer) ? vim.bo[buffer] : undefined;
  if (options?.buftype !== "" || options.filetype === "" || isBig(buffer)) return false;
  if (!isDue(buffer, options.filetype, asked) || !load("lint", "lint")) return false;
  const linters = lintersFor(buffer, options.filetype);
  for (const { name, tool } of linters) vim.api.nvim_buf_call(buffer, () => run(name, tool, buffer, asked));
  return linters.length > 0;
}

export function lintNow(): void {
  if (!lint(vim.api.nvim_get_current_buf(), true))
    notice(isBig() ? "this buffer is too big to lint" : "this buffer has no linter; see :Floe why");
}
