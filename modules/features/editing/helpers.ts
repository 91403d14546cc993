import { windows } from "../../../src/api";

/** The keys that close a helper window. In a file of the same type, or to end a recording, `q` is Vim's. */
export function closeKeys(): string | undefined {
  if (windows.isFile(0) || vim.fn.reg_recording() !== "") return undefined;
  const others = vim.api
    .nvim_list_wins()
    .filter((window) => window !== vim.api.nvim_get_current_win() && !windows.isFloating(window));
  return others.length > 0 ? "<Cmd>close<CR>" : "<Cmd>bdelete<CR>";
}
