// Neovim's trust database, which `:trust` and 'exrc' share: a line for each path, with its hash, "directory" or "!".
// It is read and written here because vim.secure asks questions, expands `$` in a name, and writes the file in place.
import { read, write } from "../base/fs";
import * as paths from "../base/paths";
import { platform } from "../base/platform";
import { Dict, entries } from "../base/table";
import { matches } from "../base/text";

export const FOLDER = "directory";
export const DENIED = "!";

const FILE = `${vim.fs.dirname(paths.state)}/trust`;

let cached: { stamp: string; marks: Dict<string> } | undefined;

/** By real path. Another editor's changes show at once. */
export function marks(): Dict<string> {
  const stat = vim.uv.fs_stat(FILE);
  const stamp = `${stat?.size} ${stat?.mtime.sec} ${stat?.mtime.nsec}`;
  if (cached?.stamp === stamp) return cached.marks;
  const found: Dict<string> = {};
  for (const [line] of string.gmatch(read(FILE)[0] ?? "", "[^\r\n]+")) {
    const [mark, path] = string.match(line ?? "", "^(%S+) (.+)$");
    if (path !== undefined) found[platform.windows ? string.gsub(path, "\\", "/")[0] : path] = mark;
  }
  cached = { stamp, marks: found };
  return found;
}

/** Sets the marks of some paths, or removes them with `false`. */
export function setMarks(changes: Dict<string | false>): void {
  const all = { ...marks() };
  for (const [path, mark] of entries(changes)) {
    // The rest of such a name would be read as a line of its own.
    if (mark !== false && matches(path, "[\r\n]"))
      error("a name with a line break cannot be stored; rename it, or add it to Ice.trust", 0);
    all[path] = mark === false ? undefined : mark;
  }
  const native = (path: string): string => (platform.windows ? string.gsub(path, "/", "\\")[0] : path);
  write(FILE, table.concat(entries(all).map(([path, mark]) => `${mark} ${native(path)}\n`)));
  cached = undefined;
}
