// Formats a buffer with conform, or with its language server. Whatever goes wrong, the text stays and a notice says so.
import { use } from "../api";
import { isBig } from "../core/big_files";
import { load } from "../manager/registry";
import { state } from "../state";
import { notice } from "../ui/notice";
import { Dict, entries } from "../util/table";
import { firstLine, matches } from "../util/text";
import { findTool, formatterNeed, request } from "./tools";

interface Conform {
  format(this: void, options: object, done: (this: void, failure?: string) => void): void;
  list_formatters_to_run(this: void, buffer: number): LuaMultiReturn<[{ name: string }[], boolean]>;
}

interface Runner {
  apply_format(this: void, buffer: number, before: string[], after: string[], ...rest: unknown[]): unknown;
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
      formatters[name] = (buffer) => ({ command: findTool(bin, vim.api.nvim_buf_get_name(buffer)) });
    }
  }
  return { formatters_by_ft: byFiletype, formatters };
}

/** Asks for the buffer's formatters that are missing. */
export function provide(buffer: number): void {
  if (!vim.api.nvim_buf_is_loaded(buffer)) return;
  for (const tool of state.plan.formatters[vim.bo[buffer]?.filetype ?? ""] ?? []) {
    if (findTool(tool.bin, vim.api.nvim_buf_get_name(buffer)) === undefined) request(formatterNeed(tool));
  }
}

const isBlank = (lines: string[]): boolean => !lines.some((line) => matches(line, "%S"));

function withConform(buffer: number, timeout: number): string | undefined {
  const runner = use<Runner>("conform.runner");
  const { apply_format: applyFormat } = runner;
  let failure: string | undefined;
  // conform discards empty output too, but tells only its log.
  runner.apply_format = (target, before, after, ...rest) => {
    if (isBlank(after) && !isBlank(before)) failure = "the formatter printed nothing";
    return applyFormat(target, before, after, ...rest);
  };
  const options = { bufnr: buffer, timeout_ms: timeout, quiet: true };
  const [ok, thrown] = pcall(use<Conform>("conform").format, options, (message) => (failure ??= message));
  runner.apply_format = applyFormat;
  return ok ? failure : thrown;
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
  const wanted = state.plan.formatters[vim.bo[buffer]?.filetype ?? ""]?.[0];
  let failure: string | undefined;
  if (way === "conform") failure = withConform(buffer, timeout);
  else if (way === "server") vim.lsp.buf.format({ bufnr: buffer, timeout_ms: timeout });
  else if (asked)
    failure = wanted ? `${wanted.bin} or conform is missing; see :Floe doctor` : "this buffer has no formatter";
  if (failure !== undefined) notice(`not formatted: ${firstLine(failure)}`, "warn");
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
