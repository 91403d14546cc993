import { notice } from "../base/notice";

/** Copies to the clipboard, and to the unnamed register, which is all there is without a clipboard program. */
export function copyText(text: string, what: string): void {
  const shared = vim.fn.has("clipboard") === 1;
  vim.fn.setreg('"', text);
  if (shared) vim.fn.setreg("+", text);
  notice(shared ? `copied ${what}` : `there is no clipboard program, so ${what} is only in the unnamed register`);
}
