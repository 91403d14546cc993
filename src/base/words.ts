// How problems spell places and values, and find the name that was probably meant.
import type { Path } from "./table";
import { matches } from "./text";

/** A path as the user would write it, with the middle of a long one left out. */
export function spell(path: Path): string {
  const parts = path.map((key) =>
    typeof key === "string" && matches(key, "^[%a_][%w_]*$") ? `.${key}` : `[${vim.inspect(key, { depth: 0 })}]`,
  );
  if (parts.length > 10) parts.splice(6, parts.length - 7, "..");
  return `Ice${table.concat(parts)}`;
}

export function given(value: unknown): string {
  const kind = type(value);
  if (kind !== "string" && kind !== "number" && kind !== "boolean") return `a ${kind}`;
  return `a ${kind} (${vim.inspect(typeof value === "string" ? string.sub(value, 1, 60) : value)})`;
}

/** The edits from one word to the other. Swapping two neighbours is one, as it is for the fingers. */
function distance(a: string, b: string): number {
  const width = b.length + 1;
  const cells: Record<number, number> = {};
  const at = (i: number, j: number): number => (i === 0 || j === 0 ? i + j : (cells[i * width + j] as number));
  const same = (i: number, j: number): boolean => string.byte(a, i) === string.byte(b, j);
  for (const i of $range(1, a.length)) {
    for (const j of $range(1, b.length)) {
      const plain = math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + (same(i, j) ? 0 : 1));
      const swapped = i > 1 && j > 1 && same(i, j - 1) && same(i - 1, j);
      cells[i * width + j] = swapped ? math.min(plain, at(i - 2, j - 2) + 1) : plain;
    }
  }
  return at(a.length, b.length);
}

const fold = (word: string): string => string.gsub(string.lower(word), "[-_. ]", "")[0];

/** With `strict`, only a slip of the fingers counts: for deciding that a name is wrong, not for advice on one that is. */
export function nearest(word: string, names: string[], strict = false): string | undefined {
  const folded = fold(word);
  const slips = folded.length < 5 ? 0 : folded.length < 9 ? 1 : 2;
  const allowed = strict ? slips : slips + 1;
  let [best, least] = [undefined as string | undefined, allowed + 1];
  for (const name of names) {
    const other = fold(name);
    const starts = vim.startswith(other, folded) || vim.startswith(folded, other);
    let cost = math.abs(other.length - folded.length) > allowed ? least : distance(folded, other);
    if (!strict && starts && math.min(other.length, folded.length) >= 3) cost = math.min(cost, allowed + 0.5);
    // Between <leader>ff and <leader>fF, the case decides.
    const closer = cost === least && best !== undefined && distance(word, name) < distance(word, best);
    if (name !== word && (cost < least || (closer && other === fold(best ?? "")))) [best, least] = [name, cost];
  }
  return best;
}

export const meant = (name: string | undefined): string => (name === undefined ? "" : `; did you mean ${name}?`);
