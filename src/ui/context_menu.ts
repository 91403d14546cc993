// A short list of actions at the cursor. It needs no plugin.
import { columns } from "../base/columns";
import { listen } from "../base/events";
import { inBuffer } from "../base/platform";
import { attempt } from "../base/problems";
import { isTable } from "../base/table";

export interface MenuItem {
  label: string;
  /** An Ex command or a function. It runs in the window that the menu was opened from. */
  action: string | ((this: void) => unknown);
  /** A key that chooses the item at once. */
  key?: string;
}

function check(items: MenuItem[]): void {
  if (!vim.islist(items)) error(`contextMenu takes a list of items, not ${vim.inspect(items)}`, 0);
  for (const [index, item] of ipairs(items)) {
    const { label, action } = isTable(item) ? item : ({} as Partial<MenuItem>);
    if (typeof label !== "string" || (typeof action !== "string" && !vim.is_callable(action)))
      error(`contextMenu: item ${index} must be { label = "...", action = command or function }`, 0);
  }
}

function perform(item: MenuItem | undefined): void {
  if (!item) return;
  const { label, action } = item;
  attempt(`menu item ${label}`, () => (typeof action === "string" ? vim.cmd(action) : action()));
}

function float(items: MenuItem[], title: string, lines: string[], width: number): void {
  const origin = vim.api.nvim_get_current_win();
  const buffer = vim.api.nvim_create_buf(false, true);
  vim.api.nvim_buf_set_lines(buffer, 0, -1, false, lines);
  const options = vim.bo[buffer] as vim.BufferOptions;
  [options.bufhidden, options.modifiable] = ["wipe", false];
  const below = vim.fn.screenrow() + lines.length + 3 <= vim.o.lines;
  const place = { relative: "cursor", anchor: below ? "NW" : "SW", row: below ? 1 : 0, col: 0 };
  const look = { width, height: lines.length, style: "minimal", border: "rounded", title };
  const window = vim.api.nvim_open_win(buffer, true, { ...place, ...look });
  vim.cmd("setlocal cursorline nowrap");

  function close(): void {
    if (vim.api.nvim_win_is_valid(window)) vim.api.nvim_win_close(window, true);
  }
  function finish(item?: MenuItem): void {
    close();
    if (vim.api.nvim_win_is_valid(origin)) vim.api.nvim_set_current_win(origin);
    perform(item);
  }
  const on = (lhs: string, desc: string, action: () => void): void =>
    vim.keymap.set("n", lhs, action, inBuffer(buffer, { desc, nowait: true }));
  for (const lhs of ["q", "<Esc>"]) on(lhs, "Close", () => finish());
  for (const lhs of ["<CR>", "<2-LeftMouse>"]) on(lhs, "Choose", () => finish(items[vim.fn.line(".") - 1]));
  for (const item of items) if (item.key !== undefined) on(item.key, item.label, () => finish(item));
  listen(undefined, "WinLeave", () => vim.schedule(close), { buffer, once: true });
}

export function open(items: MenuItem[], title = "Actions"): void {
  check(items);
  if (items.length === 0) return;
  const lines = columns(items.map(({ key = "", label }) => [` ${key}`, vim.fn.strtrans(label)]));
  const heading = ` ${vim.fn.strtrans(title)} `;
  let width = math.min(vim.api.nvim_strwidth(heading), vim.o.columns - 2);
  for (const line of lines) width = math.max(width, vim.api.nvim_strwidth(line) + 1);
  const fits = lines.length + 4 <= vim.o.lines && width + 2 <= vim.o.columns;
  if (fits && vim.api.nvim_list_uis().length > 0 && vim.fn.getcmdwintype() === "") float(items, heading, lines, width);
  else vim.ui.select(items, { prompt: title, format_item: (item) => item.label }, (item) => perform(item));
}
