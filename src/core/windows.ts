// Tells the windows that show files from trees, lists, terminals and floats.

/** Whether a buffer is a file, and no tree, terminal or help. */
export function isFile(buffer: number): boolean {
  const { buftype } = vim.bo[buffer] as vim.BufferOptions;
  return buftype === "" || buftype === "acwrite";
}

/** Whether a window floats. */
export function isFloating(window: number): boolean {
  return (vim.api.nvim_win_get_config(window) as { relative: string }).relative !== "";
}

/** The windows of this tab that do not float. */
export const tiled = (): number[] => vim.api.nvim_tabpage_list_wins(0).filter((window) => !isFloating(window));

function takesFiles(window: number): boolean {
  if (window === 0 || isFloating(window) || vim.wo[window]?.winfixbuf) return false;
  const buffer = vim.api.nvim_win_get_buf(window);
  return isFile(buffer) || vim.bo[buffer]?.filetype === "alpha";
}

/** Where a file should open for someone who is in the window `from`. With no file on show, it is that one. */
export function fileWindow(from = vim.api.nvim_get_current_win()): number {
  const previous = vim.fn.win_getid(vim.fn.winnr("#"));
  return [from, previous, ...vim.api.nvim_tabpage_list_wins(0)].find((window) => takesFiles(window)) ?? from;
}
