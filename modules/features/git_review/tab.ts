// A review has a tab page of its own, so the user's windows are never touched. There is one at a time.
import { jobs, listen, windows } from "../../../src/api";
import { Change, changesOf } from "./changes";
import type { Comparison } from "./comparison";
import { Key, lend, takeBack } from "./keys";
import { fillList, fitList, markList, openList } from "./list";
import { letGo, setOptions, undress, within } from "./panes";
import type { Sides } from "./sides";
import { currentChange, enter, follow, moveFile, moveHunk, read, say, show, View } from "./view";

export type KeySettings = Partial<
  Record<"next_hunk" | "previous_hunk" | "next_file" | "previous_file" | "help" | "close", string[]>
>;

interface Review {
  view: View;
  tab: number;
  /** The window that the user came from. */
  back: number;
  group: number;
  /** How many times the list has been asked for anew. Only the last answer counts. */
  asked: number;
}

let review: Review | undefined;

export const isCurrent = (): boolean => review?.tab === vim.api.nvim_get_current_tabpage();

const windowsOf = ({ left, right, list }: View): number[] => [left.window, right.window, list];

export function close(): void {
  if (!review) return;
  const { view, tab, back, group } = review;
  const leaving = isCurrent() || !vim.api.nvim_tabpage_is_valid(tab);
  review = undefined;
  vim.api.nvim_del_augroup_by_id(group);
  takeBack();
  undress(view.right);
  if (vim.api.nvim_tabpage_is_valid(tab)) {
    if (vim.fn.tabpagenr("$") === 1) vim.cmd("tabnew");
    vim.cmd(`hide tabclose! ${vim.api.nvim_tabpage_get_number(tab)}`);
  }
  if (leaving && vim.api.nvim_win_is_valid(back)) vim.api.nvim_set_current_win(back);
  letGo(view.right);
  say();
}

/** The file on show keeps its place in the list, even if it no longer differs. */
function refresh(own: Review): void {
  const turn = ++own.asked;
  jobs.start(() => {
    const { view } = own;
    const [ok, changes] = pcall(changesOf, view.comparison);
    if (!ok || review !== own || turn !== own.asked || view.busy) return;
    const shown = currentChange(view);
    const found = changes.find(({ path }) => path === shown.path);
    if (!found) changes.push({ ...shown, status: " ", added: 0, removed: 0 });
    table.sort(changes, (one, other) => one.path < other.path);
    [view.changes, view.index] = [changes, changes.findIndex(({ path }) => path === shown.path)];
    fillList(view.list, changes);
    markList(view.list, view.comparison.title, changes, view.index, view.hint);
    const stored = ({ old, now }: Change) => `${old?.id} ${view.comparison.to.at === "files" ? !now : now?.id}`;
    if (found && isCurrent() && !view.astray && stored(found) !== stored(shown))
      show(view, view.index, read(view, view.index));
  });
}

function keysOf(view: View, settings: KeySettings): Key[] {
  const more = view.comparison.request.hunkKeys ?? [];
  const count = (): number => math.max(vim.v.count, 1);
  const rows: [string[] | undefined, string, () => void][] = [
    [[...(settings.next_hunk ?? []), ...more.slice(0, 1)], "Next hunk, across files", () => moveHunk(view, count())],
    [[...(settings.previous_hunk ?? []), ...more.slice(1)], "Previous hunk", () => moveHunk(view, -count())],
    [settings.next_file, "Next file", () => moveFile(view, count())],
    [settings.previous_file, "Previous file", () => moveFile(view, -count())],
    [settings.help, "These keys", help],
    [settings.close, "Close the review", close],
  ];
  function help(): void {
    const line = (keys: string, text: string): string => string.format(" %-16s %s ", keys, text);
    const lines = rows.map(([keys = [], text]) => line(table.concat(keys, " "), text));
    lines.push(
      line("<CR>", "In the list, show that file"),
      line("do", "Take this hunk back"),
      line("zR", "Unfold all"),
    );
    windows.float(lines, { title: "Review" });
  }
  return rows.flatMap(([keys = [], text, action]) => keys.map((lhs): Key => [lhs, text, action]));
}

function offerKeys(view: View, keys: Key[]): void {
  const window = vim.api.nvim_get_current_win();
  const choose: Key = ["<CR>", "Show this file", () => enter(view, vim.fn.line(".") - 1)];
  const reveal: Key = ["<CR>", "Show it anyway", () => enter(view, view.index, 1, read(view, view.index, true))];
  if (window === view.list) lend([...keys, choose]);
  else if (windowsOf(view).includes(window)) lend(view.compared || view.astray ? keys : [...keys, reveal]);
  else takeBack();
}

function watch(own: Review): void {
  const { view, group } = own;
  const soon = (job: () => void) => (): void =>
    vim.schedule(() => review === own && windowsOf(view).every((each) => vim.api.nvim_win_is_valid(each)) && job());
  listen(group, ["WinEnter", "BufEnter"], () => view.busy !== true && view.shown());
  listen(
    group,
    "BufWinEnter",
    soon(() => follow(view)),
  );
  listen(
    group,
    ["BufWritePost", "TabEnter", "FocusGained", "TermLeave"],
    soon(() => isCurrent() && refresh(own)),
  );
  listen(
    group,
    "VimResized",
    soon(() => fitList(view.list, view.changes.length)),
  );
  function closing(): void {
    undress(view.right);
    vim.schedule(() => review === own && close());
  }
  listen(group, "WinClosed", closing, { pattern: windowsOf(view).map((window) => tostring(window)) });
}

export function open(comparison: Comparison, changes: Change[], first: Sides, settings: KeySettings): void {
  close();
  const back = vim.api.nvim_get_current_win();
  const blank = windows.scratch([]);
  vim.cmd(`stopinsert | tab sbuffer ${blank}`);
  // A window takes after the one that it comes from, which may be a tree or a list with options of its own.
  within(0, "setlocal winfixbuf& winfixwidth& winfixheight& | diffoff");
  const right = { window: vim.api.nvim_get_current_win(), buffer: blank };
  const left = { window: vim.api.nvim_open_win(blank, false, { split: "left" }), buffer: blank };
  setOptions(left.window, { winfixbuf: true });
  const hints = [
    [settings.next_hunk, "next"],
    [settings.close, "close"],
    [settings.help, "keys"],
  ] as const;
  const hint = table.concat(
    hints.flatMap(([keys, text]) => keys?.slice(0, 1).map((lhs) => `${lhs} ${text}`) ?? []),
    "  ",
  );
  const list = openList(comparison.repository.root);
  const view: View = { comparison, changes, index: 0, left, right, list, hint, shown: () => offerKeys(view, keys) };
  const keys = keysOf(view, settings);
  const group = vim.api.nvim_create_augroup("floe_review", {});
  review = { view, tab: vim.api.nvim_get_current_tabpage(), back, group, asked: 0 };
  fillList(list, changes);
  watch(review);
  enter(view, 0, 1, first);
  fitList(list, changes.length);
}
