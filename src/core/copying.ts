import { notice } from "../base/notice";

/** Copies to the clipboard and the unnamed register, and says so. `what` names the text in that notice. */
export function copyText(text: string, what: string): void {
  const shared = vim.fn.has("clipboard") === 1;
  vim.fn.setreg('"', text);
  if (shared) vim.fn.setreg("+", text);
  notice(shared ? `copied ${what}` : `there is no clipboard program, so ${what} is only in the unnamed register`);
}

/** The keys for a yank or a put with the clipboard. Where there is none, Vim's own register stands in. */
export function throughClipboard(command: "y" | "p"): string {
  const sentToProgram = vim.bo.buftype === "terminal" && vim.fn.mode() === "n";
  if (command === "p" && !vim.bo.modifiable && !sentToProgram) {
    notice("this buffer cannot be changed");
    return "";
  }
  if (vim.fn.has("clipboard") === 1) return `"+${command}`;
  notice("no clipboard program, so Vim's own register stands in");
  return command === "p" && vim.fn.getreg('"') === "" ? "" : command;
}
