// JSON as VS Code's users write it: with comments and trailing commas.
import { texts } from "../../src/api";

export interface Failure {
  cause: string;
  line: number;
}

const lineAt = (text: string, offset: number): number => string.gsub(string.sub(text, 1, offset - 1), "\n", "")[1] + 1;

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

/** Plain JSON of the same length, so that the place of an error is still right. */
function plain(text: string): string {
  const parts: string[] = [];
  let comma: number | undefined;
  for (let at = 1; at <= text.length;) {
    const [first, two] = [string.sub(text, at, at), string.sub(text, at, at + 1)];
    const isComment = two === "//" || two === "/*";
    let last = string.find(text, "^%s+", at)[1] ?? at;
    if (isComment) last = string.find(text, two === "//" ? "[\r\n]" : "%*/", at + 2)[1] ?? text.length;
    else if (first === '"') last = stringEnd(text, at);
    if (comma !== undefined && (first === "}" || first === "]")) parts[comma] = " ";
    if (!isComment && !texts().matches(first, "%s")) comma = first === "," ? parts.length : undefined;
    parts.push(isComment ? string.rep(" ", last - at + 1) : string.sub(text, at, last));
    at = last + 1;
  }
  return table.concat(parts);
}

/** The value in a file, which is an empty table if it holds only comments; or why there is none. */
export function readJsonc(file: string): LuaMultiReturn<[value: unknown, failure?: Failure]> {
  const [readable, text] = pcall(texts().readText, file);
  if (!readable) return $multi(undefined, { cause: text, line: 1 });
  const json = plain(text);
  const line = texts().lineNotUtf8(json);
  if (line !== undefined) return $multi(undefined, { cause: texts().NOT_UTF8, line });
  if (!texts().matches(json, "%S")) return $multi({});
  const [ok, value] = pcall(vim.json.decode, json, { luanil: { object: true } });
  if (ok) return $multi(value);
  const [cause = value, offset] = string.match(value, "^(.*) at character (%d+)");
  return $multi(undefined, { cause: `it is not valid JSON (${cause})`, line: lineAt(text, tonumber(offset) ?? 1) });
}
