// Floating windows, and buffers of text that is only to be read.
import { listen } from "./events";
import { inBuffer } from "./platform";

export interface Float {
  buffer: number;
  window: number;
  /** Shows other lines, and fits the window to them. */
  fill(this: void, lines: string[]): void;
  close(this: void): void;
  /** Sets a key in it. */
  on(this: void, lhs: string, description: string, action: () => void): void;
}

export interface FloatOptions {
  at?: keyof typeof OPTIONS;
  title?: string;
  footer?: string;
}

const OPTIONS = {
  centre: "wrap linebreak cursorline",
  cursor: "nowrap cursorline",
  corner: "wrap linebreak nobreakindent nodiff noscrollbind nocursorbind",
  screen: "nowrap",
};

function setLines(buffer: number, lines: string[]): void {
  const options = vim.bo[buffer] as vim.BufferOptions;
  options.modifiable = true;
  vim.api.nvim_buf_set_lines(buffer, 0, -1, false, vim.split(table.concat(lines, "\n"), "\n"));
  // A terminal can start only in a buffer that counts as unchanged.
  [options.modifiable, options.modified] = [false, false];
}

/** A buffer with these lines. It cannot be changed, and goes when its window closes. */
export function scratch(lines: string[]): number {
  const buffer = vim.api.nvim_create_buf(false, true);
  (vim.bo[buffer] as vim.BufferOptions).bufhidden = "wipe";
  setLines(buffer, lines);
  return buffer;
}

/** The row above the panels at the bottom, such as a task's output, whose last lines matter most. */
function abovePanels(bottom: number): number {
  const tiled = vim.api.nvim_tabpage_list_wins(0).filter((each) => vim.fn.win_gettype(each) !== "popup");
  const tops = tiled
    .filter((each) => vim.wo[each]?.winfixheight)
    .map((each) => vim.api.nvim_win_get_position(each)[0] ?? 0);
  return tops.reduce((row, top) => (top > bottom / 2 ? math.min(row, top - 1) : row), bottom);
}

function placeFor(at: keyof typeof OPTIONS, height: number): object {
  const [width, bottom] = [vim.o.columns, math.max(1, vim.o.lines - vim.o.cmdheight - 1)];
  if (at === "screen") return { width, height: bottom, border: "none" };
  if (at === "corner")
    return { anchor: "SE", row: abovePanels(bottom), col: width, focusable: false, noautocmd: true, zindex: 55 };
  if (at === "centre") return {};
  const below = vim.fn.screenrow() + height + 3 <= vim.o.lines;
  return { relative: "cursor", anchor: below ? "NW" : "SW", row: below ? 1 : 0 };
}

function fit({ buffer, window }: Float, { at = "centre", title = "", footer = "" }: FloatOptions): void {
  const { lines, columns } = vim.o;
  const [widest, tallest] =
    at === "corner" ? [100, math.floor(lines / 3)] : [columns, lines - (at === "cursor" ? 4 : 6)];
  let width = 1;
  for (const line of [` ${title} `, ` ${footer} `, ...vim.api.nvim_buf_get_lines(buffer, 0, -1, false)])
    width = math.max(width, math.min(vim.api.nvim_strwidth(line), widest, columns - (at === "cursor" ? 2 : 4)));
  vim.api.nvim_win_set_width(window, width);
  const { all } = vim.api.nvim_win_text_height(window, {}) as { all: number };
  const height = math.max(1, math.min(all, tallest));
  const [row, col] = [math.floor((lines - height - 4) / 2), math.floor((columns - width - 2) / 2)];
  vim.api.nvim_win_set_config(window, at === "centre" ? { relative: "editor", height, row, col } : { height });
}

function followScreen(made: Float, options: FloatOptions): void {
  const { at = "centre" } = options;
  const resized = listen(undefined, "VimResized", () => {
    if (!vim.api.nvim_win_is_valid(made.window)) return vim.api.nvim_del_autocmd(resized);
    vim.api.nvim_win_set_config(made.window, { relative: "editor", row: 0, col: 0, ...placeFor(at, 0) });
    if (at !== "screen") fit(made, options);
  });
  const forget = (): unknown => pcall(() => vim.api.nvim_del_autocmd(resized));
  listen(undefined, "WinClosed", forget, { pattern: `${made.window}`, once: true });
}

/**
 * Shows lines in a floating window, with an optional `title` and `footer`. It is `at` the "centre" or the "cursor", where
 * q and Esc close it; in the "corner", which takes no focus; or over the whole "screen". The result has its `buffer` and
 * `window`, and `fill(lines)`, `close()` and `on(lhs, description, action)`.
 */
export function float(lines: string[], options: FloatOptions = {}): Float {
  const { at = "centre" } = options;
  const padded = (text?: string) => (text === undefined ? undefined : ` ${text} `);
  const [title, footer] = [padded(options.title), padded(options.footer)];
  const buffer = scratch([]);
  const look = { relative: "editor", row: 0, col: 0, width: 1, height: 1, style: "minimal", border: "rounded" };
  const window = vim.api.nvim_open_win(buffer, at !== "corner", {
    ...look,
    title,
    footer,
    ...placeFor(at, lines.length),
  });
  vim.api.nvim_win_call(window, () => vim.cmd(`noautocmd setlocal ${OPTIONS[at]}`));
  const made: Float = {
    buffer,
    window,
    fill(text) {
      setLines(buffer, text);
      if (at !== "screen") fit(made, options);
    },
    close: () => vim.api.nvim_win_is_valid(window) && vim.api.nvim_win_close(window, true),
    on: (lhs, desc, action) => vim.keymap.set("n", lhs, action, inBuffer(buffer, { desc, nowait: true })),
  };
  made.fill(lines);
  if (at !== "cursor") followScreen(made, options);
  if (at === "centre" || at === "cursor") for (const lhs of ["q", "<Esc>"]) made.on(lhs, "Close", made.close);
  return made;
}
