declare namespace vim.fs {
  function basename(path: string): string;
  function dirname(path: string): string;
  function normalize(path: string, options?: { expand_env?: boolean }): string;
  function parents(path: string): LuaIterable<string>;
  function relpath(base: string, target: string): string | undefined;
  function rm(path: string, options?: { recursive?: boolean; force?: boolean }): void;
  function root(source: number | string, markers: string | (string | string[])[]): string | undefined;
}
