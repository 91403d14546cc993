// What resolve makes of `Ice`. Start-up and every command read this one plan.
import type { Problem } from "../base/problems";
import type { Dict, Path } from "../base/table";
import type { KeyManners, KeyOptions, Rhs } from "./keys";
import type { Server, Tool } from "./language";
import type { AutocmdRow, Colorscheme, CommandRow, FiletypeCallback, Module } from "./module";
import type { PluginConfig, PluginHandle, PluginSpec } from "./spec";

export interface PlannedModule {
  name: string;
  module: Module;
  path: Path;
  kind: "feature" | "lang";
  builtin: boolean;
  parent?: PlannedModule;
  enabled: boolean;
  /** Why it is on or off. */
  reason: string;
  /** The names of its plugins that are on. */
  plugins: string[];
  autocmds: AutocmdRow[];
  cmds: CommandRow[];
}

export interface PlannedPlugin {
  /** The repository's name, and so its folder's. */
  name: string;
  /** Its keys in `Ice.plugins`; none for a bare dependency. */
  keys: string[];
  /** The modules that name it, on or off. */
  modules: string[];
  path: Path;
  enabled: boolean;
  reason: string;
  /** Where it is cloned from, before any mirror. */
  url?: string;
  /** `owner/repo`, if that is on GitHub. */
  repo?: string;
  /** Its main Lua module, if a spec names it. Known for a plugin that is off too. */
  main?: string;
  /** Every spec that counts, earliest first. `opts` and `keys` are read from these. */
  fragments: PluginSpec[];
  /** The fragments as one, later ones winning. */
  spec: PluginSpec;
  config?: PluginConfig;
  dependencies: string[];
  /** False if it loads at start-up. */
  lazy: boolean;
  /** It loads by itself after the first frame. */
  deferred: boolean;
}

export interface PlannedKey extends KeyManners {
  mode: string;
  lhs: string;
  /** `lhs` in one spelling, with the leaders filled in. */
  id: string;
  /** Unset, the plugin maps `original` itself. */
  rhs?: Rhs;
  fallback?: Rhs;
  passthrough?: boolean;
  options: KeyOptions;
  /** Plugin names. */
  needs: string[];
  /** `global`, `lsp` (where a server is attached) or `ft:<pattern>`. */
  scope: string;
  path: Path;
  /** False for a default. */
  user: boolean;
  /** The key that it was declared on, before `Ice.remap`. */
  original: string;
  /** It appears when this action has run. */
  action?: PlannedAction;
}

export interface PlannedGroup {
  lhs: string;
  name: string;
  modes: string[];
}

export interface PlannedAction {
  /** Unique, and the same from one resolve to the next. */
  id: string;
  event: "pre" | "post";
  plugins: string[];
  run?: (this: void) => unknown;
}

export interface PlannedServer {
  key: string;
  entry: Server;
  module?: string;
  enabled: boolean;
  reason: string;
  /** Unset if only the server's config knows them. */
  filetypes?: string[];
}

export interface PlannedTool {
  name: string;
  bin: string;
  /** Unset if mason has none. */
  package?: string;
}

export interface Plan {
  /** Those that are on, in the order that they apply. */
  modules: PlannedModule[];
  allModules: Dict<PlannedModule>;
  /** Those that are on, each after its dependencies. */
  plugins: PlannedPlugin[];
  /** On or off, by key, name and `owner/repo`. */
  allPlugins: Dict<PlannedPlugin>;
  keys: PlannedKey[];
  /** Set while `keys` lacks the defaults that yield, which a start does without until its first frame. It adds them. */
  addLateKeys?: (this: void) => void;
  groups: PlannedGroup[];
  actions: PlannedAction[];
  filetypes: [pattern: string, callback: FiletypeCallback][];
  /** Those whose plugin is on. */
  colorschemes: Dict<Colorscheme>;
  /** On or off. */
  servers: PlannedServer[];
  parsers: string[];
  /** By filetype. */
  formatters: Dict<PlannedTool[]>;
  linters: Dict<PlannedTool[]>;
  debuggers: Dict<PlannedTool[]>;
  /** What any module, on or off, says of a tool. */
  tools: Dict<Tool>;
  problems: Problem[];
}

declare module "../base/state" {
  interface State {
    /** What this editor is running. Set by resolve, before anything is applied. */
    plan: Plan;
  }
}

/** A plugin that is on the disk. */
export interface LivePlugin extends PluginHandle {
  planned: PlannedPlugin;
  source: "dir" | "floe" | "system";
  /** Set once it has loaded, even if its `config` failed. */
  loaded?: { reason: string; ms: number; ok: boolean };
}
