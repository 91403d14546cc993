import { bind, defineModule, plugin } from "../../src/api";

const TOGGLE = "<Cmd>execute v:count . 'ToggleTerm'<CR>";

export default defineModule({
  description: "Terminals that keep running while they are hidden; a count picks one",
  role: "terminal",
  provider: "toggleterm",
  rivals: "vim-floaterm FTerm.nvim nvterm floaterm neoterm",
  steps_aside: true,
  plugins: {
    toggleterm: plugin("akinsho/toggleterm.nvim", {
      reads: [],
      evidence: "terminal.lua: it starts your shell when you ask, and reads no file of a project.",
      cmd: ["ToggleTerm", "TermExec", "TermSelect"],
      opts: { size: 14, shade_terminals: false, persist_mode: false, float_opts: { border: "rounded" } },
    }),
  },
  binds: () => [
    bind("<A-t>", TOGGLE, "Toggle the terminal", {
      needs: "toggleterm",
      mode: ["n", "t"],
      within: "window",
      yields: true,
    }),
    bind("<leader>ot", TOGGLE, "Terminal", { needs: "toggleterm", yields: true }),
  ],
});
