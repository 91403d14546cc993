// Mends two ways in which a file loses the diagnostics that Neovim pulls, until it is next edited:
// - Neovim applies the answer even to a request that it has cancelled, and pyright answers those with an empty list.
// - :edit clears them, but Neovim still tells the server that it has them, and is answered "unchanged".
import { freshGroup, listen } from "../../base/events";
import type { Dict } from "../../base/table";

const METHOD = "textDocument/diagnostic";

interface RequestEvent {
  client_id: number;
  request_id: number;
  request: { type: string; method: string; bufnr: number };
}

interface Report {
  kind: "full" | "unchanged";
  items?: object[];
}

interface Pulls {
  /** The newest cancelled request. Neovim cancels all that are pending, and then asks anew. */
  cancelled: number;
  /** The last full list from each of the server's providers. */
  items: Dict<object[]>;
}

/** By buffer, and then by client. */
const pulls: Record<number, Record<number, Pulls | undefined> | undefined> = {};
const pullsOf = (buffer: number, client: number): Pulls =>
  ((pulls[buffer] ??= {})[client] ??= { cancelled: 0, items: {} });

const group = freshGroup("pulled_diagnostics");
listen(group, ["BufDelete", "BufWipeout"], ({ buf }) => (pulls[buf] = undefined));
listen(group, "LspRequest", (event) => {
  const { client_id: client, request_id: id, request } = event.data as RequestEvent;
  if (request.type !== "cancel" || request.method !== METHOD || !vim.api.nvim_buf_is_loaded(request.bufnr)) return;
  const known = pullsOf(request.bufnr, client);
  known.cancelled = math.max(id, known.cancelled);
});

const handler: vim.lsp.Handler = (failure, result, context) => {
  // No later answer would take them away again.
  if (!vim.api.nvim_buf_is_loaded(context.bufnr ?? 0)) return;
  const { cancelled, items } = pullsOf(context.bufnr ?? 0, context.client_id);
  if ((context.request_id ?? math.huge) <= cancelled) return;
  const provider = (context.params as { identifier?: string }).identifier ?? "";
  let report = result as Report | undefined;
  if (report?.kind === "full") items[provider] = report.items;
  else if (report && items[provider]) report = { ...report, kind: "full", items: items[provider] };
  vim.lsp.handlers[METHOD]?.(failure, report, context);
};

/** For a server's config. */
export const handlers = { [METHOD]: handler };
