// Neovim keeps a buffer's autocommands for servers and diagnostics until it is wiped out, which a closed file never is.
import { inBuffer } from "../../base/platform";

/** A server answers the closing of a file with its last diagnostics, which would bring their autocommand back. */
const PAUSE = 500;

function forgetDiagnostics(buffer: number): void {
  if (!vim.api.nvim_buf_is_valid(buffer) || vim.api.nvim_buf_is_loaded(buffer)) return;
  if (vim.diagnostic.get(buffer).length > 0) return;
  const own = inBuffer(buffer, { group: "nvim.diagnostic.buf_wipeout" });
  // It drops the empty list, and the next diagnostic makes both anew.
  pcall(() => (vim.api.nvim_exec_autocmds("BufWipeout", { ...own, modeline: false }), vim.api.nvim_clear_autocmds(own)));
}

/** Lets go of what Neovim keeps for the servers of a buffer that has been unloaded. It makes all of that again. */
export function release(buffer: number): void {
  pcall(vim.api.nvim_del_augroup_by_name, `nvim.lsp.b_${buffer}_save`);
  if (_G.package.loaded["vim.diagnostic"] !== undefined) vim.defer_fn(() => forgetDiagnostics(buffer), PAUSE);
}
