// Shows one change of a review in its two windows, and moves between hunks and files.
import { always, files, jobs, notice, texts, windows } from "../../../src/api";
import type { Change } from "./changes";
import type { Comparison } from "./comparison";
import type { State } from "./git";
import { Hunk, hunksOf, visit } from "./hunks";
import { markList } from "./list";
import { dress, letGo, literal, name, Pane, put, putFile, textBuffer, undress, within } from "./panes";
import { Side, Sides, sidesOf } from "./sides";

export interface View {
  comparison: Comparison;
  changes: Change[];
  index: number;
  left: Pane;
  right: Pane;
  list: number;
  hint: string;
  /** Both sides have lines, and are in diff mode. */
  compared?: boolean;
  /** The right window has a buffer that is none of the changes. */
  astray?: boolean;
  /** A file is being read or shown. What happens meanwhile is not the user's doing. */
  busy?: boolean;
  /** Called when another buffer is on show. */
  shown(this: void): void;
}

/** In the command line, since a notice would cover the lines that it is about. */
export function say(text = ""): void {
  if (vim.o.cmdheight === 0) return void (vim.startswith(text, "This") && notice(text));
  // A second message of one command, as with a count, would wait for Enter.
  vim.cmd("redraw");
  vim.api.nvim_echo([[text]], false, {});
}

export const currentChange = ({ changes, index }: View): Change => changes[index] as Change;

function barOf({ label }: State, path: string | undefined, side: Side, other?: Side): string {
  if (path === undefined) return "%#Comment#no file";
  const traits = side.traits.filter((trait) => other?.traits.includes(trait) !== true);
  const more = traits.length > 0 ? ` %#WarningMsg#${table.concat(traits, ", ")}` : "";
  return `%#Comment#${literal(vim.fn.strcharpart(label, 0, 16))}%* %<${literal(path)}${more}`;
}

function putSide({ comparison }: View, window: number, side: Side, { at, label }: State, path: string): Pane {
  const { root } = comparison.repository;
  if (side.file !== undefined) {
    const [opened, pane] = pcall(putFile, window, side.file);
    if (opened) return pane;
    side.lines = undefined;
    side.note = `It cannot be opened: ${texts.capture(pane, "E%d+: [^\n]*") ?? pane}`;
  }
  const commit = texts.matches(at, "^%x+$") && !comparison.request.snapshot ? at : undefined;
  const pane = put(window, textBuffer(side, { root, path, commit }));
  name(pane.buffer, `${vim.fs.basename(path)}, ${label}`);
  return pane;
}

/** A side with no file needs no room. */
function share({ left, right }: View, { old, now }: Partial<Change>): void {
  const width = vim.fn.winwidth(left.window) + vim.fn.winwidth(right.window);
  const narrow = 8;
  within(left.window, `vertical resize ${!old ? narrow : !now ? width - narrow : math.floor(width / 2)}`);
}

function replace(view: View, fill: () => void, keep = false): void {
  const before = view.right;
  view.busy = true;
  always(
    () => (view.busy = false),
    () => {
      undress(before);
      within(before.window, "diffoff!");
      fill();
      if (view.right.buffer === before.buffer) view.right.opened = before.opened;
      else letGo(before, keep);
    },
  );
  markList(view.list, view.comparison.title, view.changes, view.index, view.hint);
  view.shown();
}

/** The sides of a change. The editor waits for them, so that keys which are typed ahead act on that file. */
export function read(view: View, index: number, asked = false): Sides {
  view.busy = true;
  let sides: Sides | undefined;
  const ask = (): void => void (sides = sidesOf(view.comparison, view.changes[index] as Change, asked));
  always(() => (view.busy = false), jobs.blocking, ask);
  return sides as Sides;
}

/** `followed` says that the user has opened it, and may want to go back. */
export function show(view: View, index: number, [before, after]: Sides, followed = false): void {
  const { from, to, repository } = view.comparison;
  const change = view.changes[index] as Change;
  const { old, now, path } = change;
  if (!vim.api.nvim_win_is_valid(view.right.window)) return;
  const file = `${repository.root}/${path}`;
  // The empty buffer of a deleted file can be given its lines back.
  if (!now && to.at === "files" && before.lines && !files.exists(file) && vim.fn.bufloaded(file) === 0)
    after.file = file;
  if (old && now && before.lines && vim.deep_equal(before.lines, after.lines)) after.traits.push("same lines");
  if (followed) [after.file, after.lines] = [file, after.lines ?? []];
  function fill(): void {
    view.left = putSide(view, view.left.window, before, from, old?.path ?? path);
    view.right = putSide(view, view.right.window, after, to, path);
    [view.index, view.astray, view.compared] = [index, false, before.lines !== undefined && after.lines !== undefined];
    const [left, right] = [
      vim.bo[view.left.buffer] as vim.BufferOptions,
      vim.bo[view.right.buffer] as vim.BufferOptions,
    ];
    left.tabstop = right.tabstop;
    dress(view.left, barOf(from, old?.path, before, now && after), view.compared);
    dress(view.right, barOf(to, now?.path, after, old && before), view.compared);
    share(view, change);
    vim.api.nvim_set_current_win((now || followed ? view.right : view.left).window);
  }
  replace(view, fill, followed);
}

/** The user has opened something in the right window, as by `gd` or a picker. */
export function follow(view: View): void {
  const { window } = view.right;
  const buffer = vim.api.nvim_win_get_buf(window);
  if (view.busy || buffer === view.right.buffer) return;
  const { repository, to } = view.comparison;
  const file = vim.api.nvim_buf_get_name(buffer);
  const real = `${files.realPath(vim.fs.dirname(file))}/${vim.fs.basename(file)}`;
  const index = to.at === "files" ? view.changes.findIndex(({ path }) => `${repository.root}/${path}` === real) : -1;
  if (index >= 0) {
    const cursor = vim.api.nvim_win_get_cursor(window);
    show(view, index, read(view, index), true);
    pcall(() => vim.api.nvim_win_set_cursor(window, cursor));
    return within(window, "normal! zv");
  }
  function fill(): void {
    [view.left, view.right] = [put(view.left.window, windows.scratch([])), { window, buffer }];
    [view.astray, view.compared] = [true, false];
    dress(view.left, "%#Comment#no diff", false);
    share(view, {});
  }
  replace(view, fill, true);
}

function hunks(view: View) {
  const { old, now } = currentChange(view);
  return view.compared && old && now ? hunksOf(view.left.buffer, view.right.buffer) : [];
}

function arrive(view: View, all: Hunk[], hunk?: Hunk): void {
  visit(hunk ?? { line: 1, column: 0, size: 0 }, view.left.window);
  say(hunk && `Hunk ${all.indexOf(hunk) + 1} of ${all.length} in this file`);
}

/** Shows a file at its first hunk, or with `way` -1 at its last. */
export function enter(view: View, index: number, way = 1, sides = read(view, index)): void {
  show(view, index, sides);
  const all = hunks(view);
  arrive(view, all, all[way > 0 ? 0 : all.length - 1]);
}

export function moveFile(view: View, by: number): void {
  const index = math.max(0, math.min(view.index + by, view.changes.length - 1));
  if (index === view.index && !view.astray) say(`This is the ${by > 0 ? "last" : "first"} file`);
  else enter(view, index);
}

/** A file with no hunk, such as one that was only renamed, is one stop. Returns false at the end. */
function step(view: View, way: number): boolean {
  if (view.astray) return (enter(view, view.index, way), true);
  const all = hunks(view);
  const [line = 1] = vim.api.nvim_win_get_cursor(view.right.window);
  const next = (way > 0 ? all : all.toReversed()).find((hunk) => (hunk.line - line) * way > 0);
  if (next) {
    vim.api.nvim_set_current_win(view.right.window);
    arrive(view, all, next);
  } else if (view.changes[view.index + way]) {
    enter(view, view.index + way, way);
  } else {
    say(`This is the ${way > 0 ? "last" : "first"} hunk of the review`);
    return false;
  }
  return true;
}

export function moveHunk(view: View, by: number): void {
  for (let left = math.abs(by); left > 0; left--) if (!step(view, by > 0 ? 1 : -1)) return;
}
