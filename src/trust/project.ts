// Which project a path belongs to, and whether the user trusts it. It may run in a fast event, so it uses no `vim.fn`.
import { exists, isDirectory, isInside, realPath } from "../base/fs";
import * as paths from "../base/paths";
import { entries, toList } from "../base/table";
import { matches } from "../base/text";
import { DENIED, FOLDER, marks } from "./database";

export const PROJECT_FILE = ".floe.lua";

export interface Project {
  /** A real path. */
  root: string;
  /** "loose" is a folder that nothing marks as a project, such as ~/bin. */
  kind: "repository" | "marked" | "loose";
}

/** These mark a project only where none of `Ice.chdir_root_pattern` does. */
const SIGNS = [
  PROJECT_FILE,
  "node_modules",
  ".venv",
  "venv",
  "vendor",
  "pyproject.toml",
  "Cargo.toml",
  "go.mod",
  "composer.json",
  "Gemfile",
  "mix.exs",
  "pom.xml",
  "build.zig",
];

/** Where a project keeps its own packages. No marker counts there. */
const OWN_PACKAGES = ["/node_modules/", "/%.?venv/"];
const SHARED_PACKAGES = [
  "/%.cargo/registry/",
  "/%.cargo/git/",
  "/rustlib/src/",
  "/%.pub%-cache/",
  "/gems/",
  "/lib/zig/",
];

export const home = (): string | undefined => realPath(vim.uv.os_homedir() ?? "");

/** A folder such as /tmp, where anyone may leave a marker. */
const isShared = (folder: string): boolean => ((vim.uv.fs_stat(folder)?.mode ?? 0) & 0o1002) === 0o1002;

/** The real folder that a path is, or is in. A buffer that is no file goes by the working directory. */
export function folderOf(path: string | undefined): string {
  const cwd = vim.uv.cwd() ?? "/";
  if (path === undefined || path === "" || matches(path, "^%a[%w+.-]+://")) return realPath(cwd) ?? cwd;
  let folder = matches(path, "^%a?:?[/\\]") ? path : `${cwd}/${path}`;
  while (!isDirectory(folder) && vim.fs.dirname(folder) !== folder) folder = vim.fs.dirname(folder);
  return realPath(folder) ?? folder;
}

/** A folder and those above it, nearest first. */
export function upwards(folder: string): string[] {
  const chain = [folder];
  for (const parent of vim.fs.parents(folder)) if (parent !== folder) chain.push(parent);
  return chain;
}

function hasTrustedFile(folder: string): boolean {
  const file = `${folder}/${PROJECT_FILE}`;
  return (marks()[file] ?? DENIED) !== DENIED && exists(file);
}

/** The folders that may be a path's project, nearest first. Home, the filesystem root and shared folders never are. */
function candidates(path: string | undefined): string[] {
  const [chain, top] = [upwards(folderOf(path)), home()];
  const stop = chain.findIndex((folder) => folder === top || vim.fs.dirname(folder) === folder || isShared(folder));
  return chain.slice(0, stop);
}

/** Whether a folder is one of those, and is not above home either, so that all of it may be walked. */
export const mayBeProject = (folder: string): boolean =>
  candidates(folder).length > 0 && !isInside(folderOf(folder), home() ?? "");

const markers = (): string[] => toList(Ice.chdir_root_pattern).map((name) => tostring(name));

const nearest = (folders: string[], names: string[]): string | undefined =>
  folders.find((folder) => names.some((name) => exists(`${folder}/${name}`)));

/** For `auto_chdir = "nearest"`, which does not ask what the project is. */
export const nearestMarked = (path: string): string | undefined => nearest(candidates(path), markers());

/** The top of the git repository of a file, or of the working directory. Unlike a project, it may be your home. */
export function repositoryOf(file?: string): string | undefined {
  return nearest(upwards(folderOf(file)), [".git"]);
}

/** Its git repository, else the nearest folder with a marker, else its own folder. */
export function projectOf(path: string | undefined): Project {
  const folders = candidates(path);
  const repository = nearest(folders, [".git"]);
  if (repository !== undefined) return { root: repository, kind: "repository" };
  const chain = folders.filter((folder) => !isOwnPackage(`${folder}/`));
  const marked = nearest(chain, [PROJECT_FILE, ...markers()]);
  // A README in a subfolder must not hide the .floe.lua that the user has trusted.
  const root =
    chain.find((folder) => hasTrustedFile(folder) || (folder === marked && exists(`${folder}/${PROJECT_FILE}`))) ??
    marked ??
    nearest(chain, SIGNS);
  return root === undefined ? { root: folderOf(path), kind: "loose" } : { root, kind: "marked" };
}

/**
 * The project of a file, or of the working directory: its git repository, else the nearest folder with a marker.
 * It is nil where there is none. Home and the filesystem root are never a project.
 */
export function rootOf(file?: string): string | undefined {
  const { root, kind } = projectOf(file);
  return kind === "loose" ? undefined : root;
}

/** The folders whose files count for a file: up to the top of its repository, or else to the home folder. */
export function configFolders(file: string): string[] {
  const [chain, { root, kind }] = [upwards(folderOf(file)), projectOf(file)];
  const top = chain.indexOf(kind === "repository" ? root : (home() ?? ""));
  return top < 0 ? chain : chain.slice(0, top + 1);
}

/** The folders whose manifests may build a file, nearest first. */
export function manifestFolders(file: string | undefined): string[] {
  const folders = candidates(file);
  const top = folders.findIndex((folder) => exists(`${folder}/.git`));
  if (top >= 0) return folders.slice(0, top + 1);
  return folders.length === 0 ? [folderOf(file)] : folders.filter((folder) => isOwn(folder));
}

export const isOwnPackage = (file: string): boolean => OWN_PACKAGES.some((pattern) => matches(file, pattern));

/** Whether a file is a package's that a toolchain keeps for all projects. */
export function isDependency(file: string): boolean {
  return SHARED_PACKAGES.some((pattern) => matches(file, pattern));
}

/** Whether it belongs to the user or to the system, and so does what it links to. */
export function isOwn(path: string): boolean {
  const user = vim.uv.getuid?.();
  const fits = (stat: vim.uv.Stat | undefined): boolean => !stat || stat.uid === user || stat.uid === 0;
  return user === undefined || (fits(vim.uv.fs_lstat(path)) && fits(vim.uv.fs_stat(path)));
}

/** The .floe.lua files of a project that have been trusted, as they are now or were then. */
export function trustedFiles(root: string): string[] {
  const files: string[] = [];
  for (const [path, mark] of entries(marks())) {
    if (mark === DENIED || !isInside(root, path) || vim.fs.basename(path) !== PROJECT_FILE) continue;
    if (exists(path) && projectOf(path).root === root) files.push(path);
  }
  return files;
}

/** The entries of `Ice.trust`, as real paths. A relative one would trust wherever the editor starts. */
export function foldersInAdvance(): string[] {
  const folders: string[] = [];
  for (const given of typeof Ice.trust === "object" ? Ice.trust : []) {
    const folder = typeof given === "string" ? vim.fs.normalize(given) : "";
    if (matches(folder, "^%a?:?/")) folders.push(realPath(folder) ?? folder);
  }
  return folders;
}

export type Grounds = ":Floe trust" | ".floe.lua" | "Ice.trust" | "your config";

/** Why a project is trusted, if it is. */
export function groundsFor(root: string): Grounds | undefined {
  // Their code runs in the editor already.
  const running = [paths.root, paths.custom, paths.pluginRoot()];
  if (running.some((folder) => isInside(realPath(folder) ?? folder, root))) return "your config";
  if (marks()[root] === DENIED) return undefined;
  if (Ice.trust === true || foldersInAdvance().some((folder) => isInside(folder, root))) return "Ice.trust";
  if (marks()[root] === FOLDER) return ":Floe trust";
  return trustedFiles(root).length > 0 ? ".floe.lua" : undefined;
}

/** Whether the project of a file, or of the working directory, is trusted. */
export function isTrusted(path?: string): boolean {
  return groundsFor(projectOf(path).root) !== undefined;
}
