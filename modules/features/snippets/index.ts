import { autocmd, CompletionOffer, defineModule, files, later, paths, tables } from "../../../src/api";
import defer * as library from "./library";
import defer * as packaged from "./packaged";

const hasFolder = (): boolean => files.isDirectory(`${paths.custom}/snippets`);

const isOffered = (): boolean => tables.isTable(vim.tbl_get(Ice.modules, "snippets", "actions", "source"));

const refresh = (): unknown => hasFolder() && library.refresh();

function completions(withPackaged: boolean): CompletionOffer[] {
  // A menu that asks on entering Insert mode may be ahead of the autocommand below.
  if (vim.fn.mode() !== "i") refresh();
  return [
    ...(hasFolder() && isOffered() ? library.offersFor(vim.bo.filetype) : []),
    ...(withPackaged ? packaged.offersFor(vim.bo.filetype) : []),
  ];
}

export default defineModule({
  description: "Your VS Code snippets, from lua/custom/snippets, in the completion menu",
  autocmds: [autocmd("InsertEnter", refresh)],
  // A config that removes this keeps the snippets out of the menu.
  actions: { source: {} },
  exports: { completions },
  // So that a mistake in one is a problem from the start.
  config: () => later("snippets", refresh),
});
