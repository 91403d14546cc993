import { bind, defineModule } from "../../../src/api";
import defer * as sessions from "./sessions";

/** Text may be piped in with no `-`. */
let piped = false;

const module = defineModule({
  description: "Keeps each project's files and windows from one start to the next",
  optional: true,
  settings: {
    /** Restore the project's session when Neovim is started with no arguments. */
    restore: true,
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
    { 1: "StdinReadPre", 3: () => (piped = true) },
    { 1: "VimEnter", nested: true, 3: (): unknown => piped || sessions.begin(module.settings.restore) },
    { 1: "VimLeavePre", 3: () => sessions.end() },
  ],
});

export default module;
