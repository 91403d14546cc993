// Finds a project's files by their names.
import { exists, onFile } from "../base/fs";
import { Dict } from "../base/table";
import { matches } from "../base/text";
import { showPlaces } from "../core/places";
import { projectOf } from "../trust/project";

/** A walk ends after so many entries, which take about a fifth of a second. */
const MOST_ENTRIES = 100000;
const NOT_SOURCES = ["node_modules", "site-packages", "__pycache__"];
/** What marks a folder as a tool's own. */
const MADE = ["CACHEDIR.TAG", "CMakeCache.txt", "pyvenv.cfg"];

/** The paths of a project's own files, by their last part. Hidden folders, packages and build folders are left out. */
export function filesByName(root: string): Dict<string[]> {
  const [found, folders]: [Dict<string[]>, string[]] = [{}, [root]];
  let seen = 0;
  for (const folder of folders) {
    const made = folder !== root && MADE.some((name) => exists(`${folder}/${name}`));
    const scan = made || seen > MOST_ENTRIES ? undefined : vim.uv.fs_scandir(folder);
    while (scan) {
      const [name, kind] = vim.uv.fs_scandir_next(scan);
      if (name === undefined) break;
      seen++;
      if (kind !== "directory") (found[name] ??= []).push(`${folder}/${name}`);
      else if (!vim.startswith(name, ".") && !NOT_SOURCES.includes(name)) folders.push(`${folder}/${name}`);
    }
  }
  return found;
}

/** The files of a file's project whose name has a Lua pattern, in order. */
export function filesLike(file: string, pattern: string): string[] {
  const found: string[] = [];
  for (const [name, paths] of pairs(filesByName(projectOf(file).root)))
    if (matches(name, pattern)) vim.list_extend(found, paths);
  table.sort(found);
  return found;
}

const foldersOf = (path: string): string[] => vim.split(vim.fs.dirname(path), "/", { trimempty: true });

/** How many folders' names two paths share. Those that only one of them has count a little against it. */
function kinship(one: string, other: string): number {
  const [ours, theirs] = [foldersOf(one), foldersOf(other)];
  const shared = theirs.filter((name) => ours.includes(name)).length;
  return shared - math.max(ours.length + theirs.length - 2 * shared, 0) / 100;
}

/** The files of a file's project that have one of these names and go with it best. `accept` can refuse a path. */
export function counterparts(file: string, names: string[], accept?: (this: void, path: string) => boolean): string[] {
  const byName = filesByName(projectOf(file).root);
  const namesakes = byName[vim.fs.basename(file)] ?? [];
  // Of two util.py, a test belongs to the one whose folders it has.
  const isAnothers = (path: string): boolean =>
    namesakes.some((other) => other !== path && math.ceil(kinship(other, path)) > math.ceil(kinship(file, path)));
  const all = vim.list
    .unique(names.flatMap((name) => byName[name] ?? []))
    .filter((path) => path !== file && accept?.(path) !== false && !isAnothers(path));
  const best = all.reduce((most, path) => math.max(most, kinship(file, path)), -1);
  return all.filter((path) => kinship(file, path) === best);
}

/** Opens the first of these files that is there, and else returns that there is no `what`. With `choose`, it offers several. */
export function switchTo(files: string[], what: string, choose = false): string | undefined {
  const there = files.filter((each) => exists(each));
  if (there[0] === undefined) return `this file has no ${what}`;
  const places = there.map((filename) => ({ filename, lnum: 1, col: 1, text: "" }));
  if (choose && there.length > 1) showPlaces(`Which ${what}`, places);
  else onFile("edit", there[0]);
  return undefined;
}
