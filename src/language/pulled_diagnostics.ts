// Neovim applies a server's answer even to a request for diagnostics that it has cancelled. pyright answers
// those with an empty list, and the next with "unchanged", so a file would show none until it is edited.
import { freshGroup, listen } from "../core/events";
import type { Dict } from "../util/table";

const METHOD = "textDocument/diagnostic";

interface RequestEvent {
  client_id: number;
  request_id: number;
  request: { type: string; method: string; bufnr: number };
}

/** The newest cancelled request, by client and buffer. Neovim cancels all that are pending, and then asks anew. */
const cancelled: Dict<number> = {};

listen(freshGroup("pulled_diagnostics"), "LspRequest", (event) => {
  const { client_id: client, request_id: id, request } = event.data as RequestEvent;
  if (request.type !== "cancel" || request.method !== METHOD) return;
  const key = `${client} ${request.bufnr}`;
  cancelled[key] = math.max(id, cancelled[key] ?? 0);
});

const unlessCancelled: vim.lsp.Handler = (failure, result, context) => {
  if ((context.request_id ?? math.huge) <= (cancelled[`${context.client_id} ${context.bufnr}`] ?? 0)) return;
  vim.lsp.handlers[METHOD]?.(failure, result, context);
};

/** For a server's config. */
export const handlers = { [METHOD]: unlessCancelled };
