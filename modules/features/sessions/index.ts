import { autocmd, bind, defineModule, whenSeen } from "../../../src/api";
import defer * as sessions from "./sessions";

/** Text may be piped in with no `-`. */
let piped = false;

const module = defineModule({
  description: "Restores the project's files and windows when Neovim is started with nothing to do",
  role: "sessions",
  provider: "floe",
  rivals:
    "auto-session persistence.nvim persisted.nvim resession.nvim possession.nvim neovim-session-manager mini.sessions mini.nvim:sessions vim-obsession",
  optional: true,
  settings: {
    /** Restore the project's session when Neovim is started with no arguments. */
    restore: true,
  },
  exports: {
    restore: () => sessions.restoreNow(),
    restoreLast: () => sessions.restoreLast(),
    pick: () => sessions.pick(),
    keep: () => sessions.end(),
    save: () => sessions.saveNow(),
    forget: () => sessions.forget(),
    roots: () => sessions.roots(),
    stop: () => sessions.stop(),
  },
  binds: () =>
    bind(
      "<leader>s",
      [
        bind("s", () => sessions.saveNow(), "Save this project's session"),
        bind("r", () => sessions.restoreNow(), "Restore this project's session"),
        bind("p", () => sessions.pick(), "Pick a session"),
        bind("d", () => sessions.forget(), "Delete this project's session"),
      ],
      "+session",
    ),
  autocmds: [
    autocmd("StdinReadPre", () => (piped = true)),
    autocmd("VimEnter", (): unknown => piped || whenSeen(() => sessions.begin(module.settings.restore)), {
      nested: true,
    }),
    autocmd("VimLeavePre", () => sessions.end()),
  ],
});

export default module;
