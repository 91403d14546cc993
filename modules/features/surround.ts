import { bind, defineModule, plan, plugin } from "../../src/api";

const key = (lhs: string, action: string, name: string, mode = "n") =>
  bind(lhs, `<Plug>(nvim-surround-${action})`, name, { needs: "surround", mode, within: "text" });

export default defineModule({
  description: "Add, change and delete surrounding pairs",
  role: "surround",
  provider: "nvim-surround",
  rivals: "vim-surround vim-sandwich surround.nvim",
  hosts: ["nvim", "vscode"],
  plugins: {
    surround: plugin("kylechui/nvim-surround", {
      lazy: true,
      // Floe sets the keys, so that they can be remapped. A spec of the user's gets the plugin's own too.
      init: () => plan().allPlugins.surround?.theirs || (vim.g.nvim_surround_no_mappings = true),
      opts: {},
      reads: [],
      evidence: "lua/: it starts no program, and reads no file of a project.",
    }),
  },
  binds: [
    key("ys", "normal", "Surround a motion"),
    key("yss", "normal-cur", "Surround the line"),
    key("ds", "delete", "Delete a surrounding pair"),
    key("cs", "change", "Change a surrounding pair"),
    key("gs", "visual", "Surround the selection", "x"),
  ],
});
