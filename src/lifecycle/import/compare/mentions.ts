// Where the user's files mention something. A plugin may have set it for them, from a table of theirs.
import { Dict, entries } from "../../../base/table";
import { matches } from "../../../base/text";
import type { Origin } from "./snapshot";

export interface Line extends Origin {
  text: string;
}

export function linesOf(sources: Dict<{ code: string }>): Line[] {
  // The example files of LazyVim and AstroNvim return before they do anything.
  return entries(sources)
    .filter(([, { code }]) => !matches(code, "^%s*if true then%s+return"))
    .flatMap(([file, { code }]) => vim.split(code, "\n").map((text, index) => ({ file, line: index + 1, text })));
}

/** The first line that has a Lua pattern. */
export function mention(lines: Line[], pattern: string): Origin | undefined {
  const found = lines.find(({ text }) => matches(text, pattern));
  return found && { file: found.file, line: found.line };
}

export const word = (name: string): string => `%f[%w_]${vim.pesc(name)}%f[^%w_]`;
