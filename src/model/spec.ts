import type { KeyOptions, Rhs } from "./keys";
import type { Reader } from "./language";

/** What a spec's functions are given. It also has the fields of the plugin's specs, as one. */
export interface PluginHandle {
  name: string;
  dir: string;
}

export type PluginConfig = (this: void, plugin: PluginHandle, opts: Record<string, unknown>) => unknown;
export type PluginHook = (this: void, plugin: PluginHandle) => unknown;
export type PluginOpts = (this: void, plugin: PluginHandle, opts: object) => object | undefined;

/** An entry of a spec's `keys`. With no rhs, the plugin maps the key itself once it has loaded. */
export interface PluginKey extends KeyOptions {
  1: string;
  2?: Rhs | false;
  mode?: string | string[];
  ft?: string | string[];
}

export type PluginEvent = string | string[] | { event: string | string[]; pattern?: string | string[]; id?: string };

/** A lazy.nvim spec. Wherever one may stand, so may a list of them. */
export interface PluginSpec extends Reader {
  /** `owner/repo` on GitHub, or a git URL. */
  1?: string;
  url?: string;
  /** A local folder to use instead of installing. */
  dir?: string;
  /** Use the folder of the same name under `Ice.lazy.dev.path`. */
  dev?: boolean;
  /** No plugin, only a place for `config` and `keys`. Nothing is installed. */
  virtual?: boolean;
  name?: string;
  /** A Lua module of yours or of a plugin's. Its files hold further specs, and its `modules` folder Floe modules. */
  import?: string | ((this: void) => unknown);
  commit?: string;
  tag?: string;
  branch?: string;
  /** A range of release tags, such as `"^2"`. */
  version?: string | false;
  dependencies?: string | PluginSpec | (string | PluginSpec)[];
  /** Further specs that come with this one. */
  specs?: string | PluginSpec | (string | PluginSpec)[];
  /** This spec counts only if another names the same plugin. */
  optional?: boolean;
  enabled?: boolean | ((this: void) => boolean);
  cond?: boolean | ((this: void, plugin: { name: string }) => boolean);
  lazy?: boolean;
  priority?: number;
  event?: PluginEvent | PluginEvent[];
  cmd?: string | string[];
  ft?: string | string[];
  keys?: string | (string | PluginKey)[] | ((this: void, plugin: { name: string }, keys: unknown[]) => PluginKey[]);
  init?: PluginHook;
  opts?: object | PluginOpts;
  /** The lists in `opts` that later specs add to, and do not replace, such as `"sources.default"`. */
  opts_extend?: string[];
  config?: true | PluginConfig;
  /** The Lua module whose `setup` takes `opts`. A system package is recognised by it. */
  main?: string;
  build?: false | string | PluginHook | (string | PluginHook)[];
  /** Leave it out of `:Lazy update` and `floe update --latest`. */
  pin?: boolean;
  /** When false, its git submodules are not fetched. */
  submodules?: boolean;
  /** When false, `require` does not load it. */
  module?: boolean;
  /** For `:Lazy reload`. */
  deactivate?: PluginHook;
}
