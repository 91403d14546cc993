import { listen, notice, parsers } from "../../../src/api";
import { builtin } from "./parts";

function hasLocals(buffer: number): boolean {
  const language = vim.treesitter.language.get_lang(vim.bo[buffer]?.filetype ?? "");
  return language !== undefined && parsers.provideQuery(language, "locals");
}

/** `:Telescope treesitter` needs a query that Neovim's own parsers come without. */
export function provideLocals(): void {
  const provide = (buffer: number): unknown => vim.b[buffer]?.ts_highlight === true && hasLocals(buffer);
  for (const buffer of vim.api.nvim_list_bufs()) provide(buffer);
  listen(vim.api.nvim_create_augroup("floe.picker", {}), ["FileType", "CmdlineEnter"], ({ buf }) => provide(buf));
}

const isServed = (method: string): boolean => vim.lsp.get_clients({ bufnr: 0, method }).length > 0;

export function ofFile(): void {
  if (isServed("textDocument/documentSymbol")) builtin("lsp_document_symbols");
  else if (hasLocals(0)) builtin("treesitter");
  else notice("No server here, and no parser that knows this file's symbols");
}

export function ofWorkspace(): void {
  if (isServed("workspace/symbol")) builtin("lsp_dynamic_workspace_symbols");
  else notice("No server here that knows the workspace's symbols");
}
