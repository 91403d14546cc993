// What a language offers. The comments are written for users.
import type { Dict } from "../base/table";

export type ConfigFormat = "json" | "toml" | "yaml" | "ini";

/** What a tool or a plugin takes from a project. All that Floe ships say it. */
export interface Reader {
  /** The project's config files that it reads, and that cannot make it run anything. */
  reads?: string[];
  /** What its source or manual shows about those files, and about what it starts. */
  evidence?: string;
}

/** A file of a project that a tool would run, or that would make it run something. */
export interface CodeFile {
  /** A path from the opened file's folder or one above it. Its last part may have `*`. After `**` and a slash, it counts anywhere in the project. `%` is the opened file. */
  file: string;
  /** It counts only if it has a key that is not one of these, or cannot be understood. Blanks part them. `a.b` covers all that is below it, `*` is any text within one key, and `a=x|y` allows only those values. */
  harmless?: string;
  /** The part of a shared file that the tool reads, such as `tool.mypy`. The keys of `harmless` start below it. */
  within?: string;
  /** How it is written, where its extension does not tell. `"yaml"` takes in plain JSON. */
  format?: ConfigFormat;
  /** For a file that has no keys: it counts only if its text has one of these Lua patterns, or if this function says so. */
  has?: string | string[] | ((this: void, text: string, path: string) => boolean);
  /** The tool's safe mode would run it too. */
  waits?: boolean;
}

/** The files that make a tool run a project's code; `true` if any project does, and `false` if none. */
export type Runs = boolean | (string | CodeFile)[] | ((this: void) => (string | CodeFile)[]);

/** A file by which a project asks for a tool, in the opened file's folder or one above it. */
export interface Sign {
  /** Its name, which may have `*`. */
  file: string;
  /** It counts only if its text has one of these Lua patterns. */
  has?: string | string[];
  /** It does not count if a file of this name is beside it. */
  unless?: string;
}

/** How a project chooses a server or a tool. What you set yourself comes first. */
export interface Chosen {
  /** The project's files that ask for it, or `true` for every project; or a function of the file's path that returns either. */
  asked_by?: boolean | (string | Sign)[] | ((this: void, file: string) => boolean | (string | Sign)[]);
  /** It runs only where it is asked for. */
  only_if_asked?: boolean;
  /** It takes the place of this one where it is asked for, unless that one is too, and as near to the file. */
  replaces?: string;
}

export interface Server extends Chosen, Reader {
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
  /** Further arguments for a root, unless `setup` has a `cmd`. */
  arguments?: (this: void, root: string | undefined) => string[];
  /** It only adds to its language, so nothing is said if it cannot be installed, unless the project asks for it. */
  extra?: boolean;
  /** An entry of yours for the same server takes its place, and stands alone. */
  replaceable?: boolean;
  /** Plugins that bring a server of their own, parted by blanks. With a spec of yours for one, it is off unless `enabled`. */
  rivals?: string;
  /** Other servers for its job, by nvim-lspconfig's names, parted by blanks. It is off if your code or specs start only those. */
  peers?: string;
  /** Another spelling of `replaceable`. */
  yields?: boolean;
  /** Unset, those of its language. */
  filetypes?: string[];
  /** What of a project it runs. In an untrusted project that has any of it, the server keeps to `safe`, or waits. */
  runs?: Runs;
  /** Config under which it runs none of that; or a function of its program's path that returns one, if there is one. */
  safe?: object | ((this: void, program: string | undefined) => object | undefined);
}

/** How to find and install a formatter, linter or debugger, and what of a project it runs. */
export interface Tool extends Chosen, Reader {
  /** The program. */
  bin?: string;
  /** The mason package; `false` if mason has none. */
  package?: string | false;
  /** It replaces another only for these filetypes. */
  filetypes?: string[];
  /** It replaces another wherever it is installed. */
  if_installed?: boolean;
  /** For a formatter that reads standard input: its arguments, in place of conform's. */
  args?: string[];
  /** For a linter: the server that reports the same. Where that runs, the linter does not. */
  served_by?: string;
  /** What of a project it runs. It also holds for a server of the user's that has this name in nvim-lspconfig. */
  runs?: Runs;
  /** Further arguments with which it runs none of that. Without them, it waits for trust. */
  safe?: string[];
}

/** Tool names for all of a language's filetypes, or by filetype. */
export type ToolNames = string[] | Dict<string[]>;
