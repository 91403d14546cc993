import { describe, onProblem, problems } from "../config/problems";
import * as paths from "../core/paths";
import { state } from "../state";
import { firstLine } from "../util/text";
import { notice } from "./notice";

let announced = 0;
let waiting = false;

function announce(): void {
  waiting = false;
  const first = problems()[announced];
  if (!first) return;
  const more = problems().length - announced - 1;
  announced = problems().length;
  const text = firstLine(describe(first, first.file === undefined ? undefined : paths.short(first.file)));
  notice(`${text}${more > 0 ? ` (and ${more} more)` : ""}. See :Floe check`, "error");
}

/** One notice for all the problems of start-up, and then one for each later batch. */
export function announceProblems(): void {
  if (state.shell) return;
  announce();
  onProblem(() => {
    if (!waiting) vim.defer_fn(announce, 50);
    waiting = true;
  });
}
