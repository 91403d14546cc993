// The one description of `Ice`. The comments are written for users.
import type { PluginSpec } from "../manager/spec";
import type { Module, Rhs, Server } from "../module/types";
import type { Dict } from "../util/table";

/** Options for `vim.keymap.set`. */
export interface KeyOptions {
  desc?: string;
  expr?: boolean;
  noremap?: boolean;
  nowait?: boolean;
  remap?: boolean;
  replace_keycodes?: boolean;
  script?: boolean;
  silent?: boolean;
  unique?: boolean;
}

/** `{ modes, lhs, rhs, opts? }`. Its id, with spaces for underscores, is its description. */
export type KeyEntry = [modes: string | string[], lhs: string, rhs: Rhs, opts?: KeyOptions];

export type KeyEntries = Dict<KeyEntry | false>;

export interface Keymaps {
  /** Keys that need no plugin. */
  general?: KeyEntries;
  /** Keys that are set only when plugins are on. */
  plugins?: KeyEntries;
  /** The same as an entry of `general`. */
  [id: string]: KeyEntry | KeyEntries | false | undefined;
}

/** With the menu closed, each key keeps its ordinary meaning. */
export interface CompletionKeys {
  show_completion?: string | false;
  hide_completion?: string | false;
  prev_item?: string | false;
  next_item?: string | false;
  confirm?: string | false;
  doc_up?: string | false;
  doc_down?: string | false;
}

export interface LspKeymaps {
  /** Buffer-local keys, set where a server is attached. */
  mapLsp?: KeyEntries;
  /** The keys of the completion menu. */
  cmp?: CompletionKeys;
}

export interface Colorscheme {
  /** What `:colorscheme` calls it. */
  name: string;
  background?: "dark" | "light";
  /** A function to run first, or a table for the theme's own `setup`. */
  setup?: object | ((this: void) => void);
  /** The plugin that provides it, by `Ice.plugins` key. Unset, Floe looks for it. */
  plugin?: string;
}

export type FiletypeCallback = (this: void, event: vim.AutocmdEvent) => unknown;

export interface IceTable {
  /** lazy.nvim specs by key. Remove one with `nil`, `false` or `enabled = false`. */
  plugins: Dict<PluginSpec | string | false>;
  /** Options for lazy.nvim's `setup`. */
  lazy: Dict<unknown>;
  /** What loads the plugins: lazy.nvim, or Neovim's own packages. */
  manager: "lazy" | "pack";
  /** A URL template with `{owner}` and `{repo}`, for every clone from GitHub. `FLOE_MIRROR` overrides it. */
  mirror?: string;
  /** When true, Floe starts no download of any kind. `FLOE_OFFLINE=1` does the same. */
  offline: boolean;
  /** Every module, on or off. */
  modules: Dict<Module | false>;
  /** Language servers by mason name, and under `keymap` their keys. */
  lsp: Dict<Server | false> & { keymap?: LspKeymaps };
  /** Keys by id. */
  keymap: Keymaps;
  /** Moves a default key to another, or removes it with `false`. */
  remap: Dict<string | false>;
  /** The themes that the picker offers. */
  colorschemes: Dict<Colorscheme | false>;
  /** A key of `colorschemes`. Unset, the picker's remembered choice is used, and then tokyonight. */
  colorscheme?: string;
  /** Highlight groups to override, as for `nvim_set_hl`; applied again after every theme change. */
  highlights: Dict<object>;
  /** FileType callbacks by pattern. `Ice.ft:set(ft, fn)` adds to the existing one. */
  ft: Dict<FiletypeCallback | false>;
  /** Icons by kind. */
  symbols: Dict<string>;
  /** When false, no Nerd Font glyph is shown anywhere. */
  icons: boolean;
  /** Follow the project root of the current buffer. */
  auto_chdir: boolean;
  /** The files and folders that mark a project root. */
  chdir_root_pattern: string[];
  /** Buffers of these filetypes never move the working directory. */
  chdir_exclude_filetype: string[];
  /** Buffers of these buftypes never move the working directory. */
  chdir_exclude_buftype: string[];
  /** Format before each write. `vim.b.autoformat` overrides it for a buffer. */
  format_on_save: boolean;
  /** Folders whose projects are trusted in advance, or `true` for all. Only your own files can set it. */
  trust: string[] | boolean;
  /** Files that hold secrets, as autocommand patterns. Their text reaches no undo, swap, backup, ShaDa or session file. */
  private_files: string[];
  /** In bytes. Above it, costly features are off for that buffer. */
  max_file_size: number;
  /** Show a notice when all of a module's plugins have loaded. */
  load_tracker: boolean;
}

declare global {
  var Ice: IceTable;
}
