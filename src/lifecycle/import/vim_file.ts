// One of an old config's Vim scripts, read as data: its commands, its top-level statements, and the Lua inside it.
import { capture, matches, matchesAny } from "../../base/text";

/** Lines, counted from 0, with both ends included. */
export interface Range {
  first: number;
  last: number;
  code: string;
}

export interface VimSource {
  text: string;
  lines: string[];
  /** The text with its comment lines empty. */
  code: string;
  /** Each with its continuation lines, or its here-document. */
  commands: (Range & { lua?: boolean })[];
  /** A command, or a block of them such as an `if`. */
  statements: Range[];
}

const OPENS = ["^if%f[%W]", "^for%s", "^whi?l?e?%f[%W]", "^try%f[%W]", "^fun?c?t?i?o?n?[!%s].*%("];
const CLOSES = [
  "^end?i?f?%f[%W]",
  "^endfor?%f[%W]",
  "^endwh?i?l?e?%f[%W]",
  "^endtr?y?%f[%W]",
  "^endfu?n?c?t?i?o?n?%f[%W]",
];

/** Whether a command keeps the rest of its line for later, as a mapping does. */
export const isDeferred = (code: string): boolean =>
  matchesAny(code, [
    "^[%s:]*%a*map!?%s",
    "^[%s:]*%a?%a?no%a*!?%s",
    "^[%s:]*aut?o?c?m?d?!?%s",
    "^[%s:]*comm?a?n?d?!?%s",
  ]);

function depthChange(code: string): number {
  let change = 0;
  for (const part of isDeferred(code) ? [] : vim.split(code, "|", { plain: true })) {
    const command = capture(part, "^[%s:]*(.*)") ?? "";
    change += matchesAny(command, OPENS) ? 1 : matchesAny(command, CLOSES) ? -1 : 0;
  }
  return change;
}

export function readVim(text: string): VimSource {
  const lines = vim.split(text, "\r?\n");
  const plain = lines.map((line) => (matches(line, '^%s*"') || matches(line, "^%s*%-%-") ? "" : line));
  const range = (first: number, last: number): Range => ({
    first,
    last,
    code: table.concat(plain, "\n", first + 1, last + 1),
  });
  const found: VimSource = { text, lines, code: table.concat(plain, "\n"), commands: [], statements: [] };
  let [at, depth, begun] = [0, 0, 0];
  while (at < lines.length) {
    const [first, line] = [at, plain[at] as string];
    const opening = capture(line, "^[%s:]*[%a3]+%s*<<(.*)") ?? capture(line, "^%s*let%s.-=<<(.*)");
    const marker = opening === undefined ? undefined : vim.trim(string.gsub(opening, "%f[%a]trim%f[%A]", "")[0]);
    const end = marker === "" ? "." : capture(marker ?? "", "%S+$");
    const goesOn = (): boolean =>
      end === undefined
        ? matches(lines[at + 1] ?? "", '^%s*"?\\')
        : at + 1 < lines.length && vim.trim(lines[at] as string) !== end;
    while (goesOn()) at++;
    // In Lua, a line may begin with a string.
    if (end !== undefined)
      for (const row of $range(first, at))
        if (matches(lines[row] as string, '^%s*"')) plain[row] = lines[row] as string;
    found.commands.push({ ...range(first, at), lua: end !== undefined && matches(line, "^[%s:]*lua") });
    depth = math.max(0, depth + (end === undefined ? depthChange(line) : 0));
    if (depth === 0) {
      found.statements.push(range(begun, at));
      begun = at + 1;
    }
    at++;
  }
  return found;
}
