// Has every way to a file meet a swap file as `:edit` does.
// Where Lua loads a file, Neovim's warning is an error that cuts the caller off, and often no question is asked. So the
// warning is off but for typed commands, and a file that has met a swap file is read again by an `:edit` outside Lua.
import { freshGroup, listen } from "../base/events";
import { notice } from "../base/notice";
import * as paths from "../base/paths";
import { always } from "../base/problems";
import { matches } from "../base/text";

/** Whether the "A" in 'shortmess' is Floe's. One of the user's stays, and then nothing is asked. */
let held = false;
let group: number | undefined;

const isSilent = (): boolean => vim.o.shortmess.includes("A");
const isAnswering = (): boolean => matches(vim.fn.mode(true), "^[cr]");

function hold(): void {
  if (isSilent()) return;
  vim.o.shortmess += "A";
  held = true;
}

/** Lets Neovim warn until the command that is about to run is over, its questions included. */
function release(after?: () => void): void {
  if (held) vim.o.shortmess = string.gsub(vim.o.shortmess, "A", "")[0];
  held = false;
  const waiting: number = listen(
    group,
    "SafeState",
    () => {
      if (isAnswering()) return;
      vim.api.nvim_del_autocmd(waiting);
      hold();
      after?.();
    },
    { nested: true },
  );
}

/** Runs `body` with Neovim's own question about swap files, for a caller that must know the answer. Loading may then raise. */
export function askingAtOnce(body: (this: void) => void): void {
  if (!held) return body();
  vim.o.shortmess = string.gsub(vim.o.shortmess, "A", "")[0];
  always(hold, body);
}

/** The other editor's swap file, until the user has been asked about it. */
const unasked = (buffer: number): string | undefined => vim.b[buffer]?.floe_swap as string | undefined;

/** The command that asks about the current buffer's swap file, if that is due. */
export function question(): string {
  if (unasked(0) === undefined || vim.bo.modified) return "";
  const [buffer, window, before] = [vim.fn.bufnr(), vim.fn.win_getid(), vim.fn.bufnr("#")];
  const { undoreload } = vim.o;
  vim.b.floe_swap = undefined;
  // The second reading is nothing to undo.
  vim.o.undoreload = 0;
  release(() => {
    vim.o.undoreload = undoreload;
    if (vim.api.nvim_buf_is_loaded(buffer) || !vim.api.nvim_win_is_valid(window) || vim.fn.buflisted(before) === 0)
      return;
    // After Quit or Abort, `:edit` is still where it came from, and not in the empty buffer that Neovim has made.
    const blank = vim.api.nvim_win_get_buf(window);
    pcall(() => vim.api.nvim_win_set_buf(window, before));
    if (vim.fn.bufname(blank) === "") pcall(() => vim.api.nvim_buf_delete(blank, {}));
  });
  return "edit";
}

const ASK = vim.keycode("<Cmd>execute v:lua.require'floe.core.swap_files'.question()<CR>");

/** Reading it again would drop the change, as that of a server's rename. */
function warnIfChanged(buffer: number): void {
  const swap = vim.api.nvim_buf_is_loaded(buffer) && vim.bo[buffer]?.modified ? unasked(buffer) : undefined;
  if (swap === undefined) return;
  const name = vim.fn.strtrans(vim.fn.fnamemodify(vim.api.nvim_buf_get_name(buffer), ":~:."));
  const { pid = 0, dirty = 0 } = vim.fn.swapinfo(swap) as { pid?: number; dirty?: number };
  if (pid > 0) notice(`${name} was changed here, and Neovim process ${pid} has it open too`, "warn");
  else if (dirty > 0)
    notice(
      `${name} was changed here, and has unsaved text in the swap file ${paths.short(swap)}; see :recover`,
      "warn",
    );
}

function askSoon(): void {
  if (unasked(0) === undefined) return;
  vim.schedule(() => {
    if (unasked(0) === undefined) return;
    if (isAnswering()) listen(group, "CmdlineLeave", askSoon, { once: true });
    else vim.api.nvim_feedkeys(ASK, "in", false);
  });
}

function note({ buf }: vim.AutocmdEvent): void {
  // Neovim takes the next name, .swo, only if the first is in use.
  const [stem] = string.match(vim.fn.swapname(buf), "^(.*%.s)%l[a-oq-z]$");
  const met = stem !== undefined && held && isSilent();
  (vim.b[buf] as vim.Variables).floe_swap = met ? `${stem}wp` : undefined;
  if (!met) return;
  vim.api.nvim_clear_autocmds({ group, event: ["BufEnter", "BufWritePost"], pattern: `<buffer=${buf}>` });
  listen(group, ["BufEnter", "BufWritePost"], askSoon, { buffer: buf });
  vim.schedule(() => (warnIfChanged(buf), askSoon()));
}

/** From now on, Lua can load a file that has a swap file; the question comes when it is entered. Floe calls this soon after the first frame. */
export function watchSwapFiles(): void {
  if (group !== undefined) return;
  group = freshGroup("swap_files");
  listen(group, ["BufReadPre", "BufNewFile"], note);
  // A plugin's command is Lua again.
  const isVims = (): boolean => !matches(vim.fn.getcmdline(), "^[%s:]*%u") && !matches(vim.fn.getcmdline(), "^%s*lua");
  listen(group, "CmdlineLeave", () => held && isVims() && release(), { pattern: ":" });
  hold();
}
