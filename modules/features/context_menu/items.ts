// What can be done at the cursor in a file: only what the servers and modules that are there can do.
import { canPick, contextMenu, copyText, MenuItem, pick, plan, servers, windows } from "../../../src/api";

const SERVED = [
  ["d", "Go to definition", "definition"],
  ["R", "List references", "references"],
  ["r", "Rename", "rename"],
  ["a", "Code action", "codeAction"],
  ["h", "Documentation", "hover"],
] as const;

export function open(extra: MenuItem[]): void {
  const items: MenuItem[] = [];
  for (const [key, label, method] of SERVED) {
    if (vim.lsp.get_clients({ bufnr: 0, method: `textDocument/${method}` }).length > 0)
      items.push({ key, label, action: () => servers.ask(method) });
  }
  const format = plan().keys.find((key) => key.original === "<leader>lf" && !key.user)?.rhs;
  if (typeof format === "function") items.push({ key: "f", label: "Format", action: format });
  if (canPick()) items.push({ key: "w", label: "Search for this word", action: () => pick("word") });
  const path = vim.api.nvim_buf_get_name(0);
  if (path !== "") items.push({ key: "y", label: "Copy the path", action: () => copyText(path, "the path") });
  items.push({ key: "c", label: "Close the buffer", action: () => windows.closeBuffer() });
  contextMenu([...items, ...extra]);
}
