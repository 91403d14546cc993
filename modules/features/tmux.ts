import { bind, defineModule, plugin, tables } from "../../src/api";

const WAYS = { h: "Left", j: "Down", k: "Up", l: "Right" };

export default defineModule({
  description: "One set of keys to move between Neovim's windows and tmux's panes",
  optional: true,
  // Other key sets have these keys for the windows alone.
  overrides: true,
  plugins: {
    "tmux-navigator": plugin("christoomey/vim-tmux-navigator", {
      reads: [],
      evidence: "plugin/tmux_navigator.vim: it runs only tmux, on the socket in $TMUX, with no name of a file.",
      cmd: ["TmuxNavigateLeft", "TmuxNavigateDown", "TmuxNavigateUp", "TmuxNavigateRight", "TmuxNavigatePrevious"],
      // Floe sets the keys, so that they can be remapped. Its own for a terminal type Vim's CTRL-W into the shell.
      init: () => (vim.g.tmux_navigator_no_mappings ??= 1),
    }),
  },
  binds: () =>
    tables.entries(WAYS).map(([key, way]) =>
      bind(`<C-${key}>`, `<Cmd>TmuxNavigate${way}<CR>`, `Window or pane: ${string.lower(way)}`, {
        needs: "tmux-navigator",
        fallback: `<C-w>${key}`,
      }),
    ),
});
