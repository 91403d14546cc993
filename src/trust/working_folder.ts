// Lua's search path and PATH may lead into the working directory. They do so only while its project is trusted.
import { listen } from "../base/events";
import { isRelative, normal } from "../base/fs";
import { platform } from "../base/platform";
import { refuseFound, refuseShims } from "./gate";
import { hold } from "./held";
import { folderOf, groundsFor, isOwn, isTrusted, projectOf } from "./project";

/** Why `require` may not run a file that it found by a relative path, if it may not. */
export function refuseRequire(name: string, file: string): string | undefined {
  const { root } = projectOf(undefined);
  const path = normal(file, folderOf(undefined));
  const never = isOwn(path) ? undefined : "it belongs to another user";
  if (groundsFor(root) !== undefined && never === undefined) return undefined;
  hold({ project: root, tool: `require("${name}")`, file: path, outcome: "passed over", never });
  return never ?? `${root} is not trusted. :Floe trust allows it`;
}

/** What an entry of PATH stands for now: nothing while it leads into an untrusted project that the editor is in, by itself or by its shims. */
function placeOf(entry: string, places: string[]): string | undefined {
  if (isRelative(entry)) return isTrusted() ? normal(entry, folderOf(undefined)) : undefined;
  for (const place of places) {
    const found = refuseFound(`${entry}/x`, place);
    const refusal = found ? { ...found, file: vim.fs.dirname(found.file as string) } : refuseShims(entry, place);
    if (!refusal) continue;
    hold({ ...refusal, tool: "PATH", outcome: "passed over" });
    return undefined;
  }
  return entry;
}

/** Neovim and plugins run whatever PATH gives them, such as a virtualenv's python3 on opening any Python file. */
export function confinePath(): void {
  const separator = platform.separator;
  const split = (): string[] => vim.split(vim.env.PATH ?? "", separator, { plain: true });
  const places = ["", ...(vim.fn.argc() > 0 ? [vim.fn.fnamemodify(vim.fn.argv(0) as string, ":p")] : [])];
  /** The entries that have been taken out or replaced, by their position. */
  const changed: { position: number; entry: string; now?: string }[] = [];
  function update(): void {
    const folders = split().filter((folder) => !changed.some(({ now }) => now === folder));
    for (const { position, entry } of changed.splice(0))
      table.insert(folders, math.min(position, folders.length + 1), entry);
    const kept: string[] = [];
    for (const [position, entry] of ipairs(folders)) {
      const now = placeOf(entry, places);
      if (now !== entry) changed.push({ position, entry, now });
      if (now !== undefined) kept.push(now);
    }
    vim.env.PATH = table.concat(kept, separator);
  }
  update();
  listen(undefined, "DirChanged", update);
  listen(undefined, "User", update, { pattern: "FloeTrustChanged" });
}
