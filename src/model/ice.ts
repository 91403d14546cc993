// The one description of `Ice`. The comments are written for users.
import type { Dict } from "../base/table";
import type { Keymaps, LspKeymaps } from "./keys";
import type { Server } from "./language";
import type { Colorscheme, FiletypeCallback, Module } from "./module";
import type { Role } from "./roles/index";
import type { PluginSpec } from "./spec";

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
  /** Who does each job: the name of a provider, or `false` for no one. Unset, a plugin of yours does, or else Floe's. */
  roles: { [Name in Role]?: string | false };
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
  /** Move the working directory when you go to another project. `"nearest"` always follows the nearest marker. */
  auto_chdir: boolean | "nearest";
  /** The files and folders that mark a project outside git. Once changed, the nearest of them is always followed. */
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
  /** With false, the plugins that you have added may map over your keys, as under plain lazy.nvim, and a key set keeps the keys that make yours wait. */
  protect_keys: boolean;
  /** Show a notice when all of a module's plugins have loaded. */
  load_tracker: boolean;
}

declare global {
  var Ice: IceTable;
}
