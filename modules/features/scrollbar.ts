import { defineModule, plugin, role, setupPlugin, tables } from "../../src/api";

export default defineModule({
  description: "A scrollbar that can be dragged, with marks for diagnostics and matches",
  optional: true,
  plugins: {
    scrollview: plugin("dstein64/nvim-scrollview", {
      reads: [],
      evidence: "lua/: it starts no program, and reads no file of a project.",
      event: "VeryLazy",
      opts: { excluded_filetypes: ["alpha"], signs_on_startup: ["diagnostics", "search"] },
    }),
  },
  configs: {
    scrollview(_, opts) {
      const excluded = [
        ...tables.toList(opts.excluded_filetypes as string[]),
        ...tables.toList(role("tree")?.filetype),
      ];
      // Above the limit it draws a plain bar, without reading the buffer.
      setupPlugin("scrollview", { byte_limit: Ice.max_file_size, ...opts, excluded_filetypes: excluded });
    },
  },
});
