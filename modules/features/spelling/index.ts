import { AutocmdRow, bind, defineModule, forShownFiles } from "../../../src/api";
import defer * as spelling from "./checker";

const module = defineModule({
  description: "Spelling in prose, comments and strings, with a word list of your own",
  optional: true,
  settings: {
    /** As for 'spelllang'. Neovim has `en`; put another's `.spl` file in lua/custom/spell, since nothing is downloaded. */
    languages: ["en"],
    /** The filetypes in which all text is checked. */
    prose: ["text", "markdown", "gitcommit", "rst", "asciidoc", "tex", "typst", "mail"],
    /** Check strings as well as comments, where a parser finds them. */
    strings: true,
  },
  binds: bind("<leader>us", "<Cmd>setlocal spell!<CR>", "Toggle spelling", { state: () => vim.wo.spell }),
  autocmds: (): AutocmdRow[] => forShownFiles("spelling", (buffer): void => spelling.start(buffer, module.settings)),
  // It is the plugin that offers to download a missing dictionary.
  setup: () => (vim.g.loaded_spellfile_plugin = true),
});

export default module;
