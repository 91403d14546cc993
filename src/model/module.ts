import type { Dict } from "../base/table";
import type { Binds } from "./keys";
import type { Server, Tool, ToolNames } from "./language";
import type { Role } from "./roles/index";
import type { PluginConfig, PluginSpec } from "./spec";
import type { Tasks } from "./tasks";

/** `{ event, pattern, command or function }`. */
export interface AutocmdRow {
  1: string | string[];
  2?: string | string[];
  3: string | ((this: void, event: vim.AutocmdEvent) => unknown);
  once?: boolean;
  nested?: boolean;
  desc?: string;
}

/** `{ name, command or function, opts? }`. */
export type CommandRow = [
  name: string,
  action: string | ((this: void, args: vim.CommandArguments) => unknown),
  opts?: object,
];

export interface ModuleAction {
  /** By `Ice.plugins` key or repository name, or as `role:picker`. If one is off, the action never runs. */
  plugins?: string | string[];
  /** `post` (the default) runs once, when the last of the plugins has loaded; `pre`, before the manager starts. */
  event?: "pre" | "post";
  action?: (this: void) => unknown;
  /** Keys that appear when the action runs. */
  binds?: Binds | ((this: void) => Binds);
}

export interface Colorscheme {
  /** What `:colorscheme` calls it. */
  name: string;
  background?: "dark" | "light";
  /** A function to run first, or a table for the theme's own `setup`. */
  setup?: object | ((this: void) => void);
  /** The plugin that provides it, by `Ice.plugins` key. Unset, Floe looks for it. */
  plugin?: string;
  /** Let the terminal's background show through it. */
  transparent?: boolean;
}

export type FiletypeCallback = (this: void, event: vim.AutocmdEvent) => unknown;

export type ModuleHook = (this: void, module: Module) => unknown;

/** `"nvim"` is Neovim as an editor of its own, and so includes Neovide. */
export type Host = "nvim" | "vscode" | "neovide";

/** A line of `:Floe doctor`. */
export interface Verdict {
  level: "ok" | "info" | "warn" | "error";
  message: string;
  advice?: string;
}

export interface Module {
  /** The switch. Unset, a module is on unless it is `optional`. */
  enabled?: boolean;
  /** Off until `enabled`, another module's `requires` or one of its servers turns it on. */
  optional?: boolean;
  /** While `enabled` is unset, it stays off if one that it requires is switched off, or you have a spec for its plugin. */
  steps_aside?: boolean;
  /** Another spelling of `steps_aside`. */
  yields?: boolean;
  /** The role that it can hold. While another provider does, its `plugins` do not count. */
  role?: Role;
  /** Its name in `Ice.roles`. Unset, that is its key. */
  provider?: string;
  /** The plugins that it wires to the role, written like `rivals`. With a spec of yours for one, it is the holder. */
  serves?: string;
  /** Plugins that do its job, parted by blanks. With a spec of yours for one, it steps aside. `mini.nvim:pairs` is one part of a plugin. */
  rivals?: string;
  /** What of yours has taken its job, such as an option that you have set. It is asked until its plugins load. */
  replaced?: (this: void) => string | undefined;
  /** Where it applies; elsewhere it is off. Unset, a language or a module of Floe's has `{ "nvim" }`, and one of yours all. */
  hosts?: Host[];
  /** One line, for lists and docs. */
  description?: string;
  /** Modules that are turned on and applied first. A child is named `parent.child`. */
  requires?: string | string[];
  /** Child modules. Switching the parent off switches them off. */
  modules?: Dict<Module | false> | Module[];
  /** The module's own options, read only after the custom file has run. */
  settings?: object;
  /** Specs by key. The same tables appear in `Ice.plugins`. */
  plugins?: Dict<PluginSpec | string | false>;
  /** Another spelling of `plugins`. */
  uses?: Dict<PluginSpec | string | false>;
  /** Another spelling of `plugins`. */
  packages?: Dict<PluginSpec | string | false>;
  /** Each plugin's `config` function, by key. A `config` in the spec itself comes first. */
  configs?: Dict<PluginConfig>;
  /** Keys, as a tree of prefixes. */
  binds?: Binds | ((this: void) => Binds);
  /** Further keys for defaults: `{ ["<leader>cf"] = "<leader>lf" }` formats on both. */
  aliases?: Dict<string>;
  /** Its keys displace the defaults that they are on, or that start the same way. */
  overrides?: boolean;
  autocmds?: AutocmdRow[] | ((this: void) => AutocmdRow[]);
  cmds?: CommandRow[] | ((this: void) => CommandRow[]);
  /** ModuleActions, by name or as a list. */
  actions?: Dict<ModuleAction | false> | ModuleAction[];
  /** Runs before the manager starts. */
  setup?: ModuleHook;
  /** Runs after the manager has started. */
  config?: ModuleHook;
  /** Its lines in `:Floe doctor`, while it is on. */
  health?: (this: void) => Verdict[];
  /** Values for other modules. A provider's are what `role(name)` returns. */
  exports?: object;
  /** What `:Floe run <module>` calls, with any further arguments. */
  run?: (this: void, ...args: string[]) => unknown;
  /** Themes by key. The same tables appear in `Ice.colorschemes`. */
  colorschemes?: Dict<Colorscheme | false>;
  /** The filetypes of a language. */
  filetypes?: string[];
  /** Servers by mason name. The same tables appear in `Ice.lsp`. */
  lsp?: Dict<Server | false>;
  /** nvim-treesitter's names. */
  parsers?: string[];
  /** conform's names. A server's `formatter` comes first. */
  formatters?: ToolNames;
  /** nvim-lint's names. */
  linters?: ToolNames;
  /** The names of debug adapters. */
  debuggers?: ToolNames;
  /** By tool: its program and package where their names differ, and what of a project it runs. */
  tools?: Dict<Tool>;
  /** What the language keys do in its filetypes. */
  tasks?: Tasks;
  /** FileType callbacks by pattern, or one for all of `filetypes`. */
  ft?: Dict<FiletypeCallback | false> | FiletypeCallback;
}
