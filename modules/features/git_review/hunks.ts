// The hunks between two buffers as they are now, and the way to one.
export interface Hunk {
  line: number;
  /** Of the first character that differs, from 0. */
  column: number;
  size: number;
}

const linesOf = (buffer: number): string[] => vim.api.nvim_buf_get_lines(buffer, 0, -1, false);

/** As Neovim's own diff draws them. Each is the start and the count of the old lines, and then of the new. */
export function differences(old: string[], now: string[]): [number, number, number, number][] {
  const text = (lines: string[]): string => `${table.concat(lines, "\n")}\n`;
  const { diffopt } = vim.o;
  const [algorithm] = string.match(diffopt, "algorithm:(%a+)");
  const options = {
    result_type: "indices" as const,
    algorithm,
    indent_heuristic: diffopt.includes("indent-heuristic"),
  };
  return vim.text.diff(text(old), text(now), options);
}

function sharedStart(one: string, other: string): number {
  let length = 0;
  while (length < other.length && string.byte(one, length + 1) === string.byte(other, length + 1)) length++;
  return length;
}

/** Lines that are gone are found at the line below them, where `do` brings them back. */
export function hunksOf(left: number, right: number): Hunk[] {
  const [old, now] = [linesOf(left), linesOf(right)];
  const hunks = differences(old, now).map(([oldStart, removed, start, added]) => ({
    line: math.min(added === 0 ? start + 1 : start, now.length),
    column: removed === 0 || added === 0 ? 0 : sharedStart(old[oldStart - 1] ?? "", now[start - 1] ?? ""),
    size: math.max(added, removed),
  }));
  return vim.list.unique(hunks, ({ line }) => line);
}

/** In a narrow window the change may be far to the right, so both windows scroll to it. */
export function visit({ line, column, size }: Hunk, other: number): void {
  vim.api.nvim_win_set_cursor(0, [line, column]);
  const [{ width, textoff }] = vim.fn.getwininfo(vim.fn.win_getid()) as [{ width: number; textoff: number }];
  const [room, start] = [width - textoff, vim.fn.virtcol(".") as number];
  const view = { leftcol: vim.wo.wrap || start < (room * 2) / 3 ? 0 : start - math.floor(room / 2) };
  vim.fn.winrestview(view);
  vim.cmd(`normal! zv${size * 2 > vim.fn.winheight(0) ? "zt" : "zz"}`);
  vim.api.nvim_win_call(other, () => vim.fn.winrestview(view));
}
