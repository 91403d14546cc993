// What the language keys ask a server, and where the answer is shown.
import { notice } from "../base/notice";
import { Place, showPlaces, visit } from "./places";

interface CallItem {
  uri: string;
  selectionRange: object;
}

interface Call {
  from?: CallItem;
  to?: CallItem;
  fromRanges: object[];
}

const serving = (method: string): vim.lsp.Client | undefined =>
  vim.lsp.get_clients({ bufnr: 0, method: `textDocument/${method}` })[0];

/** Two servers may well name the same place. */
function listed(title: string, jump = true): vim.lsp.ListOptions {
  return {
    on_list({ items }) {
      const places = vim.list.unique(items as Place[], ({ filename, lnum, col }) => `${filename}:${lnum}:${col}`);
      if (jump && places.length === 1) visit(places[0] as Place);
      else showPlaces(title, places);
    },
  };
}

function listCalls(client: vim.lsp.Client, way: "incoming" | "outgoing"): void {
  function show(_: unknown, calls: unknown): void {
    const locations = ((calls ?? []) as Call[]).flatMap(({ from, to, fromRanges }) =>
      from ? fromRanges.map((range) => ({ uri: from.uri, range })) : [{ uri: to?.uri, range: to?.selectionRange }],
    );
    if (locations.length === 0) return notice(`no ${way} calls were found`);
    const title = way === "incoming" ? "Incoming calls" : "Outgoing calls";
    showPlaces(title, vim.lsp.util.locations_to_items(locations, client.offset_encoding) as Place[]);
  }
  const position = vim.lsp.util.make_position_params(0, client.offset_encoding);
  client.request("textDocument/prepareCallHierarchy", position, (_, items) => {
    const item = ((items ?? []) as CallItem[])[0];
    if (item) client.request(`callHierarchy/${way}Calls`, { item }, show);
    else notice("there is no function at the cursor");
  });
}

const REQUESTS = {
  definition: () => vim.lsp.buf.definition(listed("Definitions")),
  typeDefinition: () => vim.lsp.buf.type_definition(listed("Type definitions")),
  implementation: () => vim.lsp.buf.implementation(listed("Implementations")),
  references: () => vim.lsp.buf.references(undefined, listed("References", false)),
  incomingCalls: (client: vim.lsp.Client) => listCalls(client, "incoming"),
  outgoingCalls: (client: vim.lsp.Client) => listCalls(client, "outgoing"),
  rename: () => vim.lsp.buf.rename(),
  codeAction: () => vim.lsp.buf.code_action({ filter: ({ disabled }) => disabled === undefined }),
  hover: () => vim.lsp.buf.hover(),
};

export type Request = keyof typeof REQUESTS;

/** What has become of the buffer's servers that have died and are not back yet. */
export const outagesOf = (buffer: number): string[] =>
  vim.tbl_values((vim.b[buffer]?.floe_outages ?? {}) as Record<string, string>);

/** Asks the buffer's servers, and shows the answer as Floe's keys do. */
export function ask(request: Request): void {
  const client = serving(vim.endswith(request, "Calls") ? "prepareCallHierarchy" : request);
  const send: (this: void, client: vim.lsp.Client) => void = REQUESTS[request];
  if (client) send(client);
  else notice(outagesOf(0)[0] ?? `no server here answers ${request} requests`);
}

/** `gd`, which keeps Vim's meaning where the only servers are linters. */
export function definitionOrSearch(): void {
  if (serving("definition") || outagesOf(0).length > 0) ask("definition");
  else vim.api.nvim_feedkeys(`${vim.v.count > 0 ? vim.v.count : ""}gd`, "in", false);
}
