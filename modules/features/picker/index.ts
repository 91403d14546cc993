import { bind, Bind, defineModule, Rhs } from "../../../src/api";
import defer * as reference from "./reference";
import defer * as stock from "./stock";
import defer * as telescope from "./telescope";

function pick(lhs: string, picker: string, name: string, fallback?: Rhs): Bind {
  return bind(lhs, `<Cmd>Telescope ${picker}<CR>`, name, { fallback });
}

export default defineModule({
  description: "Find files, text, buffers and help with telescope",
  plugins: {
    telescope: {
      1: "nvim-telescope/telescope.nvim",
      dependencies: ["nvim-lua/plenary.nvim"],
      cmd: "Telescope",
      opts: {
        defaults: {
          sorting_strategy: "ascending",
          dynamic_preview_title: true,
          layout_config: { prompt_position: "top", horizontal: { preview_cutoff: 80, preview_width: 0.55 } },
        },
        pickers: {},
        extensions: {},
      },
    },
  },
  configs: { telescope: (_, opts) => telescope.setup(opts) },
  actions: { previews: { plugins: "telescope", action: () => telescope.guardPreviews() } },
  binds: [
    bind("<leader>?", () => reference.open(), "Help, commands, keys and options"),
    bind(
      "<leader>f",
      [
        pick("f", "find_files", "Files", () => stock.find()),
        pick("g", "live_grep", "Grep", () => stock.grep()),
        pick("b", "buffers", "Buffers", ":buffer "),
        pick("h", "help_tags", "Help", ":help "),
        pick("r", "oldfiles", "Recent files", "<Cmd>browse oldfiles<CR>"),
        pick("w", "grep_string", "Word under the cursor"),
        pick("k", "keymaps", "Keys"),
        pick("d", "diagnostics", "Diagnostics"),
        pick("s", "lsp_document_symbols", "Symbols"),
        pick(".", "resume", "Resume the last search"),
      ],
      "+find",
      { needs: "telescope" },
    ),
  ],
});
