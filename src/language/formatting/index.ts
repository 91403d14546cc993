// Formats a buffer with conform, or with its language server. Whatever goes wrong, the text stays and a notice says so.
import { noticeLasting } from "../../base/lasting_notice";
import { state } from "../../base/state";
import { Dict, entries } from "../../base/table";
import { firstLine } from "../../base/text";
import { isBig } from "../../core/big_files";
import { load, use } from "../../manager/registry";
import type { PlannedTool } from "../../model/plan";
import { candidates, choicesFor, toolsFor } from "../choice";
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
  kind?: string;
  disabled?: object;
  edit?: object;
  command?: string | { command: string; arguments?: unknown[] };
}

/** conform's options for the plan's formatters, each run from the project, PATH or mason. */
export function conformOptions(): object {
  const byFiletype: Dict<string[] | ((buffer: number) => string[])> = {};
  const formatters: Dict<(buffer: number) => object> = {};
  const names = (tools: PlannedTool[]): string[] => tools.map(({ name }) => name);
  for (const [filetype, usual] of entries(state.plan.formatters)) {
    const all = candidates("formatters", filetype);
    const fixed =
      all.length === usual.length && !usual.some(({ name }) => state.plan.tools[name]?.only_if_asked === true);
    const chosen = (buffer: number) =>
      choicesFor("formatters", filetype, vim.api.nvim_buf_get_name(buffer)).filter(({ runs }) => runs);
    byFiletype[filetype] = fixed ? names(usual) : (buffer) => chosen(buffer).map(({ tool }) => tool.name);
    for (const { name, bin } of all) {
      // Some of conform's definitions work out their arguments for another program than the one that was found.
      const args = state.plan.tools[name]?.args;
      const whole = args && { args, stdin: true, inherit: false };
      formatters[name] = (buffer) => ({ ...whole, command: findTool(bin, vim.api.nvim_buf_get_name(buffer)) ?? bin });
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
  for (const tool of candidates("formatters", vim.bo[buffer]?.filetype ?? "")) {
    if (state.plan.tools[tool.name]?.if_installed && findTool(tool.bin, file) === undefined)
      request(formatterNeed(tool));
  }
  for (const tool of toolsFor("formatters", buffer)) {
    const program = findTool(tool.bin, file);
    if (program === undefined) request(formatterNeed(tool));
    else clear(tool.name, file, program);
  }
}

/** The first and the last, counted from 1. */
type Lines = [number, number];

function rangeOf(buffer: number, lines?: Lines): object | undefined {
  if (!lines) return undefined;
  const [text = ""] = vim.api.nvim_buf_get_lines(buffer, lines[1] - 1, lines[1], false);
  return { start: [lines[0], 0], end: [lines[1], text.length] };
}

function withConform(buffer: number, timeout: number, lines?: Lines): string | undefined {
  let failure: string | undefined;
  const options = { bufnr: buffer, timeout_ms: timeout, quiet: true, range: rangeOf(buffer, lines) };
  const [ok, thrown] = pcall(use<Conform>("conform").format, options, (message) => (failure ??= message));
  return ok ? failure : thrown;
}

function withServer(buffer: number, timeout: number, lines?: Lines): undefined {
  vim.lsp.buf.format({ bufnr: buffer, timeout_ms: timeout, range: rangeOf(buffer, lines) });
  return undefined;
}

function takesRanges(buffer: number, way: "conform" | "server"): boolean {
  if (way === "conform" && use<Conform>("conform").list_formatters_to_run(buffer)[0].length > 0) return true;
  return vim.lsp.get_clients({ bufnr: buffer, method: "textDocument/rangeFormatting" }).length > 0;
}

/** For a server that formats only whole files, as gopls does: takes back what it has changed outside these lines. */
function confine(buffer: number, before: string[], [first, last]: Lines): void {
  const whole = (lines: string[]): string => `${table.concat(lines, "\n")}\n`;
  const now = vim.api.nvim_buf_get_lines(buffer, 0, -1, false);
  const hunks = vim.text.diff(whole(before), whole(now), { result_type: "indices" });
  for (const [from, size, to, length] of hunks.reverse()) {
    const [old, at] = [size === 0 ? from : from - 1, length === 0 ? to : to - 1];
    if (size === length) {
      for (const step of $range(0, size - 1))
        if (from + step < first || from + step > last)
          vim.api.nvim_buf_set_lines(buffer, at + step, at + step + 1, false, [before[old + step] as string]);
    } else if (old >= last || old + size < first)
      vim.api.nvim_buf_set_lines(buffer, at, at + length, false, before.slice(old, old + size));
  }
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
  const [wanted] = toolsFor("formatters", buffer);
  if (!wanted) return "this buffer has no formatter";
  if (load("conform", "format") && use<Conform>("conform").get_formatter_config(wanted.name, buffer)[0]?.floe_waits)
    return `${wanted.name} would run this project's code; :Floe trust allows it`;
  return `${wanted.bin} or conform is missing; see :Floe doctor`;
}

export function canFormat(buffer: number): "conform" | "server" | undefined {
  if (load("conform", "format")) {
    const [formatters, server] = use<Conform>("conform").list_formatters_to_run(buffer);
    // A server's own style would fight the formatter that the project asks for.
    const asked = choicesFor("formatters", vim.bo[buffer]?.filetype ?? "", vim.api.nvim_buf_get_name(buffer)).some(
      (each) => each.asked === true,
    );
    return formatters.length > 0 || (server && !asked) ? "conform" : undefined;
  }
  return vim.lsp.get_clients({ bufnr: buffer, method: "textDocument/formatting" }).length > 0 ? "server" : undefined;
}

/** Formats a buffer. `asked` is false on save, where a buffer with no formatter is no news. `lines` are the first and the last to format. */
export function format(buffer: number, timeout: number, asked = true, lines?: [number, number]): void {
  const way = canFormat(buffer);
  if (way === undefined && !asked) return;
  const run = way === "conform" ? withConform : withServer;
  const before =
    lines && way !== undefined && !takesRanges(buffer, way)
      ? vim.api.nvim_buf_get_lines(buffer, 0, -1, false)
      : undefined;
  const failure =
    way === undefined ? whyNone(buffer) : checked(buffer, () => run(buffer, timeout, before ? undefined : lines));
  if (before && lines) confine(buffer, before, lines);
  if (failure !== undefined) noticeLasting(`not formatted: ${firstLine(failure)}`);
}

/** Applies a server's first action of a kind to the whole buffer. Returns whether it had one. */
function applyAction(client: vim.lsp.Client, kind: string, buffer: number, timeout: number): boolean {
  const last = vim.api.nvim_buf_line_count(buffer) - 1;
  const width = vim.fn.strutf16len(vim.api.nvim_buf_get_lines(buffer, last, last + 1, false)[0] ?? "");
  const range = { start: { line: 0, character: 0 }, end: { line: last, character: width } };
  const parameters = {
    textDocument: { uri: vim.uri_from_bufnr(buffer) },
    range,
    context: { only: [kind], diagnostics: [] },
  };
  const ask = (method: string, body: object): unknown => client.request_sync(method, body, timeout, buffer)?.result;
  const offered = ask("textDocument/codeAction", parameters) as CodeAction[] | undefined;
  let action = offered?.find((each) => vim.startswith(each.kind ?? kind, kind) && each.disabled === undefined);
  if (!action) return false;
  if (!action.edit && action.command === undefined)
    action = (ask("codeAction/resolve", action) as CodeAction | undefined) ?? action;
  if (action.edit) vim.lsp.util.apply_workspace_edit(action.edit, client.offset_encoding);
  if (action.command !== undefined)
    ask("workspace/executeCommand", typeof action.command === "string" ? action : action.command);
  return true;
}

const acting = (buffer: number) => vim.lsp.get_clients({ bufnr: buffer, method: "textDocument/codeAction" });

/** Organises imports, and returns whether a server had anything to offer. One that the project asks for has its own order, and comes first. */
export function organiseImports(buffer: number, timeout: number): boolean {
  const isExtra = ({ name }: vim.lsp.Client): boolean =>
    state.plan.servers.some(
      ({ key, entry }) => (entry.server ?? key) === name && (entry.extra ?? entry.only_if_asked) === true,
    );
  const clients = acting(buffer);
  return [...clients.filter((client) => isExtra(client)), ...clients.filter((client) => !isExtra(client))].some(
    (client) => applyAction(client, "source.organizeImports", buffer, timeout),
  );
}

/** In milliseconds. */
const FIXING = 10000;

/** A task: has each server apply the fixes that it holds to be safe. */
export function fixAll({ buffer }: { buffer: number }): string | undefined {
  const tick = vim.api.nvim_buf_get_changedtick(buffer);
  for (const client of acting(buffer)) applyAction(client, "source.fixAll", buffer, FIXING);
  if (acting(buffer).length === 0) return "no server that has fixes is attached; see :Floe why";
  return vim.api.nvim_buf_get_changedtick(buffer) === tick ? "no server here has a safe fix" : undefined;
}

/** Formats, and organises imports, where that is asked for on save. */
export function beforeWrite(buffer: number, timeout: number): void {
  if (isBig(buffer) || !vim.bo[buffer]?.modifiable) return;
  const { autoformat, autoimport } = vim.b[buffer] as vim.Variables;
  // From Vimscript these are numbers.
  const on = (value: unknown): boolean => value !== undefined && value !== false && value !== 0;
  if (on(autoimport)) organiseImports(buffer, timeout);
  if (on(autoformat ?? Ice.format_on_save)) format(buffer, timeout, false);
}
