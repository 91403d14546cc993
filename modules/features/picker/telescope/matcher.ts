// Fuzzy matching of one word in a stretch of text. It makes no strings and no tables, so that LuaJIT runs it at C's pace.
// Only for a word that is not ASCII, each line that may match is first rewritten with one byte for each character.
import { Dict, texts } from "../../../../src/api";

export interface Word {
  size: number;
  /** Each letter as it is typed, and as it may also be. A word with a capital in it matches case. */
  lower: number[];
  upper: number[];
  /** By byte, plus one: whether the word has it. */
  has: boolean[];
  /** If it is not ASCII: the word with one byte for each character, and the byte for each of those in either case. */
  narrow?: { word: Word; text: string; bytes: Dict<string> };
}

const [SLASH, DOT] = [47, 46];
const NONE = -1e9;

/** What a letter earns by where it stands, and what a gap costs. */
const [AFTER_SLASH, AFTER_BREAK, HUMP, IN_A_ROW, IN_NAME, WORD_END, GAP_OPEN, GAP] = [10, 8, 7, 5, 2, 3, 4, 0.5];

const [SMALL, CAPITAL, DIGIT, BREAK] = [0, 1, 2, 3];
/** By byte, plus one. */
const KINDS: number[] = [];
for (let code = 0; code < 256; code++) {
  const letter = string.char(code);
  const is = (pattern: string): boolean => string.find(letter, pattern)[0] !== undefined;
  KINDS[code] = code > 127 || is("%l") ? SMALL : is("%u") ? CAPITAL : is("%d") ? DIGIT : BREAK;
}

function wordOf(text: string, other: string): Word {
  const word: Word = { size: text.length, lower: [], upper: [], has: KINDS.map(() => false) };
  for (const index of $range(0, text.length - 1)) {
    const [one, two] = [string.byte(text, index + 1), string.byte(other, index + 1)];
    [word.lower[index], word.upper[index], word.has[one], word.has[two]] = [one, two, true, true];
  }
  return word;
}

const ANY_OTHER = string.char(255);

/** A text with one byte for each character, as a word that is not ASCII sees it. */
export const narrowed = (text: string, bytes: Dict<string>): string =>
  texts.mapWide(text, (character) => bytes[character] ?? ANY_OTHER);

export const ignoresCase = (text: string): boolean => text === texts.lower(text);

export function wordsOf(prompt: string): Word[] {
  return vim.split(prompt, "%s+", { trimempty: true }).map((text) => {
    const other = (given: string): string => (ignoresCase(text) ? string.upper(given) : given);
    if (texts.isAscii(text)) return wordOf(text, other(text));
    const bytes: Dict<string> = {};
    let code = 127;
    const capitals = texts.mapWide(other(text), (character) => {
      const upper = ignoresCase(text) ? vim.fn.toupper(character) : character;
      const capital = upper.length === character.length ? upper : character;
      bytes[capital] = bytes[character] ??= bytes[capital] ?? string.char(math.min(++code, 254));
      return capital;
    });
    const short = narrowed(text, bytes);
    return { ...wordOf(text, capitals), narrow: { word: wordOf(short, other(short)), text: short, bytes } };
  });
}

const { byte } = string;

/** Whether the word's letters are in `text`, in order, between two places that are counted from 1. */
export function occurs({ size, lower, upper }: Word, text: string, first: number, last: number): boolean {
  let found = 0;
  for (const place of $range(first, last)) {
    const code = byte(text, place);
    if (code === lower[found] || code === upper[found]) {
      found++;
      if (found === size) return true;
    }
  }
  return false;
}

function bonusAt(text: string, first: number, place: number): number {
  const before = place === first ? SLASH : byte(text, place - 1);
  if (before === SLASH) return AFTER_SLASH;
  const [earlier, own] = [KINDS[before], KINDS[byte(text, place)]];
  if (earlier === BREAK || own === BREAK) return AFTER_BREAK;
  return (earlier === SMALL && own === CAPITAL) || (earlier !== DIGIT && own === DIGIT) ? HUMP : 0;
}

/** For each letter of the word: the best score so far, before the cost of a gap; and its last match, with that run's bonus. */
const [best, lastScore, lastPlace, lastBonus] = [[], [], [], []] as unknown as [number[], number[], number[], number[]];

/** The score of the best way to match a word that occurs. Higher is better. */
export function score({ size, lower, upper, has }: Word, text: string, first: number, last: number): number {
  let name = last;
  while (name >= first && byte(text, name) !== SLASH) name--;
  for (const index of $range(0, size - 1)) [best[index], lastPlace[index]] = [NONE, -1];
  let [result, reached] = [NONE, 0];
  for (const place of $range(first, last)) {
    const code = byte(text, place);
    if (!has[code]) continue;
    const [bonus, extra] = [bonusAt(text, first, place), place > name ? IN_NAME : 0];
    for (const index of $range(math.min(reached, size - 1), 0, -1)) {
      if (code !== lower[index] && code !== upper[index]) continue;
      let [value, run] = [
        index === 0 ? 2 * bonus : (best[index - 1] as number) - place * GAP - GAP_OPEN + bonus,
        bonus,
      ];
      if (index > 0 && lastPlace[index - 1] === place - 1) {
        const carried = math.max(lastBonus[index - 1] as number, bonus, IN_A_ROW);
        if ((lastScore[index - 1] as number) + carried >= value)
          [value, run] = [(lastScore[index - 1] as number) + carried, carried];
      }
      value += extra;
      [lastScore[index], lastPlace[index], lastBonus[index]] = [value, place, run];
      best[index] = math.max(best[index] as number, value + place * GAP);
      reached = math.max(reached, index + 1);
      if (index < size - 1) continue;
      const after = place === last ? DOT : byte(text, place + 1);
      result = math.max(result, value + (after === DOT ? 2 * WORD_END : KINDS[after] === BREAK ? WORD_END : 0));
    }
  }
  return result;
}

/** Of all words, in any order; or nothing if one is lacking. Among equals, the shorter text wins. */
export function rate(words: Word[], text: string, first: number, last: number): number | undefined {
  for (const index of $range(0, words.length - 1))
    if (!occurs(words[index] as Word, text, first, last)) return undefined;
  let sum = (first - last) / 4096;
  for (const index of $range(0, words.length - 1)) {
    const word = words[index] as Word;
    if (!word.narrow) {
      sum += score(word, text, first, last);
      continue;
    }
    // Its bytes are there, but they may be parts of other characters.
    const short = narrowed(string.sub(text, first, last), word.narrow.bytes);
    if (!occurs(word.narrow.word, short, 1, short.length)) return undefined;
    sum += score(word.narrow.word, short, 1, short.length);
  }
  return sum;
}
