// The quickfix list of the last run.
import { capture } from "../base/text";
import type { Finding } from "./output";

const TYPES = { error: "E", frame: "", warning: "W", note: "N" };

interface List {
  id: number;
  idx: number;
  size: number;
}

let ours: number | undefined;
/** Neovim counts a new list's first entry as visited, and `:cnext` would pass over it. */
let visited = true;

const current = (): List => vim.fn.getqflist({ id: 0, idx: 0, size: 0 }) as List;

/** A run with nothing to list leaves a list of the user's where it is. */
export function list(title: string, findings: Finding[]): void {
  const items = findings.map(({ filename, lnum, col, text, kind }) => ({
    filename,
    lnum,
    col,
    text,
    type: TYPES[kind],
  }));
  const shown = current().id === ours;
  if (!shown && items.length === 0) return;
  vim.fn.setqflist([], shown ? "r" : " ", { title, items, idx: items.length > 0 ? 1 : undefined });
  [ours, visited] = [current().id, false];
}

/** Shows as much of a text as fits at the bottom. More would wait for Enter. */
export function echo(text: string, group = "None", kept = false): void {
  let line = vim.fn.strcharpart(vim.fn.strtrans(text), 0, vim.v.echospace);
  while (line !== "" && vim.api.nvim_strwidth(line) >= vim.v.echospace)
    line = vim.fn.strcharpart(line, 0, vim.fn.strchars(line) - 1);
  vim.cmd("redraw");
  vim.api.nvim_echo([[line, group]], kept, {});
}

/** Goes to the next entry of the quickfix list. In a run's list it starts at the first, and goes round. */
export function nextEntry(): void {
  const [{ id, idx, size }, count] = [current(), vim.v.count1];
  if (size === 0) return echo("Floe: the quickfix list is empty");
  const wanted = id === ours ? ((idx - 2 + count + (visited || idx > 1 ? 1 : 0)) % size) + 1 : undefined;
  const [moved, cause] = pcall(() => vim.cmd(wanted === undefined ? `${count}cnext` : `silent cc ${wanted}`));
  if (!moved) return echo(capture(cause, "E%d+:.*") ?? cause, "ErrorMsg", true);
  if (wanted === undefined) return;
  visited = true;
  const { items } = vim.fn.getqflist({ idx: wanted, items: 0 }) as { items: { text: string }[] };
  echo(`(${wanted} of ${size}) ${items[0]?.text}`);
}

/** Goes to the previous entry of the quickfix list, or from the first one to that. */
export function previousEntry(): void {
  const { idx, size } = current();
  if (size === 0) return echo("Floe: the quickfix list is empty");
  const [moved, cause] = pcall(() => vim.cmd(idx === 1 ? "cc" : `${vim.v.count1}cprevious`));
  if (!moved) echo(capture(cause, "E%d+:.*") ?? cause, "ErrorMsg", true);
}
