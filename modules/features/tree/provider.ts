// Makes a `Tree` of what a provider knows about its plugin.
import { load, isLoaded, Tree, TreeEntry } from "../../../src/api";

/** Called only once the plugin has loaded. */
export interface View {
  open(this: void, folder?: string): void;
  close(this: void): boolean;
  /** Has the plugin take the current buffer, a folder's, if the user's options say so. */
  takesFolder?(this: void): boolean;
  entry?(this: void): TreeEntry | undefined;
}

type Facts = Pick<Tree, "filetype" | "panel" | "buffers" | "backgrounds">;

function netrw(folder?: string): void {
  vim.cmd(`20Lexplore ${vim.fn.fnameescape(folder ?? "")}`);
}

/** Any one of `plugins` will do. */
export function treeOf(plugins: string[], view: () => View, facts: Facts): Tree {
  const isReady = (): boolean => plugins.some((name) => load(name, "the file tree"));
  const open = (folder?: string): void => (isReady() ? view().open(folder) : netrw(folder));
  const close = (): boolean => plugins.some((name) => isLoaded(name)) && view().close();
  return {
    ...facts,
    open,
    close,
    toggle: (folder) => void (close() || open(folder)),
    wantsFolder: () => isReady() && vim.fn.isdirectory(vim.fn.bufname()) === 1 && view().takesFolder?.() !== true,
    entry: () => view().entry?.(),
  };
}
