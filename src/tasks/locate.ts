// Finds a file and a line in a line of output. The disk decides where a path starts, so it may hold any character.
import { isInside, isRelative, normal, read } from "../base/fs";
import { LIMITS } from "../base/limits";
import { Dict } from "../base/table";
import { capture, matches, matchesAny } from "../base/text";
import { isDependency, isOwnPackage, manifestFolders, projectOf } from "../trust/project";
import { filesByName } from "./search";

export interface Location {
  filename: string;
  lnum: number;
  col: number;
  /** The line's text on either side. */
  before: string;
  after: string;
  /** It is the user's, and no library's. */
  own: boolean;
}

/** What may follow a path: where that starts, the line, the column, and where it ends. */
const FORMS = [
  '()", line (%d+)(%d*)()',
  "()%((%d+),(%d+)[%d,]*%)()",
  "():(%d+):(%d+)()",
  "():(%d+)(%d*)()",
  "%.%a+(): [^(]*%((%d+):(%d+)%)()",
  "():? line (%d+)(%d*)()",
  "() on line (%d+)(%d*)()",
];
const ENDS = ["%.%a[%w+]*$", "[Ff]ile$", "/[%a_-]+$"];
const OTHERS = ["/site%-packages/", "/_deps/", "/vendor/"];
const MOST_STARTS = 24;

/** The texts in which `head` may end as a path, the longest first. */
function pathsIn(head: string): string[] {
  const url = capture(head, ".*(file://.*)");
  if (url !== undefined) return [vim.uri_to_fname(url)];
  const starts = [1];
  for (const [at] of string.gmatch(head, "[%s(%[<\"'`=@:]()")) starts.push(at as unknown as number);
  return starts.slice(-MOST_STARTS).map((at) => string.sub(head, at));
}

const isFile = (path: string): boolean => vim.uv.fs_stat(path)?.type === "file";
const timeOf = (path: string): number => vim.uv.fs_stat(path)?.mtime.sec ?? 0;

function reaches(path: string, line: number): boolean {
  return string.gsub(read(path, LIMITS.lua.bytes)[0] ?? "", "\n", "")[1] + 1 >= line;
}

/** For a path from a folder that the tool has not named. Of several, the one changed last is most likely at fault. */
function search(byName: Dict<string[]>, path: string, line: number): string | undefined {
  const tail = `/${string.gsub(normal(path), "^[./]*/", "")[0]}`;
  const fitting = (byName[vim.fs.basename(tail)] ?? []).filter(
    (each) => vim.endswith(each, tail) && reaches(each, line),
  );
  table.sort(fitting, (a, b) => timeOf(a) > timeOf(b) || (timeOf(a) === timeOf(b) && a < b));
  return fitting[0];
}

export interface Locator {
  /** Hears each line, since a tool may say that it changes its folder. */
  follow(this: void, line: string): void;
  find(this: void, line: string): Location | undefined;
}

/** Makes readers for what is printed in the project of `home`. They share what has been learnt of its files. */
export function locators(home: string): (folder: string) => Locator {
  const { root } = projectOf(home);
  const known: Dict<boolean> = {};
  let byName: Dict<string[]> | undefined;

  const isOwn = (path: string): boolean =>
    (isInside(root, path) || isInside(home, path)) &&
    !isOwnPackage(path) &&
    !isDependency(path) &&
    !matchesAny(string.sub(path, root.length + 1), OTHERS);

  function resolve(head: string, line: number, bases: string[]): [filename: string, written: string] | undefined {
    const paths = pathsIn(head).filter((path) => matches(path, "^%S"));
    for (const path of paths) {
      for (const base of bases) {
        const full = normal(path, base);
        if ((known[full] ??= isFile(full))) return [full, path];
      }
      // Vite's paths start with a slash, and at the project.
      const served = vim.startswith(path, "/") ? normal(`${bases[0]}${path}`) : undefined;
      if (served !== undefined && (known[served] ??= isFile(served))) return [served, path];
      const found =
        isRelative(path) && matches(path, "%.%a") ? search((byName ??= filesByName(root)), path, line) : undefined;
      if (found !== undefined) return [found, path];
    }
    return undefined;
  }

  return (folder) => {
    const bases = vim.list.unique([folder, ...manifestFolders(folder)]);
    return {
      follow(line) {
        const [move, named] = string.match(line, "^%S+: (%a+) directory [`'](.*)'$");
        const entered = move === "Entering" ? named : capture(line, "^cd [\"']?(.-)[\"']? *[&;]");
        if (entered !== undefined) bases.unshift(normal(entered, bases[0]));
        const left = move === "Leaving" ? bases.indexOf(normal(named ?? "", folder)) : -1;
        if (left >= 0 && bases.length > 1) bases.splice(left, 1);
      },
      find(line) {
        for (const form of matches(line, "%d") ? FORMS : []) {
          for (const [start, row, column, last] of string.gmatch(line, form)) {
            const [head, lnum] = [string.sub(line, 1, (tonumber(start) ?? 1) - 1), tonumber(row) ?? 1];
            const found = matchesAny(head, ENDS) ? resolve(head, lnum, bases) : undefined;
            if (!found) continue;
            const [filename, written] = found;
            const before = capture(head, "^(.*)file://") ?? string.sub(head, 1, -written.length - 1);
            const after = string.sub(line, tonumber(last) ?? 1);
            return { filename, lnum, col: tonumber(column) ?? 0, before, after, own: isOwn(filename) };
          }
        }
        return undefined;
      },
    };
  };
}
