import { copyTree } from "./copy";
import { makeDirectory, remove } from "./fs";

export const stamp = (): string => os.date("%Y%m%d-%H%M%S");

/** Moves a file or folder to a name that nothing has, which is `name` and `ending` with as many + between as it takes. */
export function moveAside(path: string, name: string, ending = "", way: "move" | "copy" = "move"): string {
  while (vim.uv.fs_lstat(name + ending)) name += "+";
  const aside = name + ending;
  makeDirectory(vim.fs.dirname(aside));
  if (way === "move") {
    const [moved, refusal, code] = vim.uv.fs_rename(path, aside);
    if (moved) return aside;
    // To another disk, it can only be copied.
    if (code !== "EXDEV") error(refusal ?? path, 0);
  }
  copyTree(path, aside);
  if (way === "move") remove(path);
  return aside;
}
