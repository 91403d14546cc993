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
    // The file has become shorter since the entry was made.
    if (!ok && tostring(item).includes("Invalid cursor line")) return vim.cmd("normal! G");
    return ok ? item : error(item, 0);
  });
}

type Mount = (this: void, window: object, options: object) => void;

function floatWithoutRoom(): void {
  const over = { relative: "editor", size: { width: 1, height: 1 }, position: [0, 0] };
  type Window = Record<"mount_split" | "mount_float", Mount>;
  patch<Window>("trouble: mount_split", "trouble.view.window", "mount_split", (split) => (window, options) => {
    // It ignores all events meanwhile, and an error leaves it so.
    const { eventignore } = vim.o;
    if (pcall(split, window, options)[0]) return;
    vim.o.eventignore = eventignore;
    use<Window>("trouble.view.window").mount_float(window, over);
  });
}

function followOnlyDrawn(): void {
  type Shown = { win: { buf?: number }; renderer: { _locations: object } };
  patch<{ follow: (this: void, view: Shown) => unknown }>(
    "trouble: follow",
    "trouble.view",
    "follow",
    (follow) => (view) => {
      const { buf } = view.win;
      const lines = buf !== undefined && vim.api.nvim_buf_is_valid(buf) ? vim.api.nvim_buf_line_count(buf) : 0;
      return lines >= table.maxn(view.renderer._locations) && follow(view);
    },
  );
}

export default defineModule({
  description: "Lists of diagnostics and quickfix entries",
  plugins: {
    // Its warning about an empty list has two lines, and so asks for Enter.
    trouble: plugin("folke/trouble.nvim", {
      reads: [],
      evidence: "lua/: it starts no program, and evaluates only the arguments of its command.",
      cmd: "Trouble",
      // Its key `i` prints an entry's Lua table, which asks for Enter too.
      opts: { warn_no_results: false, open_no_results: true, keys: { i: false } },
    }),
  },
  configs: { trouble: (_, opts) => setupPlugin("trouble", opts, plainIcons) },
  actions: {
    window: { plugins: "trouble", action: useFileWindow },
    room: { plugins: "trouble", action: floatWithoutRoom },
    follow: { plugins: "trouble", action: followOnlyDrawn },
  },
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
