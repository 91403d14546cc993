import { autocmd, AutocmdRow, defineModule, forShownFiles, later } from "../../../src/api";
import defer * as folds from "./folds";

/** The commands that need folds, or make them by hand. */
const COMMANDS = " zc zC za zA zo zO zm zM zj zk zx zX [z ]z zf zF zd zD zE ";

let last = "";

/** A mapping would miss `:normal!`, and the user's own keys for these commands. */
function watch(key: string): void {
  const command = key === "z" || last === "z" ? last + key : undefined;
  if (command !== undefined && COMMANDS.includes(` ${command} `) && !vim.startswith(vim.fn.mode(), "i"))
    folds.before(command, module.settings.level);
  last = key;
}

/** Whether folds show before any command asks for them. */
const areWanted = (): boolean =>
  module.enabled === true || module.settings.level < 99 || vim.go.foldcolumn !== "0" || vim.go.statuscolumn !== "";

function autocmds(): AutocmdRow[] {
  const start = (): void => folds.start(module.settings.level);
  const typed = (): unknown => string.find(vim.fn.getcmdline(), "^[%A]*foldd?[co]")[0] !== undefined && start();
  const rows = [autocmd("CmdlineLeave", typed, { pattern: ":" })];
  if (!areWanted()) return rows;
  return [
    ...rows,
    ...forShownFiles("folding", (): void => folds.start(module.settings.level, true)),
    autocmd(["LspAttach", "LspDetach", "BufWinEnter"], ({ buf }) => later("folding", () => folds.update(buf))),
  ];
}

const module = defineModule({
  description: "Folds from the parser, the language server or the indentation, all open at first",
  settings: {
    /** Folds deeper than this start closed. */
    level: 99,
  },
  autocmds,
  setup() {
    // Later on, Neovim no longer tells whether "manual" is the user's choice.
    vim.g.floe_own_folds ??= (vim.api.nvim_get_option_info2("foldmethod", {}) as { was_set: boolean }).was_set;
    vim.on_key(watch, vim.api.nvim_create_namespace("floe.folding"));
  },
});

export default module;
