import type { FiletypeCallback, KeyOptions } from "../config/types";
import type { PluginConfig, PluginSpec } from "../manager/spec";
import type { Dict } from "../util/table";

/** What a key does: keys to type, or a function. */
export type Rhs = string | ((this: void) => unknown);

/** A key, or a prefix with a list of binds below it. Those inherit its `mode`, `needs` and `ft`. */
export interface Bind extends KeyOptions {
  1: string;
  2: Rhs | Bind[];
  /** The description, or the name of the group. */
  name?: string;
  mode?: string | string[];
  /** Plugins that must be on for the key to exist. Pressing it loads them. */
  needs?: string | string[];
  /** What the key does instead while a plugin that it needs is on but not installed. */
  fallback?: Rhs;
  /** Set the key only in buffers of these filetypes. */
  ft?: string | string[];
  /** The function returns the keys to type, or nil to let the key keep its ordinary meaning. */
  passthrough?: boolean;
}

export type Binds = Bind | Bind[];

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
  /** By `Ice.plugins` key or repository name. If one is off, the action never runs. */
  plugins?: string | string[];
  /** `post` (the default) runs once, when the last of the plugins has loaded; `pre`, before the manager starts. */
  event?: "pre" | "post";
  action?: (this: void) => unknown;
  /** Keys that appear when the action runs. */
  binds?: Binds | ((this: void) => Binds);
}

/** A file of a project that a tool would run, or that would make it run something. */
export interface CodeFile {
  /** A path from the opened file's folder or one above it. Its last part may have `*`. After `**` and a slash, it counts anywhere in the project. */
  file: string;
  /** It counts only if its text has one of these Lua patterns, or if this function says so. */
  has?: string | string[] | ((this: void, text: string, path: string) => boolean);
  /** The tool's safe mode would run it too. */
  waits?: boolean;
}

/** The files that make a tool run a project's code; `true` if any project does, and `false` if none. */
export type Runs = boolean | (string | CodeFile)[] | ((this: void) => (string | CodeFile)[]);

export interface Server {
  /** Unset, it follows its language module. `true` also turns that module on. */
  enabled?: boolean;
  /** conform's name for the formatter of this server's filetypes. */
  formatter?: string | string[] | false;
  /** A `vim.lsp.config` table, or a function that returns one. */
  setup?: object | ((this: void) => object | undefined);
  /** Another plugin starts this server. */
  managed_by_plugin?: boolean;
  /** Its name in nvim-lspconfig, if that differs from the key. */
  server?: string;
  /** Its mason package, if that differs from the key; `false` if mason has none. */
  package?: string | false;
  /** How to start it when nvim-lspconfig is not there. */
  cmd?: string[];
  /** The files that mark its project root when nvim-lspconfig is not there. */
  roots?: string[];
  /** Unset, those of its language. */
  filetypes?: string[];
  /** What of a project it runs. In an untrusted project that has any of it, the server keeps to `safe`, or waits. */
  runs?: Runs;
  /** Config under which it runs none of that; or a function of its program's path that returns one, if there is one. */
  safe?: object | ((this: void, program: string | undefined) => object | undefined);
}

/** How to find and install a formatter, linter or debugger, and what of a project it runs. */
export interface Tool {
  /** The program. */
  bin?: string;
  /** The mason package; `false` if mason has none. */
  package?: string | false;
  /** What of a project it runs. It also holds for a server of the user's that has this name in nvim-lspconfig. */
  runs?: Runs;
  /** Further arguments with which it runs none of that. Without them, it waits for trust. */
  safe?: string[];
}

/** Tool names for all of a language's filetypes, or by filetype. */
export type ToolNames = string[] | Dict<string[]>;

export type ModuleHook = (this: void, module: Module) => unknown;

export interface Module {
  /** The switch. Unset, a module is on unless it is `optional`. */
  enabled?: boolean;
  /** Off until `enabled`, another module's `requires` or one of its servers turns it on. */
  optional?: boolean;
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
  autocmds?: AutocmdRow[] | ((this: void) => AutocmdRow[]);
  cmds?: CommandRow[] | ((this: void) => CommandRow[]);
  /** ModuleActions, by name or as a list. */
  actions?: Dict<ModuleAction | false> | ModuleAction[];
  /** Runs before the manager starts. */
  setup?: ModuleHook;
  /** Runs after the manager has started. */
  config?: ModuleHook;
  /** Values for other modules. */
  exports?: object;
  /** What `:Floe run <module>` calls, with any further arguments. */
  run?: (this: void, ...args: string[]) => unknown;
  /** Themes by key. The same tables appear in `Ice.colorschemes`. */
  colorschemes?: import("../config/types").IceTable["colorschemes"];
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
  /** FileType callbacks by pattern, or one for all of `filetypes`. */
  ft?: Dict<FiletypeCallback | false> | FiletypeCallback;
}
