/**
 * The search command for a machine without ripgrep; nothing if ripgrep is there.
 * Unlike grep, git gives the column that a picker needs. It works outside a repository too.
 */
export function ripgrepStandIn(): string[] | undefined {
  if (vim.fn.executable("rg") === 1) return undefined;
  return [
    "git",
    "-c",
    "core.quotePath=false",
    "grep",
    "--no-index",
    "--exclude-standard",
    "--no-color",
    "-InE",
    "--column",
  ];
}
