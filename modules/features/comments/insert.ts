import { notice } from "../../../src/api";

/** Adds an empty comment, and starts Insert mode inside it. */
export function add(place: "above" | "below" | "end"): void {
  const [open, close = ""] = string.match(vim.bo.commentstring, "^%s*(.-)%s*%%s%s*(.-)%s*$");
  if (open === undefined) return notice("this buffer has no 'commentstring'");
  const line = vim.api.nvim_get_current_line();
  const [indent = "", code = ""] = string.match(line, "^(%s*)(.-)%s*$");
  const head = `${indent}${place === "end" && code !== "" ? `${code} ` : ""}${open} `;
  const row = vim.fn.line(".") - (place === "below" ? 0 : 1);
  vim.api.nvim_buf_set_lines(0, row, place === "end" ? row + 1 : row, true, [close === "" ? head : `${head} ${close}`]);
  vim.api.nvim_win_set_cursor(0, [row + 1, head.length]);
  vim.api.nvim_feedkeys(close === "" ? "A" : "i", "in", false);
}
