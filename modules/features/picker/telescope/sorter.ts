import { use } from "../../../../src/api";
import { ignoresCase, narrowed, rate, Word, wordsOf } from "./matcher";

/** In bytes, counted from 1. */
type Piece = { start: number; finish: number };

/** Where a word's letters are: in one piece if it is there so, and as far to the right, where a file's name is. */
function pieces(word: string, text: string): Piece[] {
  const found: Piece[] = [];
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
}

function places(prompt: string, display: string): Piece[] {
  return vim.split(prompt, "%s+", { trimempty: true }).flatMap((word) => {
    const text = ignoresCase(word) ? string.lower(display) : display;
    const narrow = wordsOf(word)[0]?.narrow;
    if (!narrow) return pieces(word, text);
    const byteOf = (characters: number): number => vim.str_byteindex(display, "utf-32", characters, false);
    const found = pieces(narrow.text, narrowed(text, narrow.bytes));
    return found.map(({ start, finish }) => ({ start: byteOf(start - 1) + 1, finish: byteOf(finish) }));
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
