// Where a menu would be in the way, and Tab would take a word that no one asked for. There it waits for its key.
import { plan, texts } from "../../../src/api";
import { beforeCursor, offers } from "./offers";

/** What is more than a word in prose: a path, a link, a tag, a citation or a command. */
const MARKED = ["^%p?[.~]*/", "^%p?[@\\<#:]", "%[%[", "%]%(", "\\%a"];

function kindsAt(row: number, column: number): string[] {
  if (vim.b.ts_highlight !== true)
    return (vim.fn.synstack(row + 1, column + 1) as number[]).map((id) => string.lower(vim.fn.synIDattr(id, "name")));
  vim.treesitter.get_parser(0)?.parse([row, row + 1]);
  return vim.treesitter.get_captures_at_pos(0, row, column).map(({ capture }) => capture);
}

function isProse(before: string, row: number, column: number): boolean {
  const { prose = [] } = (plan().allModules.completion?.module.settings ?? {}) as { prose?: string[] };
  const isAt = (...patterns: string[]): boolean =>
    column > 0 && kindsAt(row, column - 1).some((kind) => texts.matchesAny(kind, patterns));
  if (prose.includes(vim.bo.filetype)) return !isAt("^markup%.raw%.block", "codeblock");
  // An annotation, such as `@param`, is followed by names and types.
  return prose.includes("comment") && !texts.matches(before, "[%s*/-]@%a") && isAt("comment", "^string%.documentation");
}

/** One of the user's own, by its first three characters or more. */
const startsSnippet = (token: string): boolean =>
  token !== "" &&
  offers(false).some(({ prefix }) => prefix === token || (token.length > 2 && vim.startswith(prefix, token)));

/** `typed` is a character that is about to be inserted. */
export function isQuiet(typed = ""): boolean {
  if (!vim.startswith(vim.fn.mode(), "i")) return false;
  const [line, column] = vim.api.nvim_win_get_cursor(0);
  const before = beforeCursor() + typed;
  const token = texts.capture(string.sub(before, -200), "%S*$") ?? "";
  // The dot after a number is a decimal point, but in `pair.0.` it leads to a member.
  const isNumber = texts.matchesAny(` ${texts.mapWide(token, () => "a")}`, [
    "[%s%p]%f[%w_]%d[%w_]*$",
    "[^%w_.]%d[%d_]*%.$",
  ]);
  if (isNumber) return !token.includes("./");
  return !texts.matchesAny(token, MARKED) && isProse(before, line - 1, column) && !startsSnippet(token);
}

/** The same, for a plugin. A spec or a set-up of the user's has its menu open as they have it. */
export function keepsQuiet(plugin: string): boolean {
  const { shipped, theirs } = plan().allPlugins[plugin] ?? {};
  return shipped === true && theirs !== true && isQuiet();
}
