// Where the symbol under the cursor is used in its file: by its server, or else as the same word.
import { texts } from "../../../src/api";

/** Rows and bytes count from 0. `kind` is the protocol's: text, read or write. */
export interface Use {
  row: number;
  from: number;
  to: number;
  kind: number;
}

type Position = { line: number; character: number };
type Highlight = { range: { start: Position; end: Position }; kind?: number };

const METHOD = "textDocument/documentHighlight";
const NO_SYMBOLS = ["^keyword", "^comment", "^string", "^number", "^boolean", "^statement", "^preproc", "^markup"];

const lineAt = (row: number): string => vim.api.nvim_buf_get_lines(0, row, row + 1, false)[0] ?? "";

export function server(): vim.lsp.Client | undefined {
  return _G.package.loaded["vim.lsp"] === undefined ? undefined : vim.lsp.get_clients({ bufnr: 0, method: METHOD })[0];
}

function usesIn(answer: unknown, encoding: string): Use[] {
  const uses = (typeof answer === "object" ? (answer as Highlight[]) : []).map(({ range: { start, end }, kind }) => {
    const line = lineAt(start.line);
    const byte = ({ character }: Position): number => vim.str_byteindex(line, encoding, character, false);
    return { row: start.line, from: byte(start), to: end.line > start.line ? line.length : byte(end), kind: kind ?? 1 };
  });
  table.sort(uses, (a, b) => (a.row === b.row ? a.from < b.from : a.row < b.row));
  return uses;
}

const question = (client: vim.lsp.Client): object => vim.lsp.util.make_position_params(0, client.offset_encoding);

const moment = (): string =>
  `${vim.api.nvim_get_current_buf()} ${vim.b.changedtick} ${vim.fn.line(".")} ${vim.fn.col(".")}`;

/** An answer that comes after the cursor has moved, or the text has changed, is dropped. */
export function ask(client: vim.lsp.Client, done: (uses: Use[]) => void): void {
  const asked = moment();
  const take = (_: unknown, answer: unknown): unknown =>
    asked === moment() && done(usesIn(answer, client.offset_encoding));
  client.request(METHOD, question(client), take, 0);
}

export const askNow = (client: vim.lsp.Client): Use[] =>
  usesIn(client.request_sync(METHOD, question(client), 1000, 0)?.result, client.offset_encoding);

/** The whole words, in these rows, that are the one under the cursor. */
export function sameWords(first: number, last: number): Use[] {
  const word = vim.fn.matchstr(vim.api.nvim_get_current_line(), "\\k*\\%.c\\k\\+");
  if (word === "") return [];
  const pattern = `\\C\\V\\<${vim.fn.escape(word, "\\")}\\>`;
  const found = vim.fn.matchbufline("%", pattern, first + 1, last + 1) as unknown as {
    lnum: number;
    byteidx: number;
  }[];
  return found.map(({ lnum, byteidx }) => ({ row: lnum - 1, from: byteidx, to: byteidx + word.length, kind: 1 }));
}

/** Whether the highlighting takes a place for code, and for more than a keyword or a literal. */
export function isName(row: number, column: number): boolean {
  const kinds =
    vim.b.ts_highlight === true
      ? vim.treesitter.get_captures_at_pos(0, row, column).map(({ capture }) => capture)
      : (vim.fn.synstack(row + 1, column + 1) as number[])
          .flatMap((id) => [id, vim.fn.synIDtrans(id)])
          .map((id) => string.lower(vim.fn.synIDattr(id, "name")));
  return !kinds.some((kind) => texts.matchesAny(kind, NO_SYMBOLS));
}
