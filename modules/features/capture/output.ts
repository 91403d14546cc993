import { copyText, notice, texts } from "../../../src/api";

function outputOf(command: string): string[] {
  // Through :execute, a shell's output would come with the command's echo and carriage returns.
  const shell = texts.capture(command, "^:?!(.*)");
  const text = shell === undefined ? vim.fn.execute(command) : vim.fn.system(shell);
  return vim.split(text, "\r?\n", { trimempty: true });
}

export function capture(command: string, toClipboard: boolean): void {
  const [ok, lines] = pcall(outputOf, command);
  if (!ok) return notice(`${command} failed: ${texts.capture(lines, "E%d+:.*") ?? lines}`, "error");
  if (lines.length === 0) return notice(`${command} printed nothing`);
  if (toClipboard) return copyText(table.concat(lines, "\n"), "the output");
  vim.cmd("new | setlocal buftype=nofile bufhidden=wipe nobuflisted noswapfile");
  vim.api.nvim_buf_set_lines(0, 0, -1, false, lines);
}
