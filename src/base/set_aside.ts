import { copyTree } from "./copy";
import { exists, makeDirectory, remove } from "./fs";
import { notice } from "./notice";
import * as paths from "./paths";

export const stamp = (): string => os.date("%Y%m%d-%H%M%S");

/** Moves a file or folder to where Floe never deletes anything, and says where that is. */
export function keepAside(path: string, why: string, name = vim.fs.basename(path)): string {
  let aside = `${paths.data}/floe/set-aside/${name}-${stamp()}`;
  while (exists(aside)) aside += "+";
  makeDirectory(vim.fs.dirname(aside));
  // The plugins may be on another disk.
  if (!vim.uv.fs_rename(path, aside)[0]) {
    copyTree(path, aside);
    remove(path);
  }
  notice(`${name} ${why}, so it is kept as ${paths.short(aside)}`, "warn");
  return aside;
}
