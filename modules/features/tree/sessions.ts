// A session has the names of a tree's buffers, but not what was in them. This holds for any, whoever wrote it.
import { listen, plan, role, texts, Tree, windows } from "../../../src/api";
import { filetypeOf, lastFile } from "./layout";

/** Closes the tree in every tab page, so that a session that is saved next has only the files. */
export function closeAll(): void {
  const [tree, start] = [role("tree"), vim.api.nvim_get_current_tabpage()];
  if (!tree || vim.fn.getcmdwintype() !== "") return;
  for (const tab of vim.api.nvim_list_tabpages()) {
    const shown = vim.api.nvim_tabpage_list_wins(tab).filter((window) => filetypeOf(window) === tree.filetype);
    if (shown.length === 0) continue;
    vim.api.nvim_set_current_tabpage(tab);
    for (let left = shown.length; left > 0; left--) pcall(tree.close);
  }
  if (vim.api.nvim_tabpage_is_valid(start)) vim.api.nvim_set_current_tabpage(start);
}

/** The tree that a buffer is named for. The session may be from the time of another provider. */
function ownerOf(buffer: number): Tree | undefined {
  const name = vim.api.nvim_buf_get_name(buffer);
  if (vim.bo[buffer]?.modified || vim.uv.fs_lstat(name)) return undefined;
  return (plan().roles.tree?.providers ?? [])
    .map(({ module }) => (module.exports ?? {}) as Tree)
    .find(({ buffers }) => buffers !== undefined && texts.matches(name, buffers));
}

/** A panel's window goes. Any other gets its file back. */
function discard(buffers: number[]): void {
  for (const buffer of buffers) {
    const tree = vim.api.nvim_buf_is_valid(buffer) ? ownerOf(buffer) : undefined;
    if (!tree) continue;
    (vim.bo[buffer] as vim.BufferOptions).buflisted = false;
    for (const window of vim.fn.win_findbuf(buffer)) {
      const others = vim.api.nvim_tabpage_list_wins(vim.api.nvim_win_get_tabpage(window));
      if (tree.panel && others.some((each) => each !== window && !windows.isFloating(each)))
        vim.api.nvim_win_close(window, true);
      else vim.api.nvim_win_call(window, () => vim.cmd(`buffer! ${vim.fn.buflisted("#") === 1 ? "#" : lastFile()}`));
    }
    if (vim.api.nvim_buf_is_valid(buffer)) vim.api.nvim_buf_delete(buffer, { force: true });
  }
}

export function beforeLoad(): void {
  // The event comes for every buffer, and for the current one last.
  if (vim.fn.win_gettype() === "autocmd") return;
  // The script opens its first file in the current window, and fails at a name that a buffer has already.
  closeAll();
  discard(vim.api.nvim_list_bufs());
  // A plugin may have wiped every buffer first. The tree would still take its window back, and put the file elsewhere.
  if (vim.wo.winfixwidth && !windows.isFloating(0)) {
    const window = vim.api.nvim_get_current_win();
    vim.cmd("split");
    vim.api.nvim_win_close(window, true);
  }
  const group = vim.api.nvim_create_augroup("floe.tree.sessions", {});
  // Noted at once: a tree that the user's own hook opens afterwards is no leftover.
  let restored: number[] | undefined;
  function finish(): void {
    const buffers = restored ?? [];
    restored = [];
    vim.api.nvim_clear_autocmds({ group });
    discard(buffers);
  }
  function note(): void {
    restored = vim.api.nvim_list_bufs();
    // The script is not done yet, and it may not be run by :source.
    listen(group, "SourcePost", () => vim.g.SessionLoad === undefined && finish(), { nested: true });
    vim.schedule(finish);
  }
  listen(group, "SessionLoadPost", note, { once: true });
}
