import type { AutocmdRow } from "../model/module";

/**
 * A row for a module's `autocmds` that calls `release` once a buffer has been unloaded, and was not just read again.
 * Such a buffer stays valid after `:bdelete`, so most plugins never let go of what they keep for it.
 */
export function whenClosed(release: (this: void, buffer: number) => unknown): AutocmdRow {
  const unloaded = ({ buf }: vim.AutocmdEvent): void =>
    vim.schedule(() => vim.api.nvim_buf_is_loaded(buf) || vim.v.exiting !== vim.NIL || release(buf));
  return { 1: "BufUnload", 3: unloaded };
}
