import { bind, defineModule, Dict, patch, plugin, setupPlugin, use, windows } from "../../src/api";

function plainIcons(): object {
  const kinds: Dict<string> = {};
  for (const [kind] of pairs(use<{ SymbolKind: Dict<unknown> }>("vim.lsp.protocol").SymbolKind)) {
    if (typeof kind === "string") kinds[kind] = "";
  }
  return { icons: { indent: { fold_open: "▾ ", fold_closed: "▸ " }, folder_closed: "", folder_open: "", kinds } };
}

interface View {
  jump: (this: void, view: { main?: (this: void) => object }, ...rest: unknown[]) => unknown;
}

function useFileWindow(): void {
  patch<View>("trouble: jump", "trouble.view", "jump", (jump) => (view, ...rest) => {
    view.main = () => ({ win: windows.forFile() });
    const [ok, item] = pcall(jump, view, ...rest);
    view.main = undefined;
    return ok ? item : error(item, 0);
  });
}

export default defineModule({
  description: "Lists of diagnostics and quickfix entries",
  plugins: {
    // Its warning about an empty list has two lines, and so asks for Enter.
    trouble: plugin("folke/trouble.nvim", {
      reads: [],
      evidence: "lua/: it starts no program, and evaluates only the arguments of its command.",
      cmd: "Trouble",
      opts: { warn_no_results: false, open_no_results: true },
    }),
  },
  configs: { trouble: (_, opts) => setupPlugin("trouble", opts, plainIcons) },
  actions: { window: { plugins: "trouble", action: useFileWindow } },
  binds: bind(
    "<leader>x",
    [
      bind("x", "<Cmd>Trouble diagnostics toggle<CR>", "Diagnostics", { fallback: () => vim.diagnostic.setqflist() }),
      bind("b", "<Cmd>Trouble diagnostics toggle filter.buf=0<CR>", "Diagnostics of this buffer"),
      bind("q", "<Cmd>Trouble qflist toggle<CR>", "Quickfix list", { fallback: "<Cmd>copen<CR>" }),
    ],
    "+lists",
    { needs: "trouble" },
  ),
});
