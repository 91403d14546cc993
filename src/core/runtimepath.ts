import * as paths from "./paths";

/** A folder as one entry of 'runtimepath' or 'packpath'. */
export function entry(folder: string): string {
  return string.gsub(folder, ",", "\\,")[0];
}

/** The entries of 'runtimepath' or 'packpath'. */
export function folders(option: string): string[] {
  const found: string[] = [];
  for (const [part] of string.gmatch(string.gsub(option, "\\,", "\x01")[0], "[^,]+")) {
    found.push(string.gsub(part ?? "", "\x01", ",")[0]);
  }
  return found;
}

export function join(list: string[]): string {
  const parts: string[] = [];
  for (const folder of list) parts.push(entry(folder));
  return table.concat(parts, ",");
}

/** Puts lua/custom first and its after/ last, and Floe between them if it is not the config folder. */
export function addFloe(): void {
  let option = vim.o.runtimepath;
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
