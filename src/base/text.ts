import { read } from "./fs";
import defer * as utf16 from "./utf16";

/** The first line that is not blank. */
export function firstLine(text: string): string {
  return string.match(text, "^%s*([^\r\n]*)")[0] ?? "";
}

/** A number with its noun: "1 plugin", "2 plugins". */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** Whether a text has a Lua pattern in it. */
export function matches(text: string, pattern: string): boolean {
  return string.find(text, pattern)[0] !== undefined;
}

/** Whether a text has one of these Lua patterns in it. */
export function matchesAny(text: string, patterns: string[]): boolean {
  return patterns.some((pattern) => matches(text, pattern));
}

/** The first capture of a Lua pattern, if it matches. */
export function capture(text: string, pattern: string): string | undefined {
  return string.match(text, pattern)[0];
}

/** What blanks keep apart. `vim.split` takes several times as long, and a start has many such lists. */
export function wordsOf(text = ""): string[] {
  const words: string[] = [];
  for (const [word] of string.gmatch(text, "%S+")) words.push(word as string);
  return words;
}

/** A name with `*` in it, as a Lua pattern. It is in lower case, since some systems and tools ignore case. */
export function globPattern(glob: string): string {
  return `^${string.gsub(vim.pesc(string.lower(glob)), "%%%*", ".*")[0]}$`;
}

/** Reads a file as people save it: a byte-order mark is dropped, and UTF-16 that carries one is converted. */
export function readText(path: string, bytes?: string, limit?: number): string {
  let raw = bytes;
  let message: string | undefined;
  if (raw === undefined) [raw, message] = read(path, limit);
  if (raw === undefined) error(message ?? path, 0);
  const [first, second, third] = string.byte(raw, 1, 3);
  if (first === 0xef && second === 0xbb && third === 0xbf) return string.sub(raw, 4);
  if (!matches(raw, "%z")) return raw;
  const text = utf16.decode(raw);
  if (text === undefined) error("the file holds NUL bytes, as UTF-16 or UTF-32 does; save it as UTF-8", 0);
  return text;
}

export const NOT_UTF8 = "it is not UTF-8; save it as UTF-8";

/** The first line that is not UTF-8. Such a line does not survive being decoded and encoded again. */
export function lineNotUtf8(text: string): number | undefined {
  if (!matches(text, "[^%c%g ]")) return undefined;
  for (const [line, content] of ipairs(vim.split(text, "\n", { plain: true }))) {
    if (matches(content, "[^%c%g ]") && vim.fn.list2str(vim.fn.str2list(content) as number[]) !== content) return line;
  }
  return undefined;
}

const HIGH = `[${string.char(128)}-${string.char(255)}]`;
const WIDE = `[${string.char(194)}-${string.char(244)}][${string.char(128)}-${string.char(191)}]*`;

/** Whether each byte of a text is a character. */
export const isAscii = (text: string): boolean => !matches(text, HIGH);

/** Puts what `change` returns in the place of each character that is not ASCII. */
export const mapWide = (text: string, change: (this: void, character: string) => string): string =>
  string.gsub(text, WIDE, change)[0];

/** Lower case in any alphabet. Each character stays at its byte, so one whose small form has another length is kept. */
export function lower(text: string): string {
  return mapWide(string.lower(text), (character) => {
    const small = vim.fn.tolower(character);
    return small.length === character.length ? small : character;
  });
}
