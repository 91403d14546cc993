// Folds by an expression cost at each edit, so a window has none until they are asked for.
import { isBig, isInstalled, parsers, plan, texts } from "../../../src/api";

const BY_INDENTATION = "v:lua.require'floe.modules.features.folding.folds'.byIndentation()";
const BY_SERVER = "v:lua.vim.lsp.foldexpr()";

const BRACE = "^%s*{%s*$";
/** A line that no brace below it belongs to. */
const ENDED = "[,;[{}]%s*$";

const depthAt = (line: number): number => math.ceil(math.max(0, vim.fn.indent(line)) / vim.fn.shiftwidth());

const has = (line: number, pattern: string): boolean => texts.matches(vim.fn.getline(line) as string, pattern);

/** Unlike Vim's "indent", it has a block's first line in the fold, which is where one types `zc`; and its brackets. */
export function byIndentation(): string | number {
  const line = vim.v.lnum;
  const first = vim.fn.nextnonblank(line);
  const depth = depthAt(first);
  if (first !== line) return depth;
  const [previous, next] = [vim.fn.prevnonblank(line - 1), vim.fn.nextnonblank(line + 1)];
  const braced = has(next, BRACE) && depthAt(next) === depth && !has(line, ENDED);
  const below = depthAt(braced ? vim.fn.nextnonblank(next + 1) : next);
  const closes = depthAt(previous) > depth && has(line, "^%s*[%)%]}]");
  if (below <= depth) return closes ? depth + 1 : depth;
  // A block that follows a signature of several lines, or that has its brace on a line of its own, has begun already.
  const begun = closes
    ? has(line, "^%s*%)")
    : has(line, BRACE) && depthAt(previous) === depth && previous > 0 && !has(previous, ENDED);
  return begun ? below : `>${below}`;
}

function isParsed(): boolean {
  const language = vim.b.ts_highlight === true ? vim.treesitter.language.get_lang(vim.bo.filetype) : undefined;
  return language !== undefined && parsers.provideQuery(language, "folds");
}

const isServed = (): boolean =>
  _G.package.loaded["vim.lsp"] !== undefined &&
  vim.lsp.get_clients({ bufnr: 0, method: "textDocument/foldingRange" }).length > 0;

const current = (): string => `${vim.wo.foldmethod} ${vim.wo.foldexpr}`;

/** A method that a modeline, a diff or the user has chosen stays. */
const isOurs = (): boolean => vim.b.floe_folds === current();

/** Uses the best source of folds that the current window has. A server's answer is too late for a command that waits. */
function choose(mayWait: boolean): void {
  const served = (mayWait || vim.wo.foldexpr === BY_SERVER) && isServed();
  const parsed = !served && isParsed();
  const expression = served ? BY_SERVER : parsed ? "v:lua.vim.treesitter.foldexpr()" : BY_INDENTATION;
  // Neovim would parse in slices, and have the folds only afterwards.
  if (parsed && !mayWait) vim.treesitter.get_parser(0)?.parse([0, 1]);
  if (isBig()) vim.cmd("setlocal foldmethod=indent");
  else if (current() !== `expr ${expression}`) vim.cmd(`setlocal foldexpr=${expression} foldmethod=expr`);
  vim.b.floe_folds = current();
}

function deepest(): number {
  let level = 0;
  for (const line of $range(1, vim.fn.line("$"))) level = math.max(level, vim.fn.foldlevel(line));
  return level;
}

function isFree(): boolean {
  const theirs = vim.g.floe_own_folds === true || vim.go.foldexpr !== "0" || isInstalled("nvim-ufo");
  const isOn = plan().allModules.folding?.enabled === true;
  return isOn && !theirs && vim.bo.buftype === "" && vim.wo.foldmethod === "manual" && deepest() === 0;
}

export function start(level: number, mayWait = false): void {
  if (isFree()) {
    if (vim.wo.foldtext === "foldtext()") vim.cmd("setlocal foldtext=");
    const usual = vim.go.foldlevel === 0 && vim.go.foldlevelstart < 0;
    if (usual || level < 99) vim.cmd(`setlocal foldlevel=${string.format("%d", level)}`);
  } else if (!isOurs()) return;
  choose(mayWait);
}

/** Called just before a command of Normal or Visual mode runs. */
export function before(command: string, level: number): void {
  if (string.find(vim.fn.mode(), "^[nvV\x16]")[0] === undefined) return;
  if (string.find(command, "[fFdDE]")[0] === undefined) start(level);
  // The folds that are there stay.
  else if (isOurs()) vim.cmd("setlocal foldmethod=manual");
  // From 99, it would take nearly as many to close anything.
  if (command === "zm" && isOurs() && vim.wo.foldlevel > 20) vim.cmd(`setlocal foldlevel=${deepest()}`);
}

export function update(buffer: number): void {
  if (!vim.api.nvim_buf_is_loaded(buffer)) return;
  for (const window of vim.fn.win_findbuf(buffer)) vim.api.nvim_win_call(window, () => isOurs() && choose(true));
}
