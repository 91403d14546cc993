import { Problem, reported } from "../base/problems";
import { blamedName, isLost } from "../config/sources";
import defer * as advice from "./explain";

const explained = setmetatable(new LuaSet<Problem>(), { __mode: "k" });

/** `blame` may put a failure that is on no line of the user's at one of their pins. */
export const suspects: { blame?: (this: void, problem: Problem) => void } = {};

/** Every problem and note, with its line and advice. Those are worked out here, so that a start with none never loads what finds them. */
export function findings(): Problem[] {
  const rows = reported().filter(({ file, message }) => !isLost(file, blamedName(message)));
  for (const row of rows) {
    if (explained.has(row)) continue;
    explained.add(row);
    if (row.file === undefined && !row.note) suspects.blame?.(row);
    advice.explain(row);
  }
  return rows;
}

/** Every problem so far, as `:Floe check` lists them. */
export const problems = (): Problem[] => findings().filter(({ note }) => !note);
