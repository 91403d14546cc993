import { notice } from "../base/notice";
import * as paths from "../base/paths";
import { describe, onProblem, Problem } from "../base/problems";
import { state } from "../base/state";
import { firstLine, matches } from "../base/text";
import { problems } from "../check/problems";
import defer * as lastingNotice from "../base/lasting_notice";

const announced = setmetatable(new LuaSet<Problem>(), { __mode: "k" });
let waiting = false;

function announce(): void {
  waiting = false;
  const fresh = problems().filter((row) => !announced.has(row));
  const first = fresh[0];
  if (!first) return;
  const more = fresh.length - 1;
  for (const row of fresh) announced.add(row);
  const text = firstLine(describe(first, first.file === undefined ? undefined : paths.short(first.file)));
  const summary = more > 0 ? `${text} (and ${more} more)` : text;
  notice(`${summary}${matches(summary, "[.?!]$") ? "" : "."} See :Floe check`, "error");
}

/** One notice for all the problems of start-up, and then one for each later batch. */
export function announceProblems(): void {
  if (state.shell) return;
  announce();
  if (vim.api.nvim_list_uis().length > 0 && vim.uv.fs_stat(paths.unreadNotices)) lastingNotice.showUnread();
  onProblem(() => {
    if (!waiting) vim.defer_fn(announce, 50);
    waiting = true;
  });
}
