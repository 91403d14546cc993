// JSON as people write it: with comments, and for VS Code's files with trailing commas.
// Neovim's `skip_comments` refuses those commas and a file of only comments, and has no depth limit that can be set.
import { lineNotUtf8, matches, NOT_UTF8, readText } from "./text";

export interface Failure {
  cause: string;
  line: number;
}

export interface Limit {
  bytes: number;
  /** How deeply objects and lists may nest. */
  depth: number;
}

type Parsed = LuaMultiReturn<[value: unknown, failure?: Failure]>;

export const lineAt = (text: string, offset: number): number =>
  string.gsub(string.sub(text, 1, offset - 1), "\n", "")[1] + 1;

/** Where the string that opens at `start` ends. */
function stringEnd(text: string, start: number): number {
  let at = start;
  for (;;) {
    const [found] = string.find(text, '["\\]', at + 1);
    if (found === undefined) return text.length;
    if (string.sub(text, found, found) === '"') return found;
    at = found + 1;
  }
}

/** Plain JSON of the same length, so that the place of an error is still right; or where it nests too deeply. */
function plain(text: string, deepest: number): string | number {
  const parts: string[] = [];
  let [copied, depth] = [0, 0];
  /** The part that holds a comma with only blanks and comments behind it. */
  let comma: number | undefined;
  function replace(first: number, last: number, part: string): void {
    parts.push(string.sub(text, copied + 1, first - 1), part);
    copied = last;
  }
  let [at, , sign] = string.find(text, "(%S)");
  while (at !== undefined) {
    const two = sign === "/" ? string.sub(text, at, at + 1) : "";
    let last = at;
    if (two === "//" || two === "/*") {
      last = string.find(text, two === "//" ? "[\r\n]" : "%*/", at + 2)[1] ?? text.length;
      replace(at, last, string.gsub(string.sub(text, at, last), "[^\n]", " ")[0]);
    } else {
      if (sign === '"') last = stringEnd(text, at);
      else if ((sign === "{" || sign === "[") && ++depth > deepest) return at;
      else if (sign === "}" || sign === "]") depth--;
      if (comma !== undefined && (sign === "}" || sign === "]")) parts[comma] = " ";
      if (sign === ",") replace(at, at, ",");
      comma = sign === "," ? parts.length - 1 : undefined;
    }
    [at, , sign] = string.find(text, "(%S)", last + 1);
  }
  return table.concat(parts) + string.sub(text, copied + 1);
}

/** The value in a text, which is nothing if it holds only comments; or why there is none. */
export function parseJsonc(text: string, depth: number): Parsed {
  const json = plain(text, depth);
  if (typeof json === "number")
    return $multi(undefined, { cause: `it nests deeper than the limit of ${depth}`, line: lineAt(text, json) });
  if (!matches(json, "%S")) return $multi(undefined);
  const [ok, value] = pcall(vim.json.decode, json, { luanil: { object: true } });
  if (ok) return $multi(value);
  const [cause = value, offset] = string.match(value, "^(.*) at character (%d+)");
  return $multi(undefined, { cause: `it is not valid JSON (${cause})`, line: lineAt(text, tonumber(offset) ?? 1) });
}

/** The value in a JSON file, which may have comments; or why there is none. With `strict`, text outside the comments must be UTF-8. */
export function readJsonc(file: string, limit: Limit, strict = false): Parsed {
  const [readable, text] = pcall(readText, file, undefined, limit.bytes);
  if (!readable) return $multi(undefined, { cause: text, line: 1 });
  const [value, failure] = parseJsonc(text, limit.depth);
  const garbled = strict && !failure && lineNotUtf8(text) !== undefined;
  const line = garbled ? lineNotUtf8(plain(text, limit.depth) as string) : undefined;
  if (line !== undefined) return $multi(undefined, { cause: NOT_UTF8, line });
  return $multi(value, failure);
}
