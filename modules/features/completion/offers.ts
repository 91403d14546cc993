// What every provider's menu is given, and what it is kept from.
import { CompletionOffer, isBig, isPrivate, plan, tables } from "../../../src/api";

const [SNIPPET_KIND, SNIPPET_FORMAT] = [15, 2];

type Offering = { completions?(this: void, packaged: boolean): CompletionOffer[] } | undefined;

/** `packaged` asks for friendly-snippets too, for a provider that does not read those itself. */
export function offers(packaged: boolean): CompletionOffer[] {
  return plan().modules.flatMap(({ module }) => (module.exports as Offering)?.completions?.(packaged) ?? []);
}

export const wantsLazydev = (): boolean => tables.isTable(vim.tbl_get(Ice.modules, "lazydev", "actions", "completion"));

export function beforeCursor(): string {
  return string.sub(vim.api.nvim_get_current_line(), 1, vim.api.nvim_win_get_cursor(0)[1]);
}

/** For each prefix, the column where what was typed of it starts. A prefix may hold signs, as `#!` does. */
export function starts(before: string): (prefix: string) => number {
  const word = vim.fn.matchstr(before, "\\k*$");
  return (prefix) => {
    for (let length = math.min(prefix.length, before.length); length > word.length; length--) {
      if (vim.endswith(before, string.sub(prefix, 1, length))) return before.length - length;
    }
    return before.length - word.length;
  };
}

/** The offers as a server would give them, with columns in bytes. */
export function offeredItems(packaged: boolean): object[] {
  const [before, line] = [beforeCursor(), vim.fn.line(".") - 1];
  const startOf = starts(before);
  return offers(packaged).map(({ prefix, body, description }) => ({
    label: prefix,
    kind: SNIPPET_KIND,
    detail: body,
    documentation: description,
    insertTextFormat: SNIPPET_FORMAT,
    textEdit: {
      range: { start: { line, character: startOf(prefix) }, end: { line, character: before.length } },
      newText: body,
    },
  }));
}

/** Whether a buffer's words may be offered in the current one. A secret would be one Tab from another file. */
export function lendsWords(buffer: number): boolean {
  if (buffer === 0 || buffer === vim.api.nvim_get_current_buf()) return true;
  return vim.api.nvim_buf_is_valid(buffer) && !isBig(buffer) && !isPrivate(vim.api.nvim_buf_get_name(buffer));
}

/** Whether what is before the cursor would have opened a menu, had the provider been loaded. */
export const isMidWord = (): boolean =>
  vim.fn.mode() === "i" && vim.bo.modified && vim.fn.match(beforeCursor(), "\\%(\\k\\|[.:]\\)$") >= 0;
