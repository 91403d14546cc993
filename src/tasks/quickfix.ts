// The quickfix list of the last run.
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

/** The command for "the next entry of the quickfix list". In a run's list it starts at the first, and goes round. */
export function nextCommand(): string {
  const { id, idx, size } = current();
  const count = vim.v.count1;
  if (id !== ours || size === 0) return `${count}cnext`;
  const step = visited || idx > 1 ? count : count - 1;
  visited = true;
  return `cc ${((idx - 1 + step) % size) + 1}`;
}
