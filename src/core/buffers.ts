// Every way of closing a buffer comes here, so that none can skip the question about unsaved changes.
import { normal, onFile } from "../base/fs";
import { notice } from "../base/notice";

const listed = (): number[] => vim.api.nvim_list_bufs().filter((buffer) => vim.bo[buffer]?.buflisted);

function save(buffer: number): boolean {
  const name = vim.api.nvim_buf_get_name(buffer);
  const target = name === "" ? vim.fn.input("Save as: ", "", "file") : undefined;
  if (target === "") return false;
  const [ok, message] = pcall(vim.api.nvim_buf_call, buffer, () =>
    target === undefined ? vim.cmd("silent write") : onFile("write", normal(target), { silent: true }),
  );
  // Clears the question, which would otherwise wait for Enter.
  vim.cmd("redraw");
  if (!ok) notice(`could not save: ${message}`, "error");
  return !vim.bo[buffer]?.modified;
}

/** Asks if closing the buffer would lose anything, and returns whether to go on. */
export function mayClose(buffer: number): boolean {
  const options = vim.bo[buffer] as vim.BufferOptions;
  const name = vim.fn.strtrans(vim.fs.basename(vim.api.nvim_buf_get_name(buffer)));
  if (options.buftype === "terminal" && vim.fn.jobwait([options.channel], 0)[0] === -1) {
    return vim.fn.confirm(`"${name}" is still running. Stop it?`, "&Yes\n&No", 2) === 1;
  }
  if (!options.modified) return true;
  const answer = vim.fn.confirm(`Save changes to "${name === "" ? "Untitled" : name}"?`, "&Yes\n&No\n&Cancel", 3);
  return answer === 1 ? save(buffer) : answer === 2;
}

/** Closes a buffer and keeps the windows that showed it. Returns false if the user cancelled. */
export function close(buffer = vim.api.nvim_get_current_buf()): boolean {
  if (!vim.api.nvim_buf_is_valid(buffer)) return true;
  if (!mayClose(buffer)) return false;
  if (vim.bo[buffer]?.buflisted) {
    const others = listed().filter((other) => other !== buffer);
    let replacement = others.includes(vim.fn.bufnr("#")) ? vim.fn.bufnr("#") : others[others.length - 1];
    for (const window of vim.fn.win_findbuf(buffer)) {
      if (vim.wo[window]?.winfixbuf) continue;
      replacement ??= vim.api.nvim_create_buf(true, false);
      vim.api.nvim_win_set_buf(window, replacement);
    }
  }
  if (vim.api.nvim_buf_is_valid(buffer)) vim.cmd(`silent! bdelete! ${buffer}`);
  return true;
}

export function closeOthers(): void {
  const current = vim.api.nvim_get_current_buf();
  for (const buffer of listed()) {
    if (buffer !== current && !close(buffer)) return;
  }
}
