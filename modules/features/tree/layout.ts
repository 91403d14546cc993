// The tree's place among the windows.
import { files, listen, load, project, use, windows } from "../../../src/api";

interface Tree {
  tree: { open(this: void, options: { path: string }): void; resize(this: void): void };
}

const isTree = (window: number): boolean => vim.bo[vim.api.nvim_win_get_buf(window)]?.filetype === "NvimTree";

const tiled = (): number[] => vim.api.nvim_tabpage_list_wins(0).filter((window) => !windows.isFloating(window));

/** Whether a folder is outside the project of the working directory, and could be one itself. */
function isElsewhere(folder: string): boolean {
  const [root, home] = [project.root(), vim.uv.os_homedir()];
  return folder !== home && vim.fs.dirname(folder) !== folder && (root === undefined || !files.isInside(root, folder));
}

/** For `nvim folder`. Without the plugin, netrw shows it. */
export function openFolder(): void {
  if (vim.api.nvim_list_uis().length === 0 || !load("nvim-tree", "a folder")) return;
  const [buffer, path] = [vim.api.nvim_get_current_buf(), vim.fn.fnamemodify(vim.fn.bufname(), ":p:h")];
  // The user's own options may have had the plugin take it.
  if (vim.fn.isdirectory(vim.fn.bufname()) === 0) return;
  vim.cmd("silent! argdelete % | enew");
  vim.api.nvim_buf_delete(buffer, {});
  if (Ice.auto_chdir !== false && isElsewhere(path)) vim.api.nvim_set_current_dir(path);
  use<Tree>("nvim-tree.api").tree.open({ path });
}

function quitWithLastFile(): void {
  const [current, all] = [vim.api.nvim_get_current_win(), tiled()];
  const others = all.filter((window) => window !== current);
  if (others.length === 1 && all.length === 2 && isTree(others[0] as number))
    vim.api.nvim_win_close(others[0] as number, true);
}

function keepFileWindow(): void {
  const wide = tiled().find((window) => isTree(window) && vim.api.nvim_win_get_width(window) === vim.o.columns);
  if (wide === undefined || vim.fn.getcmdwintype() !== "") return;
  vim.api.nvim_set_current_win(wide);
  const listed = vim.fn.getbufinfo({ buflisted: 1 }) as { bufnr: number; lastused: number }[];
  table.sort(listed, (a, b) => a.lastused > b.lastused);
  const buffer = listed[0]?.bufnr ?? vim.api.nvim_create_buf(true, false);
  const side = vim.tbl_get(Ice.plugins, "nvim-tree", "opts", "view", "side") === "right" ? "leftabove" : "rightbelow";
  vim.cmd(`vertical ${side} sbuffer ${buffer}`);
  use<Tree>("nvim-tree.api").tree.resize();
}

/** The tree is never left to fill the screen: `:q` in the last file quits, and any other way keeps a file's window. */
export function keepCompany(): void {
  const group = vim.api.nvim_create_augroup("floe.tree", {});
  listen(group, "QuitPre", quitWithLastFile);
  listen(group, "WinClosed", ({ match }) => windows.isFloating(tonumber(match) ?? 0) || vim.schedule(keepFileWindow));
}
