import { use } from "../../../src/api";

interface Sorter {
  scoring_function(this: Sorter, prompt: string, line: string): number;
  highlighter(this: Sorter, prompt: string, display: string): number[];
}

/** Telescope's own fuzzy matching, for each word by itself: all must match, in any order. A lower score is better. */
export function byWords(options?: object): Sorter {
  const sorters = use<{
    new: (this: void, parts: object) => Sorter;
    get_fzy_sorter(this: void, options?: object): Sorter;
  }>("telescope.sorters");
  const single = sorters.get_fzy_sorter(options);
  let [last, words] = ["", [] as string[]];
  function wordsOf(prompt: string): string[] {
    if (prompt !== last) [last, words] = [prompt, vim.split(prompt, "%s+", { trimempty: true })];
    return words;
  }
  function score(_: Sorter, prompt: string, line: string): number {
    let sum = 0;
    for (const word of wordsOf(prompt)) {
      const part = single.scoring_function(word, line);
      if (part < 0) return part;
      sum += part;
    }
    return words.length === 0 ? 1 : sum / words.length;
  }
  const highlighter = (_: Sorter, prompt: string, display: string): number[] =>
    wordsOf(prompt).flatMap((word) => single.highlighter(word, display));
  return sorters.new({ discard: true, scoring_function: score, highlighter });
}
