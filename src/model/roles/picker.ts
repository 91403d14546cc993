// What a provider of the role `picker` offers. The comments are written for users.

export type PickerList =
  | "files"
  | "grep"
  | "buffers"
  | "help"
  | "recent"
  | "word"
  | "keys"
  | "diagnostics"
  | "buffer_diagnostics"
  | "symbols"
  | "workspace_symbols"
  | "resume"
  | "marks"
  | "command_history"
  | "search_history"
  | "commands"
  | "quickfix"
  | "location_list"
  | "registers"
  | "jumps"
  | "lines"
  | "autocommands"
  | "highlights"
  | "man_pages"
  | "options"
  | "colorschemes"
  | "git_files"
  | "git_status"
  | "git_commits"
  | "git_file_history"
  | "git_branches"
  | "git_stash";

export interface PickerOptions {
  /** The folder to look in. Unset, that is the working directory; `recent` then lists the files of every folder. */
  cwd?: string;
  /** What the prompt starts with. For `word`, what to look for in place of the selection or the word under the cursor. */
  text?: string;
  /** For `files`, `grep` and `word`: also the files that git ignores. */
  ignored?: boolean;
  /** For `grep` and `word`: only files that match, such as `*.ts`, or with `!` before it, all others. */
  glob?: string;
  title?: string;
}

/** An entry of the quickfix list. */
export interface PickerPlace {
  filename: string;
  lnum: number;
  col: number;
  text: string;
}

export interface PickerRow {
  label: string;
  /** To be called once the picker has closed. */
  choose(this: void): void;
}

/** What `vim.ui.select` is told beside its items. */
export interface PickerQuestion<Item> {
  prompt?: string;
  kind?: string;
  format_item?(this: void, item: Item): string;
}

/** What a provider of the role `picker` exports. Where a function is missing or returns false, Neovim's own stands in. */
export interface Picker {
  /** Opens a list. Floe's providers load their plugin for it, and run the stand-in themselves. */
  open(this: void, list: PickerList, options?: PickerOptions): boolean;
  /** Whether its plugin is there, without loading it. */
  isInstalled?(this: void): boolean;
  showPlaces?(this: void, title: string, places: PickerPlace[]): boolean;
  /** Several lists behind one prompt. Tabs are counted from 0. */
  showTabs?(this: void, names: string[], first: number, rowsOf: (tab: number) => PickerRow[]): boolean;
  /** Serves `vim.ui.select`. Unless it returns false, it calls `done` once, after the picker has closed. */
  select?<Item>(
    this: void,
    items: Item[],
    question: PickerQuestion<Item> | undefined,
    done: (this: void, item?: Item, index?: number) => void,
  ): boolean;
}
