import { Problem, reported } from "../base/problems";
import defer * as advice from "./explain";

const explained = setmetatable(new LuaSet<Problem>(), { __mode: "k" });

/** Every problem and note, with its line and advice. Those are worked out here, so that a start with none never loads what finds them. */
export function findings(): Problem[] {
  for (const row of reported()) {
    if (explained.has(row)) continue;
    explained.add(row);
    advice.explain(row);
  }
  return reported();
}

export const problems = (): Problem[] => findings().filter(({ note }) => !note);
