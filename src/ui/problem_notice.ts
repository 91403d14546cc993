import { whenSeen } from "../base/events";
import { notice, untold } from "../base/notice";
import * as paths from "../base/paths";
import { describe, onProblem } from "../base/problems";
import { state } from "../base/state";
import { count, firstLine, matches } from "../base/text";
import { findings, problems } from "../check/problems";
import defer * as lastingNotice from "../base/lasting_notice";

let waiting = false;

/** A note stays true from one start to the next, so each is told once. */
function announceNotes(): void {
  const marks = findings()
    .filter(({ note }) => note === true)
    .map(({ message }) => string.sub(vim.fn.sha256(message), 1, 16));
  const fresh = untold(marks, true);
  if (fresh.length > 0) notice(`${count(fresh.length, "note")} on your files. See :Floe check`);
}

function announce(): void {
  waiting = false;
  const fresh = untold(problems());
  const first = fresh[0];
  if (!first) return announceNotes();
  const more = fresh.length - 1;
  const text = firstLine(describe(first, first.file === undefined ? undefined : paths.short(first.file)));
  const summary = more > 0 ? `${text} (and ${more} more)` : text;
  notice(`${summary}${matches(summary, "[.?!]$") ? "" : "."} See :Floe check`, "error");
}

/** One notice for all the problems of start-up, and then one for each later batch. */
export function announceProblems(): void {
  if (state.shell) return;
  announce();
  if (vim.api.nvim_list_uis().length === 0) whenSeen(announce);
  whenSeen(() => vim.uv.fs_stat(paths.unreadNotices) && lastingNotice.showUnread());
  onProblem(() => {
    if (!waiting) vim.defer_fn(announce, 50);
    waiting = true;
  });
}
