// Goes to a place in a file, or offers a list of them.
import { state } from "../base/state";

/** An entry of the quickfix list. */
export interface Place {
  filename: string;
  lnum: number;
  col: number;
  text: string;
}

/** What the picker module exports. It returns false if it cannot show the list. */
type Viewer = (this: void, title: string, places: Place[]) => boolean;

/** Goes to a place. Both `<C-o>` and `<C-t>` lead back. */
export function visit({ filename, lnum, col }: Place): void {
  const from = [vim.api.nvim_get_current_buf(), vim.fn.line("."), vim.fn.col("."), 0];
  vim.fn.settagstack(vim.api.nvim_get_current_win(), { items: [{ tagname: vim.fn.expand("<cword>"), from }] }, "t");
  vim.cmd("normal! m'");
  const buffer = vim.fn.bufadd(filename);
  (vim.bo[buffer] as vim.BufferOptions).buflisted = true;
  vim.api.nvim_win_set_buf(0, buffer);
  vim.fn.cursor(lnum, col);
  vim.cmd("normal! zv");
}

/** Shows places in the picker, or else in the quickfix list. */
export function showPlaces(title: string, places: Place[]): void {
  const picker = state.plan.allModules.picker;
  const view = picker?.enabled ? (picker.module.exports as { showPlaces?: Viewer } | undefined)?.showPlaces : undefined;
  if (view?.(title, places)) return;
  vim.fn.setqflist([], " ", { title, items: places });
  vim.cmd("botright copen");
}
