// A default such as `ds` is an operator and a further key. It must not hide a motion that the user has on that key.
import { state } from "../../base/state";
import { matches } from "../../base/text";
import { prefixes } from "../../model/key_names";
import type { PlannedKey } from "../../model/plan";

const defaults = (): PlannedKey[] =>
  state.plan.keys.filter(
    ({ mode, user, id, lhs, original }) => mode === "n" && !user && lhs === original && matches(id, "^[cdy]."),
  );

/** The defaults that are, or start with, an operator and one of these motions. */
export function hiding(motions: string[]): PlannedKey[] {
  return defaults().filter(({ id }) => {
    const rest = string.sub(id, 2);
    return [rest, ...prefixes(rest)].some((start) => motions.includes(start));
  });
}

/** A longer motion, such as `sf`, can live beside `ds`. The key that does nothing keeps it apart from its operator. */
export function letThrough(motions: string[], withdrawn: LuaSet<PlannedKey>): void {
  for (const { id } of defaults().filter((key) => !withdrawn.has(key))) {
    const [operator, rest] = [string.sub(id, 1, 1), string.sub(id, 2)];
    for (const motion of motions.filter((each) => prefixes(each).includes(rest))) {
      if (vim.fn.maparg(operator + motion, "n") !== "") continue;
      const options = { remap: true, desc: `${operator}, with your motion ${motion}` };
      vim.keymap.set("n", operator + motion, `${operator}<Ignore>${motion}`, options);
    }
  }
}
