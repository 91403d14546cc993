// What can be done at the cursor in a file: only what the servers and modules that are there can do.
import { buffers, contextMenu, copyText, isInstalled, MenuItem, plan } from "../../../src/api";

const SERVED: [key: string, label: string, method: string, action: () => void][] = [
  ["d", "Go to definition", "definition", () => vim.lsp.buf.definition()],
  ["R", "List references", "references", () => vim.lsp.buf.references()],
  ["r", "Rename", "rename", () => vim.lsp.buf.rename()],
  ["a", "Code action", "codeAction", () => vim.lsp.buf.code_action()],
  ["h", "Documentation", "hover", () => vim.lsp.buf.hover()],
];

export function open(extra: MenuItem[]): void {
  const items: MenuItem[] = [];
  for (const [key, label, method, action] of SERVED) {
    if (vim.lsp.get_clients({ bufnr: 0, method: `textDocument/${method}` }).length > 0)
      items.push({ key, label, action });
  }
  const format = plan().keys.find((key) => key.original === "<leader>lf" && !key.user)?.rhs;
  if (typeof format === "function") items.push({ key: "f", label: "Format", action: format });
  if (isInstalled("telescope"))
    items.push({ key: "w", label: "Search for this word", action: "Telescope grep_string" });
  const path = vim.api.nvim_buf_get_name(0);
  if (path !== "") items.push({ key: "y", label: "Copy the path", action: () => copyText(path, "the path") });
  items.push({ key: "c", label: "Close the buffer", action: () => buffers().close() });
  contextMenu([...items, ...extra]);
}
