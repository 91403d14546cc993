// NvChad's terminals. They need no plugin, so they are there whoever has the role.
import { float } from "../base/float";
import type { Dict } from "../base/table";
import { terminal } from "../core/terminal";

export interface Term {
  pos?: string;
  id?: string;
  cmd?: string | ((this: void) => string);
  /** A share of the screen. */
  size?: number;
}

const known: Dict<{ buffer: number; channel: number }> = {};

const commandOf = ({ cmd }: Term): string | undefined => (typeof cmd === "function" ? cmd() : cmd);
const share = (whole: number, part: number): number => math.max(math.floor(whole * part), 1);

function openWindow(buffer: number, { pos = "sp", size = 0.3 }: Term): unknown {
  const { columns, lines } = vim.o;
  const room = vim.split(string.rep(`${string.rep(" ", share(columns, 0.7))}\n`, share(lines, 0.6)), "\n");
  if (pos === "float") return vim.api.nvim_win_set_buf(float(room).window, buffer);
  const place = pos.includes("vsp")
    ? { split: "right", width: share(columns, size) }
    : { split: "below", height: share(lines, size) };
  return vim.api.nvim_open_win(buffer, true, { ...place, win: -1 });
}

function existing({ id = "" }: Term): (typeof known)[string] {
  const found = known[id];
  return found && vim.api.nvim_buf_is_valid(found.buffer) ? found : undefined;
}

const windowOf = (term: Term): number => vim.fn.bufwinid(existing(term)?.buffer ?? -1);

/** Returns the channel of its shell. */
function show(term: Term): number {
  const found = existing(term);
  const buffer = found?.buffer ?? vim.api.nvim_create_buf(false, true);
  if (windowOf(term) === -1) openWindow(buffer, term);
  if (found && vim.api.nvim_get_current_buf() === buffer) vim.cmd("startinsert");
  const channel = found?.channel ?? terminal(buffer, vim.split(vim.o.shell, " "));
  if (term.id !== undefined) known[term.id] = { buffer, channel };
  return channel;
}

export function run(term: Term): void {
  // It may ask for the name of the current file.
  const command = commandOf(term);
  const channel = show(term);
  if (command !== undefined) vim.api.nvim_chan_send(channel, `${command}\r`);
}

export function toggle(term: Term): void {
  if (windowOf(term) !== -1) vim.api.nvim_win_hide(windowOf(term));
  else if (existing(term)) show(term);
  else run(term);
}
