import { bind, defineModule, plugin, setupPlugin } from "../../src/api";

export default defineModule({
  description: "The symbols of the file at the side, from its server or its parser",
  optional: true,
  plugins: {
    aerial: plugin("stevearc/aerial.nvim", {
      reads: [],
      evidence: "lua/: it starts no program, and reads no file of a project.",
      cmd: ["AerialToggle", "AerialOpen", "AerialNavToggle"],
      opts: { backends: ["lsp", "treesitter", "markdown", "man"], layout: { min_width: 28 }, show_guides: true },
    }),
  },
  configs: {
    aerial: (_, opts) => setupPlugin("aerial", { nerd_font: Ice.icons, disable_max_size: Ice.max_file_size, ...opts }),
  },
  binds: bind("<leader>oo", "<Cmd>AerialToggle<CR>", "Outline", { needs: "aerial", within: "main" }),
});
