// Neovim's own completion of the command line, opened at each key.
import { isInstalled, use } from "../../../src/api";
import { engine } from "./engine";

const MODE = "noselect:lastused,full";

/** To complete these, Neovim would run a shell, or search a whole tree or all of PATH. They wait for Tab. */
const COSTLY = ["`", "%*%*", "!", "^%s*term", "^%s*s?find?%s", "^%s*tabf%a*%s", "://"];

let recalling = false;
/** Whether the value of 'wildmode' is Floe's. */
let taken = false;

function isOurs(): boolean {
  const theirs =
    engine()?.completesCommands?.() === true || isInstalled("wilder.nvim") || rawget(_G, "MiniCmdline" as never);
  if (theirs && taken && vim.o.wildmode === MODE) vim.o.wildmode = "full";
  if (theirs) return false;
  if (vim.o.wildmode === "full") [vim.o.wildmode, taken] = [MODE, true];
  return vim.o.wildmode === MODE;
}

const hasChosen = (): boolean =>
  vim.fn.wildmenumode() === 1 && ((vim.fn.cmdcomplete_info() as { selected?: number }).selected ?? -1) >= 0;

/** Counts the changes of the line. */
let turn = 0;

/** noice.nvim draws the command line a moment after the keys, and fails on a menu that comes before that. */
function openOnceDrawn(asked: number, tries = 20): void {
  vim.defer_fn(() => {
    if (asked !== turn || vim.fn.getcmdtype() !== ":" || hasChosen()) return;
    const drawn = use<{ get_cmdline_position(this: void): unknown }>("noice.api").get_cmdline_position() !== undefined;
    if (drawn) vim.api.nvim_feedkeys(vim.keycode("<Cmd>call wildtrigger()<CR>"), "n", false);
    else if (tries > 0) openOnceDrawn(asked, tries - 1);
  }, 20);
}

export function typed(): void {
  const line = vim.fn.getcmdline();
  const skip = recalling;
  turn++;
  recalling = false;
  if (skip || string.find(line, "%a")[0] === undefined || vim.api.nvim_list_uis().length === 0) return;
  if (COSTLY.some((pattern) => string.find(line, pattern)[0] !== undefined) || !isOurs()) return;
  if (_G.package.loaded["noice.ui.cmdline"] === undefined) vim.fn.wildtrigger();
  else openOnceDrawn(turn);
}

/** A menu that has only appeared must not take the arrows from the history and the cursor. */
export function arrow(lhs: string): string | undefined {
  const open = vim.fn.wildmenumode() === 1;
  if (hasChosen()) return undefined;
  recalling = lhs === "<Up>" || lhs === "<Down>";
  return open ? `<C-e>${lhs}` : undefined;
}
