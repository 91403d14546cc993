import { defineModule, isBig, plugin, setupPlugin } from "../../src/api";

export default defineModule({
  description: "Closes brackets and quotes as you type",
  role: "pairs",
  provider: "nvim-autopairs",
  rivals:
    "mini.pairs mini.nvim:pairs ultimate-autopair.nvim autoclose.nvim blink.pairs auto-pairs delimitMate lexima.vim pear-tree",
  plugins: {
    "nvim-autopairs": plugin("windwp/nvim-autopairs", {
      event: "VeryLazy",
      reads: [],
      evidence: "lua/: it starts no program, and reads no file of a project.",
      opts: { enabled: (buffer: number) => !isBig(buffer) },
    }),
  },
  configs: {
    // Enter may be the user's, or the completion menu's, which hands it on.
    "nvim-autopairs": (_, opts) =>
      setupPlugin("nvim-autopairs", { ...opts, map_cr: vim.fn.maparg("<CR>", "i") === "" && opts.map_cr !== false }),
  },
});
