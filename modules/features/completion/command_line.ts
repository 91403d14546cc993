// Neovim's own completion of the command line, opened at each key.

const MODE = "noselect:lastused,full";

/** To complete these, Neovim would run a shell, or search a whole tree or all of PATH. They wait for Tab. */
const COSTLY = ["`", "%*%*", "!", "^%s*term", "^%s*s?find?%s", "^%s*tabf%a*%s", "://"];

let recalling = false;

function isOurs(): boolean {
  const theirs = vim.tbl_get(Ice.plugins, "blink-cmp", "opts", "cmdline", "enabled") === true;
  if (!theirs && vim.o.wildmode === "full") vim.o.wildmode = MODE;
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
