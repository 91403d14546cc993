import { defineModule, plugin, setupPlugin } from "../../src/api";

export default defineModule({
  description: "A scrollbar that can be dragged, with marks for diagnostics and matches",
  optional: true,
  plugins: {
    scrollview: plugin("dstein64/nvim-scrollview", {
      reads: [],
      evidence: "lua/: it starts no program, and reads no file of a project.",
      event: "VeryLazy",
      opts: { excluded_filetypes: ["NvimTree", "alpha"], signs_on_startup: ["diagnostics", "search"] },
    }),
  },
  // Above the limit it draws a plain bar, without reading the buffer.
  configs: { scrollview: (_, opts) => setupPlugin("scrollview", { byte_limit: Ice.max_file_size, ...opts }) },
});
