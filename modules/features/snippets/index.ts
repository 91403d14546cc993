import { autocmd, CompletionOffer, defineModule, files, later, paths } from "../../../src/api";
import defer * as library from "./library";
import defer * as packaged from "./packaged";

const hasFolder = (): boolean => files.isDirectory(`${paths.custom}/snippets`);

const refresh = (): unknown => hasFolder() && library.refresh();

function completions(withPackaged: boolean): CompletionOffer[] {
  // A menu that asks on entering Insert mode may be ahead of the autocommand below.
  if (vim.fn.mode() !== "i") refresh();
  return [
    ...(hasFolder() ? library.offersFor(vim.bo.filetype) : []),
    ...(withPackaged ? packaged.offersFor(vim.bo.filetype) : []),
  ];
}

export default defineModule({
  description: "Your VS Code snippets, from lua/custom/snippets, in the completion menu",
  autocmds: [autocmd("InsertEnter", refresh)],
  exports: { completions },
  // So that a mistake in one is a problem from the start.
  config: () => later("snippets", refresh),
});
