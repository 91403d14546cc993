import { use } from "../../../../src/api";
import { rate, Word, wordsOf } from "./matcher";

/** Where each word's letters are: in one piece if it is there so, and as far to the right, where a file's name is. */
function places(prompt: string, display: string): { start: number; finish: number }[] {
  return vim.split(prompt, "%s+", { trimempty: true }).flatMap((word) => {
    const text = word === string.lower(word) ? string.lower(display) : display;
    const found: { start: number; finish: number }[] = [];
    const reversed = string.reverse(text);
    // From the word's end, the longest piece that is there and leaves room for the rest.
    for (let [rest, from] = [string.reverse(word), 1]; rest !== "";) {
      let size = rest.length;
      let at: number | undefined;
      for (; size > 0; size--) {
        at = string.find(reversed, string.sub(rest, 1, size), from, true)[0];
        if (at !== undefined && holds(reversed, at + size, string.sub(rest, size + 1))) break;
      }
      if (at === undefined || size === 0) return [];
      found.push({ start: text.length - at - size + 2, finish: text.length - at + 1 });
      [rest, from] = [string.sub(rest, size + 1), at + size];
    }
    return found;
  });
}

function holds(text: string, from: number, letters: string): boolean {
  let place: number | undefined = from - 1;
  for (const index of $range(1, letters.length)) {
    place = string.find(text, string.sub(letters, index, index), place + 1, true)[0];
    if (place === undefined) return false;
  }
  return true;
}

/** Fuzzy matching for each word by itself: all must match, in any order. For telescope, a lower score is better. */
export function byWords(): object {
  let [last, words] = ["", [] as Word[]];
  function score(_: unknown, prompt: string, line: string): number {
    if (prompt !== last) [last, words] = [prompt, wordsOf(prompt)];
    const rating = rate(words, line, 1, line.length);
    return rating === undefined ? -1 : words.length === 0 ? 1 : 0.5 - math.atan(rating / 100) / 4;
  }
  const highlighter = (_: unknown, prompt: string, display: string): object[] => places(prompt, display);
  const sorters = use<{ new: (this: void, parts: object) => { floe?: boolean } }>("telescope.sorters");
  const sorter = sorters.new({ discard: true, scoring_function: score, highlighter });
  sorter.floe = true;
  return sorter;
}
