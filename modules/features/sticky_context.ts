import { bind, defineModule, isBig, isLoaded, plugin, use } from "../../src/api";

const context = () => use<{ toggle(this: void): void; enabled(this: void): boolean }>("treesitter-context");

export default defineModule({
  description: "Keeps the first lines of the enclosing function and class at the top of the window",
  optional: true,
  plugins: {
    "treesitter-context": plugin("nvim-treesitter/nvim-treesitter-context", {
      reads: [],
      evidence: "lua/: it starts no program, and reads no file of a project.",
      event: "VeryLazy",
      cmd: "TSContext",
      opts: {
        max_lines: 3,
        multiline_threshold: 1,
        min_window_height: 12,
        on_attach: (buffer: number) => !isBig(buffer),
      },
    }),
  },
  binds: () =>
    bind("<leader>uk", () => context().toggle(), "Toggle the sticky context", {
      needs: "treesitter-context",
      state: () => isLoaded("treesitter-context") && context().enabled(),
      yields: true,
    }),
});
