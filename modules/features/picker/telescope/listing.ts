// A program's lines, kept in the blocks in which they came, and the best of them for a query.
import { rate, Word, wordsOf } from "./matcher";

/** A line is `text` from one of `starts` to just before the next. */
interface Block {
  text: string;
  starts: number[];
}

export interface Listing {
  blocks: Block[];
  size: number;
  /** The end of the last block, after its last line break. */
  rest: string;
}

interface Row {
  block: Block;
  index: number;
  score: number;
}

export interface Search {
  prompt: string;
  words: Word[];
  /** For each block that has been searched, the lines that match. */
  matches: number[][];
  count: number;
  rows: Row[];
  /** What a line must beat to be among the rows. */
  floor: number;
  /** For the blocks that a shorter query has been through. */
  narrowed: number[][];
}

export const newListing = (): Listing => ({ blocks: [], size: 0, rest: "" });

export function take(listing: Listing, chunk: string, skip?: (this: void, line: string) => boolean): void {
  let text = listing.rest + chunk;
  if (skip) text = string.gsub(text, "([^\n]*)\n", (line: string) => (skip(line) ? "" : `${line}\n`))[0];
  const starts = [1];
  let [count, from] = [1, 1];
  for (let [end] = string.find(text, "\n", 1, true); end !== undefined; [end] = string.find(text, "\n", from, true))
    starts[count++] = from = end + 1;
  listing.rest = string.sub(text, from);
  listing.size += count - 1;
  if (count > 1) listing.blocks.push({ text, starts });
}

export function lineOf({ block: { text, starts }, index }: Omit<Row, "score">): string {
  const last = (starts[index + 1] as number) - 2;
  return string.sub(text, starts[index] as number, string.byte(text, last) === 13 ? last - 1 : last);
}

/** A query that has only grown needs to look only at what the one before it found. */
export function newSearch(prompt: string, before?: Search): Search {
  const grown = before !== undefined && before.words.length > 0 && vim.startswith(prompt, before.prompt);
  const narrowed = grown ? [...before.matches, ...before.narrowed.slice(before.matches.length)] : [];
  return { prompt, words: wordsOf(prompt), matches: [], count: 0, rows: [], floor: -math.huge, narrowed };
}

/** Sorts the rows, and keeps the best. */
export function settle(search: Search, most: number): Row[] {
  const { rows } = search;
  if (search.words.length === 0) return rows;
  table.sort(rows, (a, b) => a.score > b.score);
  for (const index of $range(rows.length - 1, most, -1)) rows[index] = undefined as unknown as Row;
  if (rows.length === most) search.floor = (rows[most - 1] as Row).score;
  return rows;
}

/** Searches one more block, and returns whether there was one. With no query, the rows are the first lines. */
export function advance(listing: Listing, search: Search, most: number): boolean {
  const { words, matches, rows } = search;
  const [block, candidates] = [listing.blocks[matches.length], search.narrowed[matches.length]];
  if (!block) return false;
  const [{ text, starts }, found, order] = [block, [] as number[], matches.length * 1e-9];
  const size = candidates ? candidates.length : starts.length - 1;
  let count = 0;
  for (const step of $range(0, (words.length === 0 ? math.min(size, most - rows.length) : size) - 1)) {
    const index = candidates ? (candidates[step] as number) : step;
    const rating = rate(words, text, starts[index] as number, (starts[index + 1] as number) - 2);
    if (rating === undefined) continue;
    found[count++] = index;
    // The earlier of two equals wins, so that the order is steady.
    const score = rating - order - index * 1e-13;
    if (score > search.floor) rows.push({ block, index, score });
  }
  matches.push(found);
  search.count += words.length === 0 ? size : count;
  if (rows.length >= 2 * most) settle(search, most);
  return true;
}
