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

export function takesFiles(window: number): boolean {
  if (window === 0 || isFloating(window) || vim.wo[window]?.winfixbuf) return false;
  const buffer = vim.api.nvim_win_get_buf(window);
  return isFile(buffer) || vim.bo[buffer]?.filetype === "alpha";
}

/** Such as help, or a `:terminal` that is a buffer among the files. A panel keeps its size, and is never spare. */
function isSpare(window: number): boolean {
  const { winfixbuf, winfixheight, winfixwidth } = vim.wo[window] as vim.WindowOptions;
  const { buftype, buflisted } = vim.bo[vim.api.nvim_win_get_buf(window)] as vim.BufferOptions;
  if (isFloating(window) || winfixbuf || winfixheight || winfixwidth) return false;
  return buftype === "terminal" ? buflisted : buftype !== "quickfix";
}

let uses = 0;
const lastUse = (window: number): number => (vim.w[window]?.floe_used as number | undefined) ?? 0;
export const noteUse = (): void => void (vim.w.floe_used = ++uses);

/** Beside a side panel, and above any other. */
function newWindow(): number {
  const [panel = 0] = tiled();
  const isTree = vim.bo[vim.api.nvim_win_get_buf(panel)]?.buftype !== "terminal";
  const split = vim.wo[panel]?.winfixwidth && vim.bo.buftype !== "quickfix" ? (isTree ? "right" : "left") : "above";
  const buffer = vim.api.nvim_create_buf(true, false);
  (vim.bo[buffer] as vim.BufferOptions).bufhidden = "wipe";
  const size = split === "above" ? { height: math.ceil(vim.o.lines * 0.6) } : { width: math.ceil(vim.o.columns * 0.6) };
  return vim.api.nvim_open_win(buffer, false, { split, win: -1, ...size });
}

/**
 * Where a file should open for someone who is in the window `from`: there, or else in the file's window that was last
 * in use. It is never a panel, a float or a window with 'winfixbuf'. If the tab has only those, it gets a new window.
 */
export function fileWindow(from = vim.api.nvim_get_current_win()): number {
  const others = tiled();
  table.sort(others, (a, b) => (lastUse(a) === lastUse(b) ? a < b : lastUse(a) > lastUse(b)));
  const all = [from, ...others];
  const found = all.find((window) => takesFiles(window)) ?? all.find((window) => isSpare(window));
  if (found !== undefined) return found;
  const [made, window] = pcall(newWindow);
  return made ? window : from;
}

/** Goes to that window. */
export function enterFileWindow(): void {
  const window = fileWindow();
  if (window !== vim.api.nvim_get_current_win()) vim.api.nvim_set_current_win(window);
}
