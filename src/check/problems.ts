import { Problem, reported } from "../base/problems";
import { blamedName, isLost } from "../config/sources";
import defer * as advice from "./explain";

/** What each row has become. */
const explained = setmetatable(new LuaMap<Problem, Problem | false>(), { __mode: "k" });

/** `blame` may put a failure that is on no line of the user's at one of their pins, or drop it if that is done. */
export const suspects: { blame?: (this: void, problem: Problem) => Problem | undefined } = {};

/** Every problem and note, with its line and advice. Those are worked out here, so that a start with none never loads what finds them. */
export function findings(): Problem[] {
  const rows: Problem[] = [];
  for (const row of reported().filter(({ file, message }) => !isLost(file, blamedName(message)))) {
    if (!explained.has(row)) {
      const blamed = row.file === undefined && !row.note && suspects.blame ? suspects.blame(row) : row;
      explained.set(row, blamed ?? false);
      if (blamed) advice.explain(blamed);
    }
    const shown = explained.get(row);
    if (shown !== undefined && shown !== false) rows.push(shown);
  }
  return rows;
}

/** Every problem so far, as `:Floe check` lists them. */
export const problems = (): Problem[] => findings().filter(({ note }) => !note);
