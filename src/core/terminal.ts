import type { Dict } from "../base/table";

export interface TerminalOptions {
  cwd?: string;
  env?: Dict<string | number>;
  stays?: boolean;
  onOutput?(this: void, text: string): void;
  onExit?(this: void, code: number): void;
}

/**
 * Makes an empty buffer a terminal that runs `command`, and returns its channel. The options are `cwd`, `env`,
 * `onOutput(text)` and `onExit(code)`. It takes the keys if it is current, and goes when the program has succeeded;
 * one that `stays` does neither, as it is there to be read.
 */
export function terminal(buffer: number, command: string[], options: TerminalOptions = {}): number {
  const { cwd, env, stays = false, onOutput, onExit } = options;
  function ended(_: number, code: number): void {
    // After a failure, what it printed stays to be read.
    if (code === 0 && !stays && vim.api.nvim_buf_is_valid(buffer)) vim.api.nvim_buf_delete(buffer, { force: true });
    onExit?.(code);
  }
  const read = onOutput && ((_: number, chunks: string[]): void => onOutput(table.concat(chunks, "\n")));
  let channel = 0;
  vim.api.nvim_buf_call(buffer, () => {
    channel = vim.fn.jobstart(command, { term: true, cwd, env, on_stdout: read, on_exit: ended });
    vim.cmd("setlocal nobuflisted bufhidden=hide");
    if (stays) vim.cmd("normal! G");
  });
  if (!stays && vim.api.nvim_get_current_buf() === buffer) vim.cmd("startinsert");
  return channel;
}
