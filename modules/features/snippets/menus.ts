// Offers the user's snippets to blink.cmp, and to Neovim's own menu.
import { listen, relyOn, use } from "../../../src/api";
import defer * as bodies from "./body";
import defer * as library from "./library";

const MODULE = "floe.modules.features.snippets.menus";
const SOURCE = "custom_snippets";
const [SNIPPET_KIND, SNIPPET_FORMAT] = [15, 2];

const snippets = () => library.snippetsFor(vim.bo.filetype);

function beforeCursor(): string {
  return string.sub(vim.api.nvim_get_current_line(), 1, vim.api.nvim_win_get_cursor(0)[1]);
}

/** The column where what was typed of a prefix starts. A prefix may hold signs, as `#!` does. */
function startOf(prefix: string, before: string): number {
  const word = vim.fn.matchstr(before, "\\k*$");
  for (let length = math.min(prefix.length, before.length); length > word.length; length--) {
    if (vim.endswith(before, string.sub(prefix, 1, length))) return before.length - length;
  }
  return before.length - word.length;
}

function blinkItems(): object[] {
  const [before, line] = [beforeCursor(), vim.fn.line(".") - 1];
  return snippets().map(({ prefix, body, description }) => ({
    label: prefix,
    kind: SNIPPET_KIND,
    detail: body,
    documentation: description,
    insertTextFormat: SNIPPET_FORMAT,
    textEdit: {
      range: { start: { line, character: startOf(prefix, before) }, end: { line, character: before.length } },
      newText: bodies.translate(body),
    },
  }));
}

function blinkSource(): object {
  const list = (_self: object, _context: object, done: (this: void, response: object) => void): void =>
    done({ items: blinkItems(), is_incomplete_forward: false, is_incomplete_backward: false });
  return { get_completions: list };
}

export { blinkSource as new };

export function joinBlink(): void {
  const blink = use<{ add_source_provider(this: void, id: string, provider: object): void }>("blink.cmp");
  blink.add_source_provider(SOURCE, { name: "Snippets", module: MODULE, score_offset: 1 });
  relyOn("blink.cmp: sources", () => {
    const { sources } = use<{ sources: { default: string[] | ((this: void) => string[]) } }>("blink.cmp.config");
    const given = sources.default;
    sources.default = typeof given === "function" ? () => [...given(), SOURCE] : [...given, SOURCE];
  });
}

/** A function for 'complete'. */
export function complete(findStart: number): number | object[] {
  if (findStart === 0)
    return snippets().map(({ prefix, body, description }) => ({
      word: prefix,
      kind: "Snippet",
      menu: description,
      dup: 1,
      user_data: { floe_snippet: body },
    }));
  const before = beforeCursor();
  return snippets().reduce((start, { prefix }) => math.min(start, startOf(prefix, before)), startOf("", before));
}

function expandAccepted(): void {
  const { completed_item: item, event } = vim.v as unknown as {
    completed_item: { word: string };
    event: { reason: string };
  };
  const body = vim.tbl_get(item, "user_data", "floe_snippet");
  if (event.reason !== "accept" || typeof body !== "string") return;
  const [row, column] = vim.api.nvim_win_get_cursor(0);
  vim.api.nvim_buf_set_text(0, row - 1, column - item.word.length, row - 1, column, []);
  vim.api.nvim_win_set_cursor(0, [row, column - item.word.length]);
  vim.snippet.expand(bodies.translate(body));
}

export function joinNative(): void {
  const flag = `Fv:lua.require'${MODULE}'.complete`;
  if (vim.bo.buftype !== "" || snippets().length === 0 || vim.bo.complete.includes(flag)) return;
  vim.bo.complete = `${flag},${vim.bo.complete}`;
  listen(vim.api.nvim_create_augroup("floe.snippets", { clear: true }), "CompleteDone", expandAccepted);
}
