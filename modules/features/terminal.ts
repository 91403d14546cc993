import { bind, defineModule, notice, patch, plugin, use } from "../../src/api";

const TOGGLE = "<Cmd>execute v:count . 'ToggleTerm'<CR>";

interface Terminals {
  Terminal: { set_mode: (this: void, terminal: { bufnr?: number }, mode: string) => void };
  mode: { INSERT: string };
}

function insertOnlyThere(): void {
  const { Terminal, mode } = use<Terminals>("toggleterm.terminal");
  patch("toggleterm: set_mode", Terminal, "set_mode", (set) => (terminal, wanted) => {
    if (wanted !== mode.INSERT) return set(terminal, wanted);
    vim.schedule(() => vim.api.nvim_get_current_buf() === terminal.bufnr && vim.cmd("startinsert"));
  });
}

function openFromFloats(): void {
  type Ui = { is_float: (this: void, window?: number) => boolean };
  patch<Ui>(
    "toggleterm: is_float",
    "toggleterm.ui",
    "is_float",
    (is) => (window) => window !== undefined && is(window),
  );
}

function sayNoRoom(): void {
  type Utils = { notify: (this: void, text: string, level?: string) => void };
  patch<Utils>("toggleterm: notify", "toggleterm.utils", "notify", (notify) => (text, level) => {
    if (tostring(text).includes("E36:")) notice("the screen has no room for a terminal", "warn");
    else notify(text, level);
  });
}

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
  actions: {
    mode: { plugins: "toggleterm", action: insertOnlyThere },
    floats: { plugins: "toggleterm", action: openFromFloats },
    room: { plugins: "toggleterm", action: sayNoRoom },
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
