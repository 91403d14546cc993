// The one window that shows what a task prints.
import { freshGroup, listen } from "../base/events";
import { notice } from "../base/notice";
import { inBuffer } from "../base/platform";
import { redrawSoon } from "../base/toast";
import { visit } from "../core/places";
import { isFile, isFloating, tiled } from "../core/windows";
import { locators } from "./locate";

/** The height that the user has given it. */
let chosen: number | undefined;
const headings: Record<number, string | undefined> = {};

/** The rows of the output pane, and of any panel in its place. They leave a file half of the screen. */
export const usualHeight = (): number =>
  math.max(3, math.min(math.floor(vim.o.lines / 3), math.floor(vim.o.lines / 2) - 5));

/** The pane of this tab, if it is open. */
export const paneWindow = (): number | undefined =>
  tiled().find((window) => headings[vim.api.nvim_win_get_buf(window)] !== undefined);

function setLocal(window: number, options: object): void {
  for (const [name, value] of pairs(options as Record<string, unknown>))
    vim.api.nvim_set_option_value(name, value, { win: window, scope: "local" });
}

/** Sets the line above a buffer's output. */
export function head(buffer: number, group: string, status: string, command: string): void {
  const text = string.gsub(vim.fn.strtrans(command), "%%", "%%%%")[0];
  const winbar = (headings[buffer] = `%#${group}# ${status} %*$ ${text}%<`);
  for (const window of vim.fn.win_findbuf(buffer) as number[]) setLocal(window, { winbar });
}

function open(buffer: number, above = -1): number {
  const height = math.max(2, math.min(chosen ?? usualHeight(), vim.o.lines - 6));
  const window = vim.api.nvim_open_win(buffer, false, { split: "below", win: above, height });
  // Notices move out of its way.
  redrawSoon();
  const group = freshGroup("pane");
  // `:q` in the last file quits.
  listen(group, "QuitPre", () => {
    const [pane, here] = [paneWindow(), vim.api.nvim_get_current_win()];
    const isOther = (each: number): boolean => each !== here && isFile(vim.api.nvim_win_get_buf(each));
    if (pane !== undefined && pane !== here && isFile(0) && !isFloating(here) && !tiled().some((each) => isOther(each)))
      hidePane();
  });
  listen(group, "WinClosed", ({ match }) => {
    const [closed, pane] = [tonumber(match), paneWindow()];
    if (pane === undefined || closed === undefined || isFloating(closed)) return;
    // Alone, it has to take the next file.
    if (closed !== pane) return setLocal(pane, { winfixbuf: tiled().length > 2 });
    if (vim.api.nvim_win_get_height(pane) !== height && vim.wo[pane]?.winfixbuf)
      chosen = vim.api.nvim_win_get_height(pane);
  });
  return window;
}

export function show(buffer: number, above?: number): void {
  if (vim.fn.getcmdwintype() !== "") return;
  const window = paneWindow() ?? open(buffer, above);
  setLocal(window, { winfixbuf: false });
  vim.api.nvim_win_set_buf(window, buffer);
  const look = { number: false, relativenumber: false, signcolumn: "no", foldcolumn: "0", statuscolumn: "" };
  setLocal(window, { ...look, winfixheight: true, winfixbuf: tiled().length > 1, winbar: headings[buffer] });
}

/** Closes the output pane, and returns the function that opens it again as it was. */
export function hidePane(): () => void {
  const window = tiled().length > 1 ? paneWindow() : undefined;
  if (window === undefined) return () => undefined;
  const buffer = vim.api.nvim_win_get_buf(window);
  // A tree that has opened later stands beside it.
  const narrow = vim.api.nvim_win_get_width(window) < vim.o.columns;
  const above = narrow ? vim.api.nvim_win_call(window, () => vim.fn.win_getid(vim.fn.winnr("k"))) : undefined;
  vim.api.nvim_win_close(window, true);
  return () =>
    vim.api.nvim_buf_is_valid(buffer) &&
    paneWindow() === undefined &&
    show(
      buffer,
      tiled().find((each) => each === above),
    );
}

/** The line at the cursor, with the rows that the terminal has broken it into. */
function wholeLine(): string {
  const isFull = (row: number): boolean => vim.api.nvim_strwidth(vim.fn.getline(row) as string) >= vim.fn.winwidth(0);
  let [first, last] = [vim.fn.line("."), vim.fn.line(".")];
  while (isFull(first - 1)) first--;
  while (isFull(last)) last++;
  return table.concat(vim.api.nvim_buf_get_lines(0, first - 1, last, false));
}

function goToPlace(folder: string): void {
  const locator = locators(folder)(folder);
  for (const line of vim.api.nvim_buf_get_lines(0, 0, vim.fn.line("."), false)) locator.follow(line);
  const place = locator.find(wholeLine());
  if (!place) return notice("this line names no place");
  visit({ ...place, col: math.max(place.col, 1), text: "" });
}

/** An empty buffer for the output of a command that runs in `folder`. */
export function outputBuffer(folder: string): number {
  const buffer = vim.api.nvim_create_buf(false, true);
  headings[buffer] = "";
  listen(undefined, "BufWipeout", () => (headings[buffer] = undefined), { buffer });
  vim.keymap.set("n", "q", () => void hidePane(), inBuffer(buffer, { desc: "Close this window" }));
  for (const lhs of ["<CR>", "gf", "gF"])
    vim.keymap.set("n", lhs, () => goToPlace(folder), inBuffer(buffer, { desc: "Go to this place" }));
  return buffer;
}
