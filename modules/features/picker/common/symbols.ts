import { notice, parsers } from "../../../../src/api";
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
