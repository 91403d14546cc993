// Runs nvim-lint with the plan's linters, each from the project, PATH or mason.
import { Dict, isBig, launch, load, notice, patch, plan, report, tables, tools, use } from "../../../src/api";

interface Linter {
  name: string;
  cmd: string | ((this: void) => string);
  stdin?: boolean;
  args?: unknown[];
  cwd?: string;
  env?: Dict<string>;
}

type Definition = Linter | (() => Linter);

interface Lint {
  linters: Dict<Definition>;
  linters_by_ft: Dict<string[]>;
  lint(this: void, linter: Linter, options?: { cwd?: string }): unknown;
  try_lint(this: void, name: string, options: { wrap_linter(this: void, linter: Linter): Linter }): void;
}

/** nvim-lint gives shellcheck a name escaped for Ex, which fails on any space, and the file on disk, not the buffer. */
const MENDED: Dict<object> = {
  shellcheck: { args: ["--format", "json1", () => `--source-path=${vim.fn.expand("%:p:h")}`, "-"] },
};

/** The linters whose program the user has chosen. */
const chosen = new LuaSet<string>();

export function setup(opts: { linters_by_ft?: Dict<string[]>; linters?: Dict<Definition> }): void {
  const { entries, valueOf } = tables();
  const { linters, linters_by_ft: byFiletype } = use<Lint>("lint");
  for (const [filetype, planned] of entries(plan().linters)) byFiletype[filetype] = planned.map((tool) => tool.name);
  for (const [filetype, names] of entries(opts.linters_by_ft)) byFiletype[filetype] = names;
  for (const [name, given] of entries(vim.tbl_deep_extend("force", MENDED, opts.linters ?? {}) as Dict<Definition>)) {
    const base = linters[name];
    if (typeof given === "function" || given.cmd !== undefined) chosen.add(name);
    if (typeof given === "function" || base === undefined) linters[name] = given;
    else if (typeof base === "function") linters[name] = () => vim.tbl_deep_extend("force", valueOf(base), given);
    else linters[name] = vim.tbl_deep_extend("force", base, given);
  }
}

/** Takes every linter through the trust gate, whoever starts it. */
export function guard(): void {
  // The user's own `config` may have stood in for `setup`.
  for (const [filetype, planned] of tables().entries(plan().linters))
    use<Lint>("lint").linters_by_ft[filetype] ??= planned.map((tool) => tool.name);
  patch("nvim-lint: lint", use<Lint>("lint"), "lint", (start) => (linter, options) => {
    const [file, wanted] = [vim.api.nvim_buf_get_name(0), tables().valueOf(linter.cmd)];
    const cleared = launch().clear(linter.name, file, wanted, options?.cwd ?? linter.cwd);
    if (cleared === "missing" && vim.fn.executable(wanted) === 0) return start(linter, options);
    if (typeof cleared === "string") return undefined;
    // nvim-lint takes `env` for the whole environment.
    const env = { ...(linter.env ?? vim.uv.os_environ()), ...cleared.env };
    const args = [...(linter.args ?? []), ...cleared.args];
    return start({ ...linter, cmd: cleared.program, args, env }, { ...options, cwd: cleared.cwd });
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

function run(name: string, buffer: number): void {
  const { valueOf } = tables();
  const plugin = use<Lint>("lint");
  const linter = valueOf(plugin.linters[name]);
  if (!linter) return report({ message: `module lint: nvim-lint has no linter named ${name}` });
  // It would read the file on disk, and put its findings on the wrong lines.
  if (linter.stdin !== true && vim.bo.modified) return;
  const planned = chosen.has(name) ? undefined : plan().linters[vim.bo.filetype]?.find((tool) => tool.name === name);
  const bin = planned?.bin ?? valueOf(linter.cmd);
  const cmd = tools().findTool(bin, vim.api.nvim_buf_get_name(buffer));
  if (cmd !== undefined) return plugin.try_lint(name, { wrap_linter: (given) => ({ ...given, cmd }) });
  tools().request({ bin, package: planned?.package, cost: `nothing is linted with ${name}` }, () => lint(buffer));
}

/** Returns whether the buffer has a linter. */
export function lint(buffer: number): boolean {
  const options = vim.api.nvim_buf_is_loaded(buffer) ? vim.bo[buffer] : undefined;
  if (options?.buftype !== "" || options.filetype === "" || isBig(buffer) || !load("lint", "lint")) return false;
  const names = namesFor(options.filetype);
  for (const name of names) vim.api.nvim_buf_call(buffer, () => run(name, buffer));
  return names.length > 0;
}

export function lintNow(): void {
  if (!lint(vim.api.nvim_get_current_buf()))
    notice(isBig() ? "this buffer is too big to lint" : "this buffer has no linter");
}
