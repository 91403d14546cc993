// Formats a buffer with conform, or with its language server. Whatever goes wrong, the text stays and a notice says so.
import { noticeLasting } from "../../base/lasting_notice";
import { state } from "../../base/state";
import { Dict, entries } from "../../base/table";
import { firstLine } from "../../base/text";
import { isBig } from "../../core/big_files";
import { load, use } from "../../manager/registry";
import { findTool } from "../tools/find";
import { request } from "../tools/index";
import { clear } from "../tools/launch";
import { formatterNeed } from "../tools/need";
import { Formatters, refuseOutput } from "./guard";

export { guardConform } from "./guard";

interface Conform extends Formatters {
  format(this: void, options: object, done: (this: void, failure?: string) => void): void;
  list_formatters_to_run(this: void, buffer: number): LuaMultiReturn<[{ name: string }[], boolean]>;
}

interface CodeAction {
  edit?: object;
  command?: string | { command: string; arguments?: unknown[] };
}

/** conform's options for the plan's formatters, each run from the project, PATH or mason. */
export function conformOptions(): object {
  const byFiletype: Dict<string[]> = {};
  const formatters: Dict<(buffer: number) => object> = {};
  for (const [filetype, tools] of entries(state.plan.formatters)) {
    byFiletype[filetype] = tools.map((tool) => tool.name);
    for (const { name, bin } of tools) {
      formatters[name] = (buffer) => ({ command: findTool(bin, vim.api.nvim_buf_get_name(buffer)) ?? bin });
    }
  }
  return { formatters_by_ft: byFiletype, formatters };
}

/** Gives conform the plan's formatters wherever the user's own `config` has named none. */
export function completeConform(): void {
  const conform = use<Record<string, Dict<unknown>>>("conform");
  const wanted = { ...conformOptions(), default_format_opts: { lsp_format: "fallback" } } as Dict<Dict<unknown>>;
  for (const [field, values] of entries(wanted)) conform[field] = { ...values, ...conform[field] };
}

/** Asks for the buffer's formatters that are missing, and has the trust gate say now what it would hold back. */
export function provide(buffer: number): void {
  if (!vim.api.nvim_buf_is_loaded(buffer)) return;
  const file = vim.api.nvim_buf_get_name(buffer);
  for (const tool of state.plan.formatters[vim.bo[buffer]?.filetype ?? ""] ?? []) {
    const program = findTool(tool.bin, file);
    if (program === undefined) request(formatterNeed(tool));
    else clear(tool.name, file, program);
  }
}

function withConform(buffer: number, timeout: number): string | undefined {
  let failure: string | undefined;
  const options = { bufnr: buffer, timeout_ms: timeout, quiet: true };
  const [ok, thrown] = pcall(use<Conform>("conform").format, options, (message) => (failure ??= message));
  return ok ? failure : thrown;
}

function withServer(buffer: number, timeout: number): undefined {
  vim.lsp.buf.format({ bufnr: buffer, timeout_ms: timeout });
  return undefined;
}

/** A server's edits are applied as they come, so they are judged afterwards, and taken back if need be. */
function checked(buffer: number, run: () => string | undefined): string | undefined {
  const lines = (): string[] => vim.api.nvim_buf_get_lines(buffer, 0, -1, false);
  const [before, tick, view] = [lines(), vim.api.nvim_buf_get_changedtick(buffer), vim.fn.winsaveview()];
  const failure = run();
  if (!vim.api.nvim_buf_is_loaded(buffer) || vim.api.nvim_buf_get_changedtick(buffer) === tick) return failure;
  const refusal = refuseOutput(before, lines());
  if (refusal === undefined) return failure;
  vim.api.nvim_buf_set_lines(buffer, 0, -1, false, before);
  vim.fn.winrestview(view);
  return refusal;
}

function whyNone(buffer: number): string {
  const wanted = state.plan.formatters[vim.bo[buffer]?.filetype ?? ""]?.[0];
  if (!wanted) return "this buffer has no formatter";
  if (load("conform", "format") && use<Conform>("conform").get_formatter_config(wanted.name, buffer)[0]?.floe_waits)
    return `${wanted.name} would run this project's code; :Floe trust allows it`;
  return `${wanted.bin} or conform is missing; see :Floe doctor`;
}

function canFormat(buffer: number): "conform" | "server" | undefined {
  if (load("conform", "format")) {
    const [formatters, server] = use<Conform>("conform").list_formatters_to_run(buffer);
    return formatters.length > 0 || server ? "conform" : undefined;
  }
  return vim.lsp.get_clients({ bufnr: buffer, method: "textDocument/formatting" }).length > 0 ? "server" : undefined;
}

/** `asked` is false on save, where a buffer with no formatter is no news. */
export function format(buffer: number, timeout: number, asked = true): void {
  const way = canFormat(buffer);
  if (way === undefined && !asked) return;
  const run = way === "conform" ? withConform : withServer;
  const failure = way === undefined ? whyNone(buffer) : checked(buffer, () => run(buffer, timeout));
  if (failure !== undefined) noticeLasting(`not formatted: ${firstLine(failure)}`);
}

export function organiseImports(buffer: number, timeout: number): void {
  const range = { start: { line: 0, character: 0 }, end: { line: vim.api.nvim_buf_line_count(buffer), character: 0 } };
  const context = { only: ["source.organizeImports"], diagnostics: [] };
  const parameters = { textDocument: { uri: vim.uri_from_bufnr(buffer) }, range, context };
  for (const client of vim.lsp.get_clients({ bufnr: buffer, method: "textDocument/codeAction" })) {
    const ask = (method: string, body: object): unknown => client.request_sync(method, body, timeout, buffer)?.result;
    let action = (ask("textDocument/codeAction", parameters) as CodeAction[] | undefined)?.[0];
    if (!action) continue;
    if (!action.edit && action.command === undefined)
      action = (ask("codeAction/resolve", action) as CodeAction | undefined) ?? action;
    if (action.edit) vim.lsp.util.apply_workspace_edit(action.edit, client.offset_encoding);
    if (action.command !== undefined)
      ask("workspace/executeCommand", typeof action.command === "string" ? action : action.command);
    return;
  }
}

export function beforeWrite(buffer: number, timeout: number): void {
  if (isBig(buffer) || !vim.bo[buffer]?.modifiable) return;
  const { autoformat, autoimport } = vim.b[buffer] as vim.Variables;
  // From Vimscript these are numbers.
  const on = (value: unknown): boolean => value !== undefined && value !== false && value !== 0;
  if (on(autoimport)) organiseImports(buffer, timeout);
  if (on(autoformat ?? Ice.format_on_save)) format(buffer, timeout, false);
}
