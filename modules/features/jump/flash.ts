// flash labels only as many places as it has letters. Here a label grows instead, so that every place has one.
import { use } from "../../../src/api";

type Position = [line: number, column: number];

interface Target {
  pos: Position;
  label: string;
}

interface State {
  get_char(this: unknown): string | undefined;
  hide(this: unknown): void;
}

/** Nearest first. A closed fold is one place. */
function placesOf(pattern: string): Position[] {
  const [row, column] = vim.api.nvim_win_get_cursor(0) as Position;
  const { leftcol } = vim.fn.winsaveview() as { leftcol: number };
  const right = vim.wo.wrap ? math.huge : leftcol + vim.api.nvim_win_get_width(0);
  const found: Position[] = [];
  for (let line = vim.fn.line("w0"); line <= vim.fn.line("w$"); line = math.max(line, vim.fn.foldclosedend(line)) + 1) {
    const [text = ""] = vim.api.nvim_buf_get_lines(0, line - 1, line, true);
    const all = vim.fn.matchstrlist([text], pattern) as unknown as { byteidx: number }[];
    for (const { byteidx } of vim.fn.foldclosed(line) > 0 ? all.slice(0, 1) : all) {
      const cell = vim.fn.virtcol([line, byteidx + 1]) as number;
      if (cell > right) break;
      if (cell > leftcol || byteidx === 0) found.push([line, byteidx]);
    }
  }
  const distance = ([line, at]: Position): number => math.abs(line - row) * vim.o.columns + math.abs(at - column);
  table.sort(found, (a, b) => distance(a) < distance(b));
  return found;
}

function labelOf(index: number, count: number, letters: string[]): string {
  if (count === 1) return "";
  const size = math.ceil(count / letters.length);
  const group = math.floor(index / size);
  return `${letters[group]}${labelOf(index % size, math.min(size, count - group * size), letters)}`;
}

/** Shows the labels, and returns the key that is then typed. */
function ask(targets: Target[]): string | undefined {
  const state = use<{ new: (this: void, options: object) => State }>("flash.state").new({
    search: { multi_window: false, incremental: false },
    label: { before: [0, 0], after: false },
    highlight: { matches: false },
    matcher: () => targets.map(({ pos, label }) => ({ pos, end_pos: pos, label })),
    labeler: () => undefined,
  });
  const key = state.get_char();
  state.hide();
  return key;
}

function jump(places: Position[]): void {
  const letters = vim.fn.split(use<{ labels: string }>("flash.config").labels, "\\zs");
  let targets = places.map((pos, index) => ({ pos, label: labelOf(index, places.length, letters) }));
  while (targets.length > 1) {
    const key = ask(targets);
    if (key === undefined) return;
    targets = targets
      .filter(({ label }) => vim.startswith(label, key))
      .map(({ pos, label }) => ({ pos, label: string.sub(label, key.length + 1) }));
  }
  if (!targets[0]) return;
  const [line, column] = targets[0].pos;
  // An operator takes the character that it lands on, as with `f`.
  if (vim.fn.mode(true) === "no") vim.cmd("normal! v");
  vim.cmd("normal! m'");
  vim.api.nvim_win_set_cursor(0, [line, column]);
}

export function word(): void {
  jump(placesOf("\\k\\+"));
}

export function line(): void {
  jump(placesOf("^.\\?").filter(([each]) => each !== vim.fn.line(".")));
}

export function character(): void {
  const [typed, key] = pcall(() => vim.fn.getcharstr());
  if (!typed || key === vim.keycode("<Esc>")) return;
  const exact = vim.o.smartcase && vim.fn.tolower(key) !== key;
  jump(placesOf(`${exact ? "\\C" : "\\c"}\\V${vim.fn.escape(key, "\\")}`));
}
