// Neovim's own completion of the command line, opened at each key.
import { isInstalled } from "../../../src/api";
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

export function typed(): void {
  const line = vim.fn.getcmdline();
  const skip = recalling;
  recalling = false;
  if (skip || string.find(line, "%a")[0] === undefined || vim.api.nvim_list_uis().length === 0) return;
  if (!COSTLY.some((pattern) => string.find(line, pattern)[0] !== undefined) && isOurs()) vim.fn.wildtrigger();
}

/** A menu that has only appeared must not take the arrows from the history and the cursor. */
export function arrow(lhs: string): string | undefined {
  const open = vim.fn.wildmenumode() === 1;
  if (open && ((vim.fn.cmdcomplete_info() as { selected?: number }).selected ?? -1) >= 0) return undefined;
  recalling = lhs === "<Up>" || lhs === "<Down>";
  return open ? `<C-e>${lhs}` : undefined;
}
