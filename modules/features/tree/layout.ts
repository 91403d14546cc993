// The tree's place among the windows.
import { files, listen, project, role, windows } from "../../../src/api";

export const filetypeOf = (window: number): string | undefined => vim.bo[vim.api.nvim_win_get_buf(window)]?.filetype;

/** The listed buffer that was last in use, one that is not on show first; or a new one. */
export function lastFile(): number {
  const listed = vim.fn.getbufinfo({ buflisted: 1 }) as { bufnr: number; lastused: number; windows: number[] }[];
  table.sort(listed, (a, b) => a.lastused > b.lastused);
  const buffer = listed.find((each) => each.windows.length === 0) ?? listed[0];
  return buffer?.bufnr ?? vim.api.nvim_create_buf(true, false);
}

/** Whether a folder is outside the project of the working directory, and could be one itself. */
function isElsewhere(folder: string): boolean {
  const [root, home] = [project.root(), vim.uv.os_homedir()];
  return folder !== home && vim.fs.dirname(folder) !== folder && (root === undefined || !files.isInside(root, folder));
}

/** `:edit` uses an empty buffer up, but a tree may open a file by `:buffer`. */
function dropWhenLeft(buffer: number): void {
  const isBlank = (): boolean =>
    vim.api.nvim_buf_is_valid(buffer) && vim.api.nvim_buf_get_name(buffer) === "" && !vim.bo[buffer]?.modified;
  const drop = () => isBlank() && vim.fn.win_findbuf(buffer).length === 0 && vim.api.nvim_buf_delete(buffer, {});
  listen(undefined, "BufHidden", () => vim.schedule(drop), { buffer, once: true });
}

/** For `nvim folder`. Without the plugin, netrw shows it. */
export function openFolder(): void {
  const tree = role("tree");
  const [buffer, path] = [vim.api.nvim_get_current_buf(), vim.fn.fnamemodify(vim.fn.bufname(), ":p:h")];
  // A server gets its screen later, and netrw would have the folder by then.
  const seen = vim.api.nvim_list_uis().length > 0 || vim.v.argv.includes("--listen");
  if (!tree || !seen || tree.wantsFolder?.() === false) return;
  vim.cmd("silent! argdelete % | enew");
  if (vim.api.nvim_buf_is_valid(buffer)) vim.api.nvim_buf_delete(buffer, {});
  if (Ice.auto_chdir !== false && isElsewhere(path)) vim.api.nvim_set_current_dir(path);
  dropWhenLeft(vim.api.nvim_get_current_buf());
  tree.open(path);
}

/** A tree opens what a link leads to by its real name, which may be in another project. */
export function watchLinks(buffer: number): void {
  function note(): void {
    const [known, path] = pcall(() => role("tree")?.entry?.()?.path);
    if (known && path !== undefined) project.noteLink(path);
  }
  if (vim.b[buffer]?.floe_links === true) return;
  (vim.b[buffer] as vim.Variables).floe_links = true;
  listen(undefined, ["CursorMoved", "BufLeave"], note, { buffer });
}

export interface Panel {
  /** Whether a window shows the tree, as a panel. */
  isIn(this: void, window: number): boolean;
  isOnRight(this: void): boolean;
  /** Gives it its own width again. */
  resize(this: void, window: number): void;
}

function quitWithLastFile(panel: Panel): void {
  const [current, all] = [vim.api.nvim_get_current_win(), windows.tiled()];
  const others = all.filter((window) => window !== current);
  if (others.length === 1 && all.length === 2 && panel.isIn(others[0] as number))
    vim.api.nvim_win_close(others[0] as number, true);
}

function keepFileWindow(panel: Panel): void {
  const wide = windows
    .tiled()
    .find((window) => panel.isIn(window) && vim.api.nvim_win_get_width(window) === vim.o.columns);
  if (wide === undefined || vim.fn.getcmdwintype() !== "") return;
  vim.api.nvim_set_current_win(wide);
  vim.cmd(`vertical ${panel.isOnRight() ? "leftabove" : "rightbelow"} sbuffer ${lastFile()}`);
  panel.resize(wide);
}

/** The tree is never left to fill the screen: `:q` in the last file quits, and any other way keeps a file's window. */
export function keepCompany(name: string, panel: Panel): void {
  const group = vim.api.nvim_create_augroup(`floe.tree.${name}`, {});
  listen(group, "QuitPre", () => quitWithLastFile(panel));
  listen(
    group,
    "WinClosed",
    ({ match }) => windows.isFloating(tonumber(match) ?? 0) || vim.schedule(() => keepFileWindow(panel)),
  );
}
