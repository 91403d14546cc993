// Files in lua/custom/plugin that add plugins. Neovim would source them after the plan is made, so Floe runs them before.
import { listen } from "../base/events";
import { read, realPath } from "../base/fs";
import { matches } from "../base/text";
import { runFile } from "./run_file";

/** Has `:source` pass over a file that has run already. */
export function skipSourcing(file: string, once: boolean): void {
  const pattern = vim.list.unique([file, realPath(file) ?? file]).map((each) => vim.fn.escape(each, "\\*?[]{},"));
  const id = listen(undefined, "SourceCmd", () => once && vim.api.nvim_del_autocmd(id), { pattern });
}

/** Those before the last such file run too, as it may build on them. */
export function runStartFiles(files: string[]): void {
  let due = 0;
  for (const [turn, file] of ipairs(files)) if (matches(read(file)[0] ?? "", "vim%.pack%f[%W]")) due = turn;
  for (const file of files.slice(0, due)) {
    runFile(file);
    if (vim.v.vim_did_enter === 0) skipSourcing(file, true);
  }
}
