// Reads again the files that have changed on the disk.
import { exists } from "../base/fs";

/** Reloads the changed files on show. With `all`, hidden ones too, and Neovim asks about those that have edits. */
export function reloadChanged(all = false): void {
  const mode = vim.fn.mode(true);
  if (vim.fn.getcmdwintype() !== "" || string.find(mode, "^[cr]")[0] !== undefined || !(all || vim.go.autoread)) return;
  for (const buffer of all ? vim.api.nvim_list_bufs() : (vim.fn.tabpagebuflist() as number[])) {
    if (!vim.api.nvim_buf_is_loaded(buffer) || vim.bo[buffer]?.buftype !== "") continue;
    // The question waits for Normal mode, so that no typed key answers it.
    const due = vim.bo[buffer].modified
      ? all && (mode === "n" || mode === "nt")
      : all || vim.b[buffer]?.floe_unwritten !== true;
    if (due && exists(vim.api.nvim_buf_get_name(buffer))) pcall(vim.cmd, `${all ? "" : "silent! "}checktime ${buffer}`);
  }
}

const timers = new LuaMap<boolean, vim.uv.Timer>();

/** Does so each second while `wanted` says so: a program in a terminal changes files with no event. */
export function reloadWhile(wanted: (this: void) => boolean, all = false): void {
  const timer = timers.get(all) ?? vim.uv.new_timer();
  timers.set(all, timer);
  timer.start(1000, 1000, () => vim.schedule(() => (reloadChanged(all), wanted() || timer.stop())));
}
