import { autocmd, defineModule, plugin } from "../../src/api";

/** Its backdrop covers the screen, and would take 'winborder'. */
function unframe(buffer: number): void {
  for (const window of vim.fn.win_findbuf(buffer)) vim.api.nvim_win_set_config(window, { border: "none" });
}

export default defineModule({
  description: "lazy.nvim, the default plugin manager",
  hosts: ["nvim", "vscode"],
  plugins: {
    lazy: plugin("folke/lazy.nvim", {
      reads: [],
      evidence: "core/plugin.lua: it looks for a .lazy.lua only under `local_spec`, which Floe turns off.",
      lazy: true,
      enabled: () => Ice.manager === "lazy",
    }),
  },
  autocmds: [autocmd("FileType", ({ buf }) => unframe(buf), { pattern: "lazy_backdrop" })],
});
