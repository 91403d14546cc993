import { windows } from "../../../src/api";

/** The keys that close a helper window. In a file of the same type, or to end a recording, `q` is Vim's. */
export function closeKeys(): string | undefined {
  if (windows.isFile(0) || vim.fn.reg_recording() !== "") return undefined;
  const others = vim.api
    .nvim_list_wins()
    .filter((window) => window !== vim.api.nvim_get_current_win() && !windows.isFloating(window));
  return others.length > 0 ? "<Cmd>close<CR>" : "<Cmd>bdelete<CR>";
}

/** The keys that go to the cursor's quickfix entry. Vim would take the previous window, which may be a tree or a terminal. */
export function entryKeys(): string | undefined {
  if (vim.fn.win_gettype() !== "quickfix" || vim.o.switchbuf !== "uselast") return undefined;
  if ((vim.fn.getqflist({ size: 0 }) as { size: number }).size === 0) return undefined;
  return `<Cmd>lua require("floe").windows.enterForFile()<CR><Cmd>cc ${vim.fn.line(".")}<CR>`;
}
