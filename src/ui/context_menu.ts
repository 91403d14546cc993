// A short list of actions at the cursor. It needs no plugin.
import { columns } from "../base/columns";
import { listen } from "../base/events";
import { float } from "../base/float";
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

function show(items: MenuItem[], title: string, lines: string[]): void {
  const origin = vim.api.nvim_get_current_win();
  const { buffer, close, on } = float(lines, { at: "cursor", title });
  function finish(item?: MenuItem): void {
    close();
    if (vim.api.nvim_win_is_valid(origin)) vim.api.nvim_set_current_win(origin);
    perform(item);
  }
  for (const lhs of ["<CR>", "<2-LeftMouse>"]) on(lhs, "Choose", () => finish(items[vim.fn.line(".") - 1]));
  for (const item of items) if (item.key !== undefined) on(item.key, item.label, () => finish(item));
  listen(undefined, "WinLeave", () => vim.schedule(close), { buffer, once: true });
}

/** Shows actions at the cursor, and runs the one that is chosen. */
export function open(items: MenuItem[], title = "Actions"): void {
  check(items);
  if (items.length === 0) return;
  const lines = columns(items.map(({ key = "", label }) => [` ${key}`, vim.fn.strtrans(label)])).map(
    (line) => `${line} `,
  );
  const fits =
    lines.length + 4 <= vim.o.lines && lines.every((line) => vim.api.nvim_strwidth(line) + 2 <= vim.o.columns);
  if (fits && vim.api.nvim_list_uis().length > 0 && vim.fn.getcmdwintype() === "")
    show(items, vim.fn.strtrans(title), lines);
  else vim.ui.select(items, { prompt: title, format_item: (item) => item.label }, (item) => perform(item));
}
