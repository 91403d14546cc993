// `LazyVim.lsp`, `LazyVim.format` and `LazyVim.cmp`.
import { later } from "../../base/deferred";
import { listen } from "../../base/events";
import { Dict, withFallback } from "../../base/table";
import { use } from "../../manager/registry";
import type { PluginKey } from "../../model/spec";
import defer * as formatting from "../../language/formatting/index";
import defer * as offers from "../../language/offers";

type Attached = (this: void, client: vim.lsp.Client, buffer: number) => unknown;

/** In milliseconds. */
const TIMEOUT = 3000;

function onAttach(run: Attached, name?: string): void {
  listen(undefined, "LspAttach", ({ buf, data }) => {
    const client = vim.lsp.get_client_by_id((data as { client_id: number }).client_id);
    if (client && (name === undefined || client.name === name)) run(client, buf);
  });
}

const codeAction = (kind: string) => (): void =>
  (vim.lsp.buf.code_action as (this: void, options: object) => void)({
    apply: true,
    context: { only: [kind], diagnostics: [] },
  });

function execute({
  command,
  arguments: given,
  handler,
}: {
  command: string;
  arguments?: unknown;
  handler?: vim.lsp.Answer;
}) {
  for (const client of vim.lsp.get_clients({ bufnr: 0 })) {
    const known = vim.tbl_get(client.server_capabilities, "executeCommandProvider", "commands") ?? [];
    if (vim.tbl_contains(known, command))
      client.request("workspace/executeCommand", { command, arguments: given }, handler ?? (() => undefined), 0);
  }
}

export const lsp = {
  on_attach: onAttach,
  on_supports_method: (method: string, run: Attached): void =>
    onAttach((client, buffer) => client.supports_method(method, buffer) && run(client, buffer)),
  get_clients: (filter?: object) => vim.lsp.get_clients(filter),
  action: withFallback({}, codeAction),
  execute,
};

/** A list that older configs add their keys to, once they have it. */
export function serverKeys(): PluginKey[] {
  const keys: PluginKey[] = [];
  later(`server keys ${tostring(keys)}`, () => offers.offerKeys("*", keys));
  return keys;
}

const current = (buffer = 0): number => (buffer === 0 ? vim.api.nvim_get_current_buf() : buffer);
const enabled = (buffer?: number): boolean =>
  (vim.b[current(buffer)]?.autoformat ?? vim.g.autoformat ?? Ice.format_on_save) === true;

function enable(on = true, local = false): void {
  vim.b.autoformat = local ? on : undefined;
  if (!local) vim.g.autoformat = on;
}

export const format = {
  format({ force = false, buf = 0 } = {}): void {
    if (force || enabled(buf)) formatting.format(current(buf), TIMEOUT, force);
  },
  enabled,
  enable,
  toggle: (local?: boolean): void => enable(!enabled(), local),
  formatexpr: () => use<{ formatexpr(this: void): unknown }>("conform").formatexpr(),
};

const actions: Dict<(this: void) => unknown> = {
  snippet_forward: () => vim.snippet.active({ direction: 1 }) && (vim.schedule(() => vim.snippet.jump(1)), true),
  snippet_stop: () => vim.snippet.stop(),
};

interface Cmp {
  visible(this: void): boolean;
  confirm(this: void, options: object): boolean;
}

export const cmp = {
  actions,
  map: (names: string[], otherwise?: unknown) => (): unknown =>
    names.some((name) => actions[name]?.() === true) ||
    (typeof otherwise === "function" ? (otherwise as () => unknown)() : otherwise),
  confirm:
    (options?: object) =>
    (otherwise: () => void): unknown =>
      (use<Cmp>("cmp").visible() && use<Cmp>("cmp").confirm({ select: true, ...options })) || otherwise(),
  expand: (body: string): void => vim.snippet.expand(body),
};
