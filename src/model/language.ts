// What a language offers. The comments are written for users.
import type { Dict } from "../base/table";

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
