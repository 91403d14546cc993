// Finds the files of a project that a tool would run as code, from the tool's `runs`.
import { exists, isInside, list, read, realPath } from "../base/fs";
import { Dict, toList } from "../base/table";
import { globPattern, matches } from "../base/text";
import type { CodeFile } from "../model/language";
import type { Project } from "./project";
import defer * as configs from "./configs/harmless";

export interface Found {
  path: string;
  waits: boolean;
}

/** A project with more entries than this is taken to have what is looked for. */
const MOST_ENTRIES = 50000;
/** In bytes. A larger file is taken to have what is looked for. */
const LARGEST = 1024 * 1024;
/** In nanoseconds: long enough for one file's servers to share a listing. */
const FRESH = 3e9;

/** JSON and YAML can spell a word with these, or break it over lines. */
const DISGUISES = ["%z", "\\u00[4-7]", "\\x[4-7]", "\\U0000", "%a\\\r?\n", "!!"];

function isCode(path: string, rule: CodeFile): boolean {
  const { has, harmless } = rule;
  if (has === undefined && harmless === undefined) return exists(path);
  if (vim.uv.fs_stat(path)?.type !== "file") return false;
  const [text] = read(path, LARGEST);
  if (text === undefined) return true;
  if (has === undefined) return !configs.isHarmless(text, path, rule);
  if (typeof has === "function") return has(text, path);
  return [...toList(has), ...DISGUISES].some((pattern) => matches(text, pattern));
}

/** The paths in a project by lower-case name, or nothing if there are too many. */
function index({ root, kind }: Project): Dict<string[]> | undefined {
  const byName: Dict<string[]> = {};
  const folders = [root];
  /** The folders of the project that a link has led to. A tool finds their files under the link's name. */
  const linked = new LuaSet<string>();
  let count = 0;
  for (const folder of folders) {
    const scan = vim.uv.fs_scandir(folder);
    while (scan) {
      const [name, given] = vim.uv.fs_scandir_next(scan);
      if (name === undefined) break;
      if (++count > MOST_ENTRIES) return undefined;
      const path = `${folder}/${name}`;
      (byName[string.lower(name)] ??= []).push(path);
      if (kind === "loose" || name === ".git" || name === "node_modules") continue;
      const type = given ?? vim.uv.fs_lstat(path)?.type;
      const target = type === "link" ? realPath(path) : undefined;
      // A link to a folder above it would have no end.
      const follows = target !== undefined && isInside(root, target) && !linked.has(`${name} ${target}`);
      if (follows) linked.add(`${name} ${target}`);
      if (type === "directory" || follows) folders.push(path);
    }
  }
  return byName;
}

let listing: { root: string; until: number; byName?: Dict<string[]> } | undefined;

function anywhere(project: Project, glob: string, rule: CodeFile): string | undefined {
  if (listing?.root !== project.root || listing.until < vim.uv.hrtime())
    listing = { root: project.root, byName: index(project), until: vim.uv.hrtime() + FRESH };
  if (!listing.byName) return project.root;
  const pattern = globPattern(vim.fs.basename(glob));
  const parent = matches(glob, "/") ? `/${vim.fs.dirname(glob)}` : "";
  const counts = (path: string): boolean => vim.endswith(vim.fs.dirname(path), parent) && isCode(path, rule);
  for (const [name, found] of pairs(listing.byName)) {
    const path = matches(name, pattern) ? found.find((each) => counts(each)) : undefined;
    if (path !== undefined) return path;
  }
  return undefined;
}

const ruleOf = (given: string | CodeFile): CodeFile => (typeof given === "string" ? { file: given } : given);

/** Those that count in this folder. */
export function codeIn(folder: string, rules: (string | CodeFile)[]): Found[] {
  const found: Found[] = [];
  const names: Dict<string[]> = {};
  for (const rule of rules.map((given) => ruleOf(given))) {
    const place = `${folder}/${string.gsub(rule.file, "^%*%*/", "")[0]}`;
    const [parent, glob] = [vim.fs.dirname(place), vim.fs.basename(place)];
    const pattern = matches(glob, "%*") ? globPattern(glob) : undefined;
    for (const name of pattern === undefined ? [glob] : (names[parent] ??= list(parent))) {
      const path = `${parent}/${name}`;
      if ((pattern === undefined || matches(string.lower(name), pattern)) && isCode(path, rule))
        found.push({ path, waits: rule.waits === true });
    }
  }
  return found;
}

/** Those that count for the opened file itself, and with a `project`, in any folder of that. */
export function codeAt(file: string, rules: (string | CodeFile)[], project?: Project): Found[] {
  const found: Found[] = [];
  for (const rule of rules.map((given) => ruleOf(given))) {
    const own = rule.file === "%" && isCode(file, rule) ? (realPath(file) ?? file) : undefined;
    const path = project && vim.startswith(rule.file, "**/") ? anywhere(project, string.sub(rule.file, 4), rule) : own;
    if (path !== undefined) found.push({ path, waits: rule.waits === true });
  }
  return found;
}
