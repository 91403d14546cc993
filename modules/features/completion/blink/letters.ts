// blink.cmp's Lua matcher knows only English letters, and Spanish vowels. This gives it the rest.
import { always, Dict, patch, texts, use } from "../../../../src/api";

interface Item {
  label: string;
  filterText?: string;
}

interface Matcher {
  provider_items: Dict<Item[]>;
  get_words(this: void, text: string): string[];
  get_keyword_range(this: void, line: string, column: number, suffix: boolean): LuaMultiReturn<[number, number]>;
  fuzzy(this: void, line: string, column: number, providers: string[], options: object): LuaMultiReturn<unknown[]>;
}

interface Parser {
  get_buf_text(this: void, buffer: number, withoutCurrent: boolean): string;
}

const HIGH = `${string.char(128)}-${string.char(255)}`;
const matcher = () => use<Matcher>("blink.cmp.fuzzy.lua");

/** Its own words and numbers. It copies the rest of the text after each, which holds up every key. */
function englishWords(text: string): string[] {
  const [words, seen] = [[] as string[], new LuaSet<string>()];
  for (let at = string.find(text, "[%w_]")[0]; at !== undefined;) {
    const [word] = string.match(text, "^[%a_][%w_-]*", at);
    const found = word ?? string.match(text, "^%d+%.%d+", at)[0] ?? (string.match(text, "^%d+", at)[0] as string);
    const signed = word === undefined && at > 1 && string.sub(text, at - 1, at - 1) === "-" ? `-${found}` : found;
    if (signed.length > 2 && !seen.has(signed)) void (seen.add(signed), words.push(signed));
    at = string.find(text, "[%w_]", at + found.length)[0];
  }
  return words;
}

function findWords(): void {
  patch("blink.cmp: get_words", matcher, "get_words", () => (text) => {
    if (texts.isAscii(text)) return englishWords(text);
    const runs: string[] = [];
    const take = (run: string): string | undefined => (texts.isAscii(run) ? undefined : (runs.push(run), " "));
    const words = englishWords(string.gsub(text, `[%w_${HIGH}]+`, take as (run: string) => string)[0]);
    // Vim's words end where the script changes, as from kanji to kana.
    const found = vim.fn.matchstrlist(vim.list.unique(runs), "\\k\\+") as unknown as { text: string }[];
    for (const { text: word } of found) if (word.length > 2) words.push(word);
    return vim.list.unique(words);
  });
}

/** Or else what is being typed would be the first word in the menu. */
function leaveOutTyped(): void {
  const parser = () => use<Parser>("blink.cmp.sources.buffer.parser");
  patch("blink.cmp: get_buf_text", parser, "get_buf_text", (usual) => (buffer, withoutCurrent) => {
    const line = vim.api.nvim_get_current_line();
    if (!withoutCurrent || buffer !== vim.api.nvim_get_current_buf() || texts.isAscii(line))
      return usual(buffer, withoutCurrent);
    const [[row, column], lines] = [vim.api.nvim_win_get_cursor(0), vim.api.nvim_buf_get_lines(0, 0, -1, false)];
    const [from, to] = matcher().get_keyword_range(line, column, true);
    lines[row - 1] = `${string.sub(line, 1, from)} ${string.sub(line, to + 1)}`;
    return table.concat(lines, "\n");
  });
}

/** It answers with the items' numbers, so it may be shown copies of them. */
function ignoreCase(): void {
  patch("blink.cmp: fuzzy", matcher, "fuzzy", (usual) => (line, column, providers, options) => {
    const own = matcher();
    if (
      texts.isAscii(line) ||
      texts.isAscii(string.sub(line, own.get_keyword_range(line, column, false)[0] + 1, column))
    )
      return usual(line, column, providers, options);
    const items = own.provider_items;
    own.provider_items = {};
    for (const id of providers)
      own.provider_items[id] = items[id]?.map((item) => ({
        ...item,
        filterText: texts.lower(item.filterText ?? item.label),
      }));
    const restore = (): void => void (own.provider_items = items);
    return $multi(...always(restore, () => [...usual(texts.lower(line), column, providers, options)]));
  });
}

export function teach(): void {
  findWords();
  leaveOutTyped();
  ignoreCase();
}
