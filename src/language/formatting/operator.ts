// `gq`: code goes to the formatter, and comments and prose wrap as in Vim.
import { state } from "../../base/state";
import { matchesAny } from "../../base/text";
import { isBig } from "../../core/big_files";
import { canFormat, format } from "./index";

/** Within a function of Vim's own, the keys that this runs do not become what `.` repeats. */
const EXPRESSION = "{-> v:lua.require'floe.language.formatting.operator'.run()}()";
const NEOVIMS = "v:lua.vim.lsp.formatexpr()";
/** What 'formatexpr' answers. */
const [DONE, LEFT_TO_VIM] = [0, 1];

const WORDS = ["comment", "documentation", "docstring", "^pythonstring", "^pythontriplequotes"];

let settings = { timeout: 0, prose: [] as string[] };

function kindsAt(line: number, column: number): string[] {
  if (vim.b.ts_highlight !== true)
    return (vim.fn.synstack(line, column) as number[]).map((id) => string.lower(vim.fn.synIDattr(id, "name")));
  vim.treesitter.get_parser(0)?.parse([line - 1, line]);
  return vim.treesitter.get_captures_at_pos(0, line - 1, column - 1).map(({ capture }) => capture);
}

const textAt = (line: number): string => vim.api.nvim_buf_get_lines(0, line - 1, line, false)[0] ?? "";

/** Whether a line holds a comment or documentation, and nothing else. */
function isComment(line: number): boolean {
  const text = textAt(line);
  const [[first], [last]] = [[string.find(text, "%S")[0]], [string.find(text, "%S%s*$")[0]]];
  if (first === undefined || last === undefined) return false;
  if (vim.b.ts_highlight !== true && vim.b.current_syntax === undefined) {
    const [leader = ""] = string.match(vim.bo.commentstring, "^(.-)%s*%%s");
    return leader !== "" && vim.startswith(vim.trim(text), leader);
  }
  return [first, last].every((column) => kindsAt(line, column).some((kind) => matchesAny(kind, WORDS)));
}

/** Not `//go:generate`, `#!` or an indented example, which wrapping would break. */
const isSentence = (line: number): boolean => matchesAny(textAt(line), ["^%s*[/#*;%%!-]+ [^%s@]"]) && isComment(line);

/** Wraps from each comment line that is too long to the end of its paragraph. Returns where the range then ends. */
function wrapComments(first: number, last: number): number {
  const { textwidth } = vim.bo;
  const width = textwidth > 0 ? textwidth : math.min(79, vim.api.nvim_win_get_width(0) - 1);
  for (let line = first; line <= last; line++) {
    if (vim.fn.strdisplaywidth(textAt(line)) <= width || !isSentence(line)) continue;
    let end = line;
    while (end < last && isSentence(end + 1)) end++;
    const before = vim.fn.line("$");
    // With a closed fold, the keys would take all of it.
    const folds = vim.wo.foldenable;
    vim.cmd(`setlocal nofoldenable | keepjumps normal! ${line}Ggw${end}G`);
    if (folds) vim.cmd("setlocal foldenable");
    const grown = vim.fn.line("$") - before;
    [line, last] = [end + grown, last + grown];
  }
  return last;
}

function hasCode(first: number, last: number): boolean {
  for (const line of $range(first, last)) if (vim.trim(textAt(line)) !== "" && !isComment(line)) return true;
  return false;
}

export function run(): number {
  const [first, buffer] = [vim.api.nvim_get_vvar("lnum") as number, vim.api.nvim_get_current_buf()];
  const last = first + vim.v.count - 1;
  // It is also asked when typing passes 'textwidth'.
  if (matchesAny(vim.fn.mode(), ["^[iR]"])) return LEFT_TO_VIM;
  // One that was set later. Vim would pass it over for this expression.
  const program = vim.o.formatprg;
  if (program !== "") return (vim.cmd(`silent ${first},${last}!${program}`), DONE);
  if (settings.prose.includes(vim.bo.filetype) || isBig() || !hasCode(first, last)) return LEFT_TO_VIM;
  if (canFormat(buffer) === undefined) return LEFT_TO_VIM;
  const end = wrapComments(first, last);
  const after = vim.fn.line("$") - end;
  format(buffer, settings.timeout, true, first === 1 && after === 0 ? undefined : [first, end]);
  vim.cmd(`keepjumps normal! ${math.max(1, vim.fn.line("$") - after)}G^`);
  return DONE;
}

/** Has `gq` format a buffer's code, unless its filetype or you have set 'formatexpr' or 'formatprg'. */
export function takeOperator(buffer: number, timeout: number, prose: string[]): void {
  if (!vim.api.nvim_buf_is_loaded(buffer)) return;
  settings = { timeout, prose };
  const options = vim.bo[buffer] as vim.BufferOptions;
  const served = _G.package.loaded["vim.lsp"] !== undefined && vim.lsp.get_clients({ bufnr: buffer }).length > 0;
  const free = ["", NEOVIMS].includes(options.formatexpr) && options.formatprg === "" && vim.go.formatprg === "";
  if (free && (served || state.plan.formatters[options.filetype] !== undefined)) options.formatexpr = EXPRESSION;
}
