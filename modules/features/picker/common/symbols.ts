import { notice, parsers, Place } from "../../../../src/api";
import type { Source } from "./backend";

/** A parser's list of symbols needs a query that Neovim's own parsers come without. */
export function hasLocals(buffer: number): boolean {
  const language = vim.treesitter.language.get_lang(vim.bo[buffer]?.filetype ?? "");
  return language !== undefined && parsers.provideQuery(language, "locals");
}

/** A server's symbols, or else the parser's. If there are neither, it says so. */
export function sourceOfSymbols(list: "symbols" | "workspace_symbols"): Source | undefined {
  const method = list === "symbols" ? "textDocument/documentSymbol" : "workspace/symbol";
  if (vim.lsp.get_clients({ bufnr: 0, method }).length > 0) return list;
  if (list === "workspace_symbols") notice("No server here that knows the workspace's symbols");
  else if (hasLocals(0)) return "parsed_symbols";
  else notice("No server here, and no parser that knows this file's symbols");
  return undefined;
}

interface Query {
  captures: string[];
  iter_captures(this: Query, root: unknown, buffer: number): LuaIterable<LuaMultiReturn<[number, Node]>>;
}

interface Node {
  start(this: Node): LuaMultiReturn<[row: number, column: number]>;
}

interface Parser {
  lang(this: Parser): string;
  parse(this: Parser): { root(this: object): unknown }[];
}

/** What the parser knows to be defined in the current buffer, once `hasLocals` has said so. */
export function definitions(): Place[] {
  const parser = vim.treesitter.get_parser(0) as unknown as Parser;
  const query = vim.treesitter.query.get(parser.lang(), "locals") as unknown as Query;
  const [filename, found] = [vim.api.nvim_buf_get_name(0), [] as Place[]];
  for (const [id, node] of query.iter_captures(parser.parse()[0]?.root(), 0)) {
    if (!vim.startswith(query.captures[id - 1] ?? "", "local.definition")) continue;
    const [row, column] = node.start();
    found.push({ filename, lnum: row + 1, col: column + 1, text: vim.fn.getline(row + 1) as string });
  }
  return found;
}
