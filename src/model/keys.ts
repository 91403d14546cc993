// Keys, as users write them. The comments are written for users.
import type { Dict } from "../base/table";

/** What a key does: keys to type, or a function. */
export type Rhs = string | ((this: void) => unknown);

/** How a key gets on with other keys, and with windows. */
export interface KeyManners {
  /** A default that goes, with no problem, if one of your keys starts with it or it starts with one of yours. */
  yields?: boolean;
  /**
   * Where it acts; elsewhere it says so. `file`: a file's buffer. `text`: any that can be changed. `main`: it first goes
   * to a file's window. `window`, as for every default on the leader: all but the command-line window. `any`.
   */
  within?: "file" | "text" | "main" | "window" | "any";
  /** Makes it a toggle. Whether that is on shows after each press, and in the key hints. */
  state?: (this: void) => boolean;
}

/** Those, and the options for `vim.keymap.set`. */
export interface KeyOptions extends KeyManners {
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

/** A key, or a prefix with a list of binds below it. Those inherit its `mode`, `needs`, `ft`, `yields` and `within`. */
export interface Bind extends KeyOptions {
  1: string;
  2: Rhs | Bind[];
  /** The description, or the name of the group. */
  name?: string;
  mode?: string | string[];
  /** Plugins that must be on for the key to exist. Pressing it loads them. `role:picker` means those of that role's holder. */
  needs?: string | string[];
  /** What the key does instead while a plugin that it needs is on but not installed. */
  fallback?: Rhs;
  /** Set the key only in buffers of these filetypes. */
  ft?: string | string[];
  /** Set the key only in buffers that a server is attached to. */
  attached?: boolean;
  /** The function returns the keys to type, or nil to let the key keep its ordinary meaning. */
  passthrough?: boolean;
}

export type Binds = Bind | Bind[];
