import { bind, Bind, defineModule, Rhs } from "../../src/api";

const telescope = () => require("../support/telescope") as typeof import("../support/telescope");
const stock = () => require("../support/stock_picker") as typeof import("../support/stock_picker");
const reference = () => require("../support/reference") as typeof import("../support/reference");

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
  configs: { telescope: (_, opts) => telescope().setup(opts) },
  actions: { previews: { plugins: "telescope", action: () => telescope().guardPreviews() } },
  binds: [
    bind("<leader>?", () => reference().open(), "Help, commands, keys and options"),
    bind(
      "<leader>f",
      [
        pick("f", "find_files", "Files", () => stock().find()),
        pick("g", "live_grep", "Grep", () => stock().grep()),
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
