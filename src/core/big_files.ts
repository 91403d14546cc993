// Turns costly features off in a buffer that is too big for them. Each feature asks `isBig`.
import { freshGroup, listen } from "../base/events";
import { noticeOnce } from "../base/notice";

/** In bytes. Highlighting slows down with the length of a line long before the file is large. */
const LONG_LINE = 10000;

/** Whether some line is too long. Offsets are looked up, so no line is copied. */
function hasLongLine(buffer: number, first: number, last: number): boolean {
  if (vim.api.nvim_buf_get_offset(buffer, last) - vim.api.nvim_buf_get_offset(buffer, first) <= LONG_LINE) return false;
  if (last - first === 1) return true;
  const middle = math.floor((first + last) / 2);
  return hasLongLine(buffer, first, middle) || hasLongLine(buffer, middle, last);
}

/** Whether a buffer is past `Ice.max_file_size` or has a very long line. The answer is kept until the file is read again. */
export function isBig(buffer = 0): boolean {
  const variables = vim.b[buffer] as vim.Variables;
  if (variables.floe_big === undefined) {
    if (!vim.api.nvim_buf_is_loaded(buffer)) return false;
    const lines = vim.api.nvim_buf_line_count(buffer);
    variables.floe_big =
      vim.api.nvim_buf_get_offset(buffer, lines) > Ice.max_file_size || hasLongLine(buffer, 0, lines);
  }
  return variables.floe_big === true;
}

function lighten(buffer: number): void {
  const options = vim.bo[buffer] as vim.BufferOptions;
  const variables = vim.b[buffer] as vim.Variables;
  if (variables.ts_highlight === true) vim.treesitter.stop(buffer);
  options.syntax = "OFF";
  options.indentexpr = "";
  variables.matchparen_timeout = variables.matchparen_insert_timeout = 5;
  if (options.buftype !== "") return;
  const name = vim.fs.basename(vim.api.nvim_buf_get_name(buffer));
  const text = `${name} is big, so highlighting, servers and completion are off for it (Ice.max_file_size)`;
  noticeOnce(`big ${buffer}`, text);
}

export function watchSizes(): void {
  const group = freshGroup("big_files");
  const forget = ({ buf }: vim.AutocmdEvent): void => {
    (vim.b[buf] as vim.Variables).floe_big = undefined;
  };
  listen(group, "BufReadPre", forget);
  listen(group, "StdinReadPre", forget);
  listen(group, ["BufReadPost", "StdinReadPost", "FileType"], ({ buf }) => isBig(buf) && lighten(buf));
}
