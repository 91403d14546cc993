// The default keys that need no plugin. None takes a key that has a meaning in Vim's normal mode, but for `gd`.
import defer * as toast from "../base/toast";
import type { KeyEntries, KeyOptions } from "../model/keys";
import defer * as buffers from "./buffers";
import defer * as copying from "./copying";
import defer * as asking from "./server_keys";

function toggleNumbers(): void {
  const { number, relativenumber } = vim.go;
  const wanted = `${number || !relativenumber ? "number" : ""} ${relativenumber ? "relativenumber" : ""}`;
  vim.cmd(`setlocal ${showsNumbers() ? "nonumber norelativenumber" : wanted}`);
}

const showsNumbers = (): boolean => vim.wo.number || vim.wo.relativenumber;
const showsDiagnostics = (): boolean => vim.diagnostic.is_enabled();
const showsHints = (): boolean => vim.lsp.inlay_hint.is_enabled({ bufnr: 0 });

export function generalKeys(): KeyEntries {
  return {
    black_hole_register: [["n", "x"], "\\", '"_'],
    copy_to_clipboard: [["n", "x"], "<leader>y", () => copying.throughClipboard("y"), { expr: true }],
    paste_from_clipboard: [["n", "x"], "<leader>p", () => copying.throughClipboard("p"), { expr: true }],
    write_file: ["n", "<leader>w", "<Cmd>write<CR>", { within: "file" }],
    quit_window: ["n", "<leader>q", "<Cmd>confirm quit<CR>", { within: "any" }],
    close_buffer: ["n", "<leader>bd", () => buffers.close()],
    close_other_buffers: ["n", "<leader>bo", () => buffers.closeOthers(), { within: "main" }],
    new_buffer: ["n", "<leader>bn", "<Cmd>enew<CR>", { within: "main" }],
    move_or_rename_file: ["n", "<leader>br", "<Cmd>Floe rename<CR>", { within: "file", yields: true }],
    trust_this_project: ["n", "<leader>T", "<Cmd>Floe trust<CR>"],
    history_of_notices: ["n", "<leader>on", () => toast.showHistory(), { yields: true }],
    pick_theme: ["n", "<leader>ut", "<Cmd>Floe theme<CR>"],
    toggle_line_wrap: ["n", "<leader>uw", "<Cmd>setlocal wrap!<CR>", { within: "any", state: () => vim.wo.wrap }],
    toggle_line_numbers: ["n", "<leader>un", toggleNumbers, { within: "any", state: showsNumbers, yields: true }],
    toggle_diagnostics: [
      "n",
      "<leader>ud",
      () => vim.diagnostic.enable(!showsDiagnostics()),
      { state: showsDiagnostics, yields: true },
    ],
  };
}

export function lspKeys(): KeyEntries {
  const ask = (request: asking.Request) => (): void => asking.ask(request);
  const hints = (): void => vim.lsp.inlay_hint.enable(!showsHints(), { bufnr: 0 });
  const yielding = (desc?: string): KeyOptions => ({ yields: true, desc });
  return {
    go_to_definition: ["n", "<leader>ld", ask("definition")],
    go_to_type_definition: ["n", "<leader>lt", ask("typeDefinition")],
    go_to_implementation: ["n", "<leader>li", ask("implementation")],
    list_references: ["n", "<leader>lR", ask("references")],
    list_incoming_calls: ["n", "<leader>lc", ask("incomingCalls"), yielding()],
    list_outgoing_calls: ["n", "<leader>lC", ask("outgoingCalls"), yielding()],
    rename: ["n", "<leader>lr", ask("rename")],
    code_action: [["n", "x"], "<leader>la", ask("codeAction")],
    hover_documentation: ["n", "<leader>lh", ask("hover")],
    show_line_diagnostics: ["n", "<leader>le", () => vim.diagnostic.open_float()],
    toggle_inlay_hints: ["n", "<leader>uh", hints, { state: showsHints }],
    gd: ["n", "gd", () => asking.definitionOrSearch(), yielding("go to definition")],
    grr: ["n", "grr", ask("references"), yielding("list references")],
    gri: ["n", "gri", ask("implementation"), yielding("go to implementation")],
    grt: ["n", "grt", ask("typeDefinition"), yielding("go to type definition")],
  };
}
