import { autocmd, AutocmdRow, defineModule, forShownFiles, later } from "../../../src/api";
import defer * as folds from "./folds";

const module = defineModule({
  description: "Folds from the language server, else from the parser, else by indentation",
  optional: true,
  settings: {
    /** Folds deeper than this start closed. */
    level: 99,
  },
  autocmds: (): AutocmdRow[] => [
    ...forShownFiles("folding", (buffer): void => folds.start(buffer, module.settings.level)),
    autocmd(["LspAttach", "LspDetach", "BufWinEnter"], ({ buf }) => later("folding", () => folds.update(buf))),
  ],
});

export default module;
