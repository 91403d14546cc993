// A window of read-only text in the middle of the screen, for reports and pickers.
import { inBuffer } from "../base/platform";

export interface Panel {
  buffer: number;
  window: number;
  fill(this: void, lines: string[]): void;
  close(this: void): void;
  on(this: void, lhs: string, description: string, action: () => void): void;
}

export function openPanel(title: string, lines: string[], footer = "q: close"): Panel {
  const buffer = vim.api.nvim_create_buf(false, true);
  const options = vim.bo[buffer] as vim.BufferOptions;
  options.bufhidden = "wipe";
  const window = vim.api.nvim_open_win(buffer, true, {
    relative: "editor",
    row: 0,
    col: 0,
    width: 1,
    height: 1,
    style: "minimal",
    border: "rounded",
    title: ` ${title} `,
    footer: ` ${footer} `,
  });
  vim.cmd("setlocal wrap linebreak cursorline");

  const panel: Panel = {
    buffer,
    window,
    fill(text) {
      options.modifiable = true;
      vim.api.nvim_buf_set_lines(buffer, 0, -1, false, vim.split(table.concat(text, "\n"), "\n"));
      options.modifiable = false;
      let width = math.max(title.length, footer.length) + 2;
      for (const line of vim.api.nvim_buf_get_lines(buffer, 0, -1, false))
        width = math.max(width, vim.api.nvim_strwidth(line));
      width = math.max(1, math.min(width, vim.o.columns - 4));
      vim.api.nvim_win_set_width(window, width);
      const { all } = vim.api.nvim_win_text_height(window, {}) as { all: number };
      const height = math.max(1, math.min(all, vim.o.lines - 6));
      const [row, col] = [(vim.o.lines - height - 4) / 2, (vim.o.columns - width - 2) / 2];
      vim.api.nvim_win_set_config(window, {
        relative: "editor",
        width,
        height,
        row: math.floor(row),
        col: math.floor(col),
      });
    },
    close() {
      if (vim.api.nvim_win_is_valid(window)) vim.api.nvim_win_close(window, true);
    },
    on: (lhs, desc, action) => vim.keymap.set("n", lhs, action, inBuffer(buffer, { desc, nowait: true })),
  };
  panel.fill(lines);
  options.filetype = "floe";
  for (const lhs of ["q", "<Esc>"]) panel.on(lhs, "Close", panel.close);
  return panel;
}
