// Puts the modules' snippets in Neovim's own menu.
import { listen } from "../../../../src/api";
import { beforeCursor, offers, starts } from "../offers";

const FLAG = "Fv:lua.require'floe.modules.features.completion.native.snippets'.complete";

/** A function for 'complete'. */
export function complete(findStart: number): number | object[] {
  if (findStart === 0)
    return offers(true).map(({ prefix, body, description }) => ({
      word: prefix,
      kind: "Snippet",
      menu: description,
      dup: 1,
      user_data: { floe_snippet: body },
    }));
  const startOf = starts(beforeCursor());
  return offers(true).reduce((start, { prefix }) => math.min(start, startOf(prefix)), startOf(""));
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
  vim.snippet.expand(body);
}

export function join(): void {
  if (vim.bo.complete.includes(FLAG) || offers(true).length === 0) return;
  vim.bo.complete = `${FLAG},${vim.bo.complete}`;
  listen(vim.api.nvim_create_augroup("floe.snippets", { clear: true }), "CompleteDone", expandAccepted);
}
