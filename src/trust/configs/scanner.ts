// What JSON, TOML and YAML have in common: strings, comments, and values in brackets. Each function throws on what
// it does not know, since a tool must never find a key where this found none.
import type { ConfigFormat } from "../../model/language";

/** The keys that lead to a value; lists add none. The value is unset for a heading, and for an empty table or list. */
export type Setting = [keys: string[], value?: string];

export interface Scan {
  /** It starts and ends with a line end. */
  text: string;
  format: ConfigFormat;
  at: number;
  /** Repeated keys too, as tools differ on which of them counts. */
  found: Setting[];
}

export const DEEPEST = 64;

/** What may start a word of YAML that has no quotes, and has no other meaning there. */
export const YAML_START = "[^%s&*!|>%%@`?:,#<\"'%[%]{}]";

export const giveUp = (): never => error("not understood", 0);

export const sees = (scan: Scan, pattern: string): boolean =>
  string.find(scan.text, `^${pattern}`, scan.at)[0] !== undefined;

/** Moves past a pattern if it is next, and returns its capture or else all of it. */
export function take(scan: Scan, pattern: string): string | undefined {
  const [first, last, part] = string.find(scan.text, `^${pattern}`, scan.at);
  if (first === undefined) return undefined;
  scan.at = last + 1;
  return (part as string | undefined) ?? string.sub(scan.text, first, last);
}

export const need = (scan: Scan, pattern: string): string => take(scan, pattern) ?? giveUp();

const takesAny = (scan: Scan, patterns: string[]): boolean => patterns.some((each) => take(scan, each) !== undefined);

/** Moves past blanks, line ends and comments. Returns whether anything is left. */
export function skip(scan: Scan): boolean {
  const comments = { json: ["//[^\n]*", "/%*.-%*/"], toml: ["#[^\n]*"], yaml: ["%f[%S]#[^\n]*"], ini: [] };
  while (takesAny(scan, ["%s+", ...comments[scan.format]]));
  return sees(scan, ".");
}

export function endLine(scan: Scan): void {
  if (!takesAny(scan, ["[ \t]*\n", scan.format === "toml" ? "[ \t]*#[^\n]*\n" : "[ \t]+#[^\n]*\n"])) giveUp();
}

/** A string in quotes, if one is next. Escapes stay as they are written, so a key that has one is on no list. */
export function quoted(scan: Scan): string | undefined {
  const quote = (scan.format === "toml" ? (take(scan, '"""') ?? take(scan, "'''")) : undefined) ?? take(scan, "[\"']");
  if (quote === undefined) return undefined;
  const [start, mark, long] = [scan.at, string.sub(quote, 1, 1), quote.length === 3];
  const any = long ? "." : "[^\n]";
  const escape = mark === '"' || scan.format === "json" ? `\\${any}` : scan.format === "yaml" ? "''" : "%z";
  for (;;) {
    take(scan, `[^\\\n${mark}]*`);
    if (take(scan, escape) !== undefined) continue;
    if (take(scan, quote) !== undefined) break;
    need(scan, any);
  }
  if (long) take(scan, `${mark}${mark}?`);
  return string.sub(scan.text, start, scan.at - quote.length - 1);
}

/** A word without quotes, within brackets. */
function bare(scan: Scan): string {
  if (scan.format === "json") return need(scan, "[%w_$.+-]+");
  if (scan.format === "toml") return take(scan, "%d+%-%d+%-%d+ %d[%w:.+-]+") ?? need(scan, "[%w_:.+-]+");
  const start = scan.at;
  need(scan, YAML_START);
  while (takesAny(scan, ["[^%s,:?%[%]{}]+", "://", " +%f[^%s#]"]));
  // Parsers disagree on whether any other colon ends a key.
  if (sees(scan, ":%S")) giveUp();
  return vim.trim(string.sub(scan.text, start, scan.at - 1));
}

/** One key below `above`; in TOML, several with dots between them. */
export function keysBelow(scan: Scan, above: string[]): string[] {
  if (scan.format !== "toml") return [...above, quoted(scan) ?? bare(scan)];
  const keys = [...above];
  do {
    take(scan, "[ \t]*");
    if (keys.push(quoted(scan) ?? need(scan, "[%w_-]+")) > DEEPEST) giveUp();
  } while (take(scan, "[ \t]*%.") !== undefined);
  return keys;
}

export function value(scan: Scan, keys: string[], depth = 0): void {
  if (depth > DEEPEST) giveUp();
  const opening = take(scan, "[{[]");
  if (opening === undefined) return void scan.found.push([keys, quoted(scan) ?? bare(scan)]);
  const closing = opening === "{" ? "}" : "%]";
  scan.found.push([keys]);
  while (skip(scan) && !sees(scan, closing)) {
    const inner = opening === "{" ? keysBelow(scan, keys) : keys;
    skip(scan);
    if (opening === "{") need(scan, scan.format === "toml" ? "=" : ":");
    skip(scan);
    value(scan, inner, depth + 1);
    if (skip(scan) && !sees(scan, closing)) need(scan, ",");
  }
  need(scan, closing);
}
