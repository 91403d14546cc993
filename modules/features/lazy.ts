import { defineModule } from "../../src/api";

/** Its backdrop covers the screen, and would take 'winborder'. */
function unframe(buffer: number): void {
  for (const window of vim.fn.win_findbuf(buffer)) vim.api.nvim_win_set_config(window, { border: "none" });
}

export default defineModule({
  description: "lazy.nvim, the default plugin manager",
  hosts: ["nvim", "vscode"],
  plugins: {
    lazy: {
      1: "folke/lazy.nvim",
      reads: [],
      evidence: "core/plugin.lua: it looks for a .lazy.lua only under `local_spec`, which Floe turns off.",
      lazy: true,
      enabled: () => Ice.manager === "lazy",
    },
  },
  autocmds: [{ 1: "FileType", 2: "lazy_backdrop", 3: ({ buf }) => unframe(buf) }],
});
