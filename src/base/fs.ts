import { platform } from "./platform";

/** Whether a file or a folder is there. */
export function exists(path: string): boolean {
  return vim.uv.fs_stat(path) !== undefined;
}

/** Whether it is a folder, or a link to one. */
export function isDirectory(path: string): boolean {
  return vim.uv.fs_stat(path)?.type === "directory";
}

/** The names in a folder, in order; none if it is not there. No pattern is expanded, so any path is safe. */
export function list(folder: string): string[] {
  const names: string[] = [];
  const scan = vim.uv.fs_scandir(folder);
  while (scan) {
    const [name] = vim.uv.fs_scandir_next(scan);
    if (name === undefined) break;
    names.push(name);
  }
  table.sort(names);
  return names;
}

/** The files down to `depth` folders below `folder`. Links are followed; the depth ends any loop of them. */
export function walk(folder: string, depth: number, files: string[] = []): string[] {
  for (const name of list(folder)) {
    if (vim.startswith(name, ".")) continue;
    const path = `${folder}/${name}`;
    if (!isDirectory(path)) files.push(path);
    else if (depth > 0) walk(path, depth - 1, files);
  }
  return files;
}

/** A file's bytes, or nothing and why. With a `limit` in bytes, a larger file is refused, and so is one that might never end, such as a pipe. */
export function read(path: string, limit?: number): LuaMultiReturn<[text: string | undefined, message?: string]> {
  const stat = limit === undefined ? undefined : vim.uv.fs_stat(path);
  if (stat && stat.type !== "file") return $multi(undefined, `${path} is not a readable file`);
  if (stat && stat.size > (limit as number))
    return $multi(undefined, `it is larger than the limit of ${(limit as number) / 1024 / 1024} MiB`);
  const [file, message] = io.open(path, "rb");
  if (!file) return $multi(undefined, message);
  const text = stat ? (file.read(stat.size) ?? "") : file.read("*a");
  file.close();
  return $multi(text, text === undefined ? `${path} is not a readable file` : undefined);
}

/** The path without links, and with `/` between its parts on every system. */
export function realPath(path: string): string | undefined {
  const real = vim.uv.fs_realpath(path);
  return real === undefined || vim.startswith(real, "/") ? real : string.gsub(real, "\\", "/")[0];
}

/** Whether `path` is `folder` or below it, by their names alone. */
export function isInside(folder: string, path: string): boolean {
  return path === folder || vim.startswith(path, vim.endswith(folder, "/") ? folder : `${folder}/`);
}

/** Makes a folder, and those above it. */
export function makeDirectory(path: string, mode = "0755"): void {
  // Another process may be making it too, or a folder above it.
  for (let tries = 8; !isDirectory(path); tries--) {
    const [made, message] = pcall(() => vim.fn.mkdir(path, "p", mode));
    if (!made && tries === 0) error(message, 0);
    if (made) return;
  }
}

/** Moves a file or a folder. */
export function rename(from: string, to: string): void {
  const [moved, message] = vim.uv.fs_rename(from, to);
  if (!moved) error(message ?? from, 0);
}

/** Copies a file. */
export function copyFile(from: string, to: string): void {
  const [copied, message] = vim.uv.fs_copyfile(from, to);
  if (!copied) error(message ?? from, 0);
}

/** Removes a file, or a folder with all that is in it. */
export function remove(path: string): void {
  pcall(vim.fs.rm, path, { recursive: true, force: true });
}

/** Where several processes may fill one path at once: whose work stays. */
type Race = "first" | "last";

/** Puts `from` in the place of what is at `path`. If that fails, both are as they were. */
export function moveOver(from: string, path: string, race?: Race): void {
  let old = `${path}.floe-old`;
  const [moved, refusal = from] = vim.uv.fs_rename(from, path);
  if (moved) return remove(old);
  if (race === "first" && list(path).length > 0) return remove(from);
  const inTheWay = isDirectory(path) || isDirectory(from) || !platform.replacesOpenFiles;
  if (!inTheWay || !vim.uv.fs_lstat(path)) error(refusal, 0);
  // What is in use, such as a parser, may be moved but not deleted. It goes at a later time.
  for (remove(old); vim.uv.fs_lstat(old); remove(old)) old += "+";
  rename(path, old);
  if (vim.uv.fs_rename(from, path)[0]) return remove(old);
  rename(old, path);
  error(refusal, 0);
}

/**
 * Has `fill` make a file or folder at the path `draft`, and then puts that at `path`, which is thus never there in part.
 * If other editors may do the same at once, `race` says whose stays: "last", or for a folder also "first".
 */
export function replace(path: string, fill: (this: void, draft: string) => void, race?: Race): void {
  // A fixed name is best where it can be had: the next try clears what a crash has left.
  const draft = race === undefined ? `${path}.floe-new` : `${path}.${vim.uv.os_getpid()}.tmp`;
  remove(draft);
  const [ok, message] = pcall(() => {
    fill(draft);
    moveOver(draft, path, race);
  });
  if (ok) return;
  remove(draft);
  error(message, 0);
}

/** Replaces a file in one step, so that a crash or a full disk leaves the old one whole. A link stays a link. */
export function write(path: string, text: string, durable = true): void {
  const target = vim.uv.fs_realpath(path) ?? path;
  makeDirectory(vim.fs.dirname(target));
  function fill(draft: string): void {
    if (isDirectory(target)) error("it is a folder", 0);
    const [file, refusal] = vim.uv.fs_open(draft, "w", vim.uv.fs_stat(target)?.mode ?? 0o644);
    if (file === undefined) error(refusal ?? draft, 0);
    const [written, message] = vim.uv.fs_write(file, text);
    let failure = written === text.length ? undefined : (message ?? "the disk is full");
    if (durable) failure ??= vim.uv.fs_fsync(file)[1];
    vim.uv.fs_close(file);
    if (failure !== undefined) error(failure, 0);
  }
  const [ok, cause] = pcall(replace, target, fill, "last");
  if (!ok) error(`cannot write ${path}: ${cause}`, 0);
}

/** As `write`, but it returns false if it cannot: for caches and conveniences. */
export function tryWrite(path: string, text: string): boolean {
  return pcall(write, path, text, false)[0];
}

/** Runs an Ex command on a file. No character of its name is special. */
export function onFile(command: string, file: string, mods?: object): void {
  vim.cmd({ cmd: command, args: [file], mods, magic: { file: false, bar: false } });
}

export const isRelative = (path: string): boolean => string.find(path, "^%a?:?[/\\]")[0] === undefined;

/** A path in its plain form, from a folder if it is relative and there is one. A `$` in it is no variable. */
export const normal = (path: string, from?: string): string =>
  vim.fs.normalize(from !== undefined && isRelative(path) ? `${from}/${path}` : path, { expand_env: false });
