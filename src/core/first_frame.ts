import { freshGroup, listen } from "../base/events";

/** In bytes. A larger file shows sooner if its colours follow a moment later. */
const LIMIT = 100 * 1024;

/** Neovim parses in slices between frames, so the first would have no colours. This parses what it shows beforehand. */
export function colourFirstFrame(): void {
  listen(freshGroup("first_frame"), "VimEnter", () => {
    if (vim.api.nvim_list_uis().length === 0) return;
    for (const window of vim.api.nvim_tabpage_list_wins(0)) {
      const buffer = vim.api.nvim_win_get_buf(window);
      const size = vim.api.nvim_buf_get_offset(buffer, vim.api.nvim_buf_line_count(buffer));
      if (vim.b[buffer]?.ts_highlight !== true || size > LIMIT) continue;
      pcall(() => vim.treesitter.get_parser(buffer)?.parse([vim.fn.line("w0", window) - 1, vim.fn.line("w$", window)]));
    }
  });
}
