import { copyFile, list, makeDirectory } from "./fs";

export function link(target: string, path: string): void {
  makeDirectory(vim.fs.dirname(path));
  const [made, message] = vim.uv.fs_symlink(target, path, { junction: true });
  if (!made) error(message ?? path, 0);
}

/** "share" makes hard links where it can. "follow" copies what links point at, so that no write gets through them. */
type Way = "copy" | "share" | "follow";

const DEEPEST = 64;

/** With "follow", whatever has the name `skipped` is left out. */
export function copyTree(from: string, to: string, way: Way = "copy", skipped = ".git", depth = 0): void {
  const kind = (way === "follow" ? vim.uv.fs_stat(from) : vim.uv.fs_lstat(from))?.type;
  if (depth > DEEPEST) error(`${from} is a loop of links`, 0);
  if (kind === "link") {
    link(vim.uv.fs_readlink(from) as string, to);
  } else if (kind === "directory") {
    makeDirectory(to);
    for (const name of list(from)) {
      if (way !== "follow" || name !== skipped) copyTree(`${from}/${name}`, `${to}/${name}`, way, skipped, depth + 1);
    }
  } else if (kind === "file") {
    makeDirectory(vim.fs.dirname(to));
    if (way !== "share" || !vim.uv.fs_link(from, to)[0]) copyFile(from, to);
  }
}
