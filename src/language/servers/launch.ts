// What is known of a server's start, for whatever follows its life.

export interface Dispatchers {
  on_exit(this: void, code: number, signal: number): void;
  server_request(this: void, method: string, parameters: unknown): LuaMultiReturn<unknown[]>;
}

export interface Launch {
  /** The arguments of `vim.lsp.start`, as they were before the trust gate. */
  given: vim.lsp.Config;
  options: vim.lsp.StartOptions;
  program?: string;
  /** Whether the next file would start it again. */
  stoppable: boolean;
  /** Whether it came of `vim.lsp.enable`. */
  enabled: boolean;
  /** When its process began, by `vim.uv.now`. */
  at: number;
}

/** What becomes of a copy of a program that has never answered. */
export interface Trial {
  /** Takes the copy out of the search, if there is another or this was its `last` try. Returns how to put it back. */
  passOver(this: void, file: string, code: number, last: boolean): (() => void) | undefined;
}

/** By a client's config. Only Floe's own servers have one. */
export const trials = setmetatable(new LuaMap<vim.lsp.Config, Trial>(), { __mode: "k" });

/** A setting of the module `lsp`. It holds for all servers, and so also while that module is off. */
export function setting(name: "restarts" | "stop_idle_after" | "watched_folders"): number {
  const value = vim.tbl_get(Ice.modules, "lsp", "settings", name);
  return typeof value === "number" ? value : 0;
}
