// Goes to a place in a file, or offers a list of them.
import { notice } from "../base/notice";
import { state } from "../base/state";
import type { Picker, PickerList, PickerOptions, PickerPlace } from "../model/roles/picker";
import { role } from "./roles";
import { enterFileWindow } from "./windows";

export type Place = PickerPlace;

/** Goes to a place, in the window that `windows.forFile` names. Both `<C-o>` and `<C-t>` lead back. */
export function visit({ filename, lnum, col }: Place): void {
  const buffer = vim.fn.bufadd(filename);
  if (buffer !== vim.api.nvim_get_current_buf()) enterFileWindow();
  const from = [vim.api.nvim_get_current_buf(), vim.fn.line("."), vim.fn.col("."), 0];
  vim.fn.settagstack(vim.api.nvim_get_current_win(), { items: [{ tagname: vim.fn.expand("<cword>"), from }] }, "t");
  vim.cmd("normal! m'");
  (vim.bo[buffer] as vim.BufferOptions).buflisted = true;
  vim.api.nvim_win_set_buf(0, buffer);
  vim.fn.cursor(lnum, col);
  vim.cmd("normal! zv");
}

/** As `gf`, or with `numbered` as `gF`, for a window that takes no file. */
export function visitNamed(numbered: boolean): void {
  const name = vim.fn.expand("<cfile>") as string;
  const filename = name === "" ? "" : (vim.fn.findfile(name) as string);
  if (filename === "") return notice(`there is no file ${vim.fn.strtrans(name)}`);
  const rest = string.sub(vim.api.nvim_get_current_line(), math.max(1, vim.fn.col(".") - name.length));
  const [line] = string.match(rest, `${vim.pesc(name)}%p? ?%(?(%d+)`);
  visit({ filename, lnum: (numbered ? tonumber(line) : undefined) ?? 0, col: 0, text: "" });
}

/** The holder of the role. With none, it is the default, since a spec of the user's may bring its plugin. */
export function picker(): Picker | undefined {
  return role("picker") ?? (state.plan.allModules.picker?.module.exports as Picker | undefined);
}

/** Shows places in the picker, or else in the quickfix list. */
export function showPlaces(title: string, places: Place[]): void {
  if (role("picker")?.showPlaces?.(title, places)) return;
  vim.fn.setqflist([], " ", { title, items: places });
  // A server may answer while the command-line window is open, and the screen may have no room.
  if (!pcall(vim.cmd, "botright copen")[0]) notice(`${title}: no window can open now; see :copen`);
}

/** Opens a `PickerList`, such as "files" or "grep", in the picker, with `PickerOptions`. Returns false if a provider of yours has no such list. */
export const pick = (list: PickerList, options?: PickerOptions): boolean => picker()?.open?.(list, options) === true;

/** Whether the picker's plugin is installed. Until it is, `pick` uses Neovim's own commands. */
export const canPick = (): boolean => picker() !== undefined && picker()?.isInstalled?.() !== false;
