import * as paths from "./paths";

const WILDCARD = "[%[%]{}*?$'`,]";

/**
 * Neovim reads 'runtimepath' as patterns, and finds nothing under a home with brackets in its name; escaping does not
 * last, as plugins rewrite the option. So such a folder is reached through a link with a plain name, the same each time.
 */
export function searchable(folder: string): string {
  if (string.find(folder, WILDCARD)[0] === undefined) return folder;
  const [awkward, rest] = string.match(folder, `^(.*${WILDCARD}[^/]*)(.*)$`);
  if (awkward === undefined || !vim.uv.fs_stat(awkward)) return folder;
  // Neovim keeps this folder private to the user.
  const link = `${vim.fs.dirname(vim.fs.dirname(vim.fn.tempname()))}/floe-${string.sub(vim.fn.sha256(awkward), 1, 12)}`;
  vim.uv.fs_symlink(awkward, link, { junction: true });
  return vim.uv.fs_realpath(link) === vim.uv.fs_realpath(awkward) ? `${link}${rest}` : folder;
}

/** A folder as one entry of 'runtimepath' or 'packpath'. */
export function entry(folder: string): string {
  return string.gsub(searchable(folder), ",", "\\,")[0];
}

/** The entries of 'runtimepath' or 'packpath'. */
export function folders(option: string): string[] {
  const found: string[] = [];
  for (const [part] of string.gmatch(string.gsub(option, "\\,", "\x01")[0], "[^,]+")) {
    found.push(string.gsub(part ?? "", "\x01", ",")[0]);
  }
  return found;
}

export const join = (list: string[]): string => list.map((folder) => entry(folder)).join(",");

/** Puts lua/custom first and its after/ last, and Floe between them if it is not the config folder. */
export function addFloe(): void {
  let option = vim.o.runtimepath;
  if (searchable(paths.config) !== paths.config || searchable(paths.data) !== paths.data) {
    option = join(folders(option));
    vim.o.packpath = join(folders(vim.o.packpath));
  }
  if (vim.uv.fs_realpath(paths.config) !== vim.uv.fs_realpath(paths.root)) {
    option = `${entry(paths.root)},${option},${entry(`${paths.root}/after`)}`;
  }
  vim.o.runtimepath = `${entry(paths.custom)},${option},${entry(`${paths.custom}/after`)}`;
}

/** Adds a plugin behind the user's files and ahead of Neovim's own, with its after/ ahead of the user's. */
export function addPlugin(dir: string): void {
  const list = folders(vim.o.runtimepath);
  const runtime = list.indexOf(vim.env.VIMRUNTIME ?? "");
  table.insert(list, runtime < 0 ? list.length + 1 : runtime + 1, dir);
  if (vim.uv.fs_stat(`${dir}/after`)) {
    const after = list.findIndex((folder) => vim.endswith(folder, "/after"));
    table.insert(list, after < 0 ? list.length + 1 : after + 1, `${dir}/after`);
  }
  vim.o.runtimepath = join(list);
}
