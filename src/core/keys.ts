// The default keys that need no plugin. None takes a key that has a meaning in Vim's normal mode.
import type { KeyEntries } from "../model/keys";
import defer * as buffers from "./buffers";

export function generalKeys(): KeyEntries {
  return {
    black_hole_register: [["n", "x"], "\\", '"_'],
    copy_to_clipboard: [["n", "x"], "<leader>y", '"+y'],
    paste_from_clipboard: [["n", "x"], "<leader>p", '"+p'],
    write_file: ["n", "<leader>w", "<Cmd>write<CR>"],
    quit_window: ["n", "<leader>q", "<Cmd>confirm quit<CR>"],
    close_buffer: ["n", "<leader>bd", () => buffers.close()],
    close_other_buffers: ["n", "<leader>bo", () => buffers.closeOthers()],
    new_buffer: ["n", "<leader>bn", "<Cmd>enew<CR>"],
    trust_this_project: ["n", "<leader>T", "<Cmd>Floe trust<CR>"],
    pick_theme: ["n", "<leader>ut", "<Cmd>Floe theme<CR>"],
    toggle_line_wrap: ["n", "<leader>uw", "<Cmd>setlocal wrap!<CR>"],
  };
}

export function lspKeys(): KeyEntries {
  const hints = (): void => vim.lsp.inlay_hint.enable(!vim.lsp.inlay_hint.is_enabled({ bufnr: 0 }), { bufnr: 0 });
  return {
    go_to_definition: ["n", "<leader>ld", () => vim.lsp.buf.definition()],
    go_to_type_definition: ["n", "<leader>lt", () => vim.lsp.buf.type_definition()],
    go_to_implementation: ["n", "<leader>li", () => vim.lsp.buf.implementation()],
    list_references: ["n", "<leader>lR", () => vim.lsp.buf.references()],
    rename: ["n", "<leader>lr", () => vim.lsp.buf.rename()],
    code_action: [["n", "x"], "<leader>la", () => vim.lsp.buf.code_action()],
    hover_documentation: ["n", "<leader>lh", () => vim.lsp.buf.hover()],
    show_line_diagnostics: ["n", "<leader>le", () => vim.diagnostic.open_float()],
    toggle_inlay_hints: ["n", "<leader>uh", hints],
  };
}
