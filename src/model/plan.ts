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
  /** It was switched on or required, and is not only on by default. */
  asked?: boolean;
  /** Why it is on or off. */
  reason: string;
  /** Another provider holds its role, so its plugins do not count. */
  relieved?: boolean;
  /** The names of its plugins that are on. */
  plugins: string[];
  autocmds: AutocmdRow[];
  cmds: CommandRow[];
}

export interface PlannedRole {
  name: string;
  /** Every module that could hold it, on or off. */
  providers: PlannedModule[];
  /** The default among them. It has the role's keys, and so stays on beside any other. */
  home?: PlannedModule;
  holder?: PlannedModule;
  /** The user's plugin that does the job, through `holder` or with none. */
  rival?: string;
  /** The default holds it, and the user has not asked for that. */
  open?: boolean;
  reason: string;
}

export interface PlannedPlugin {
  /** The repository's name, and so its folder's. */
  name: string;
  /** Its keys in `Ice.plugins`; none for a bare dependency. */
  keys: string[];
  /** The modules that name it, on or off. */
  modules: string[];
  /** That of the user's last spec for it, or else of its first. */
  path: Path;
  /** One of Floe's modules that is on names it. */
  shipped?: boolean;
  /** The user has a spec for it that would stand alone. */
  theirs?: boolean;
  enabled: boolean;
  /** Its `cond` is false, so it stays installed while it is off. */
  resting?: boolean;
  reason: string;
  /** Where it is cloned from, before any mirror. */
  url?: string;
  /** `owner/repo`, if that is on GitHub. */
  repo?: string;
  /** Its main Lua module, if a spec names it. Known for a plugin that is off too. */
  main?: string;
  /** Every spec that counts, earliest first. `opts` and `keys` are read from these. */
  fragments: PluginSpec[];
  /** Where each fragment is. */
  places: Path[];
  /** The fragments as one, later ones winning. */
  spec: PluginSpec;
  /** Kept by `handleOf` and `pluginOpts`. */
  handle?: PluginHandle;
  opts?: Dict<unknown>;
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
  /** It is in the `keys` of a spec of the user's, and so the plugin may map it anew as it loads. */
  ofSpec?: boolean;
  /** It is from a module that `overrides`. */
  overriding?: boolean;
  /** The key that it was declared on, before `Ice.remap`. */
  original: string;
  /** It appears when this action has run. */
  action?: PlannedAction;
}

export interface PlannedGroup {
  lhs: string;
  name: string;
  modes: string[];
  user?: boolean;
  overriding?: boolean;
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
  /** The user's plugin that serves its files in its place. */
  rival?: string;
  /** A spec of the user's has asked for it by name. */
  offered?: boolean;
  /** The user's server that it has given way to. */
  peer?: string;
  /** Unset if only the server's config knows them. */
  filetypes?: string[];
}

export interface PlannedTool {
  name: string;
  bin: string;
  /** Unset if mason has none. */
  package?: string;
  /** The setting that names it, if that is in one of Floe's languages. */
  path?: Path;
}

export interface Plan {
  /** Those that are on, in the order that they apply. */
  modules: PlannedModule[];
  allModules: Dict<PlannedModule>;
  roles: Dict<PlannedRole>;
  /** Those that are on, each after its dependencies, unless those depend on it in turn. */
  plugins: PlannedPlugin[];
  /** On or off, by key, name and `owner/repo`. */
  allPlugins: Dict<PlannedPlugin>;
  keys: PlannedKey[];
  /** Set while `keys` lacks the defaults that yield, which a start does without until its first frame. It adds them. */
  addLateKeys?: (this: void) => void;
  /** Every key that anything declares, as if all were on, and before `Ice.remap`. */
  declaredKeys: (this: void) => PlannedKey[];
  groups: PlannedGroup[];
  actions: PlannedAction[];
  filetypes: [pattern: string, callback: FiletypeCallback][];
  /** Those whose plugin is on. */
  colorschemes: Dict<Colorscheme>;
  /** On or off. */
  servers: PlannedServer[];
  parsers: string[];
  /** mason's packages that are wanted for their own sake. */
  packages: string[];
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
  /** When it began to load, by `hrtime`. */
  began?: number;
  /** Set once it has loaded, even if its `config` failed. */
  loaded?: { reason: string; ms: number; ok: boolean };
}
