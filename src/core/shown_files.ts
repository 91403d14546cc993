import { later } from "../base/deferred";
import type { AutocmdRow } from "../model/module";
import { isBig } from "./big_files";

/**
 * Rows for a module's `autocmds` that call `prepare` in a quiet moment, once for each file that is shown and is not
 * big, with its window as the current one. If it returns false, it is called again later.
 */
export function forShownFiles(name: string, prepare: (buffer: number) => unknown): AutocmdRow[] {
  const done = `floe_${name}`;
  function visit(): void {
    for (const window of vim.api.nvim_list_wins()) {
      const buffer = vim.api.nvim_win_get_buf(window);
      const variables = vim.b[buffer] as vim.Variables;
      if (variables[done] === true || vim.bo[buffer]?.buftype !== "" || isBig(buffer)) continue;
      variables[done] = vim.api.nvim_win_call(window, () => prepare(buffer)) !== false;
    }
  }
  function queue({ event, buf }: vim.AutocmdEvent): void {
    if (event === "FileType") (vim.b[buf] as vim.Variables)[done] = undefined;
    later(name, visit);
  }
  return [
    { 1: ["FileType", "BufWinEnter"], 3: queue },
    { 1: "User", 2: "FloePluginsAdded", 3: queue },
  ];
}
