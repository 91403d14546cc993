// Watches a tree of folders, with one watch for each folder that is not ignored.
import { exists } from "../../base/fs";
import { pause, spawn } from "../../base/job";
import { noticeOnce } from "../../base/notice";
import * as paths from "../../base/paths";
import { run } from "../../base/process";
import { projectOf } from "../../trust/project";
import { setting } from "./launch";

/** The protocol's numbers. */
const [CREATED, CHANGED, DELETED] = [1, 2, 3];
/** In milliseconds, so that a checkout is a few messages. */
const GATHERING = 100;

const NEVER = [".git", ".hg", ".svn", ".jj", "node_modules", "__pycache__"];
/** What a virtualenv has in it, and a cache such as cargo's `target`. */
const MARKS = ["pyvenv.cfg", "CACHEDIR.TAG"];

/** What has happened, by path. */
export type Changes = LuaMap<string, number>;

export interface Tree {
  root: string;
  deep: boolean;
  /** Those that are watched, each with the names in it. */
  folders: LuaMap<string, { watch: vim.uv.Watch; names: LuaSet<string> }>;
  size: number;
  /** The paths that have had events, and whether one of those may have replaced it. */
  touched: LuaMap<string, boolean>;
  busy?: boolean;
  closed?: boolean;
  report(this: void, changes: Changes): void;
}

function askGit(root: string, folders: string[]): string[] {
  // Without the index it reads no more than the ignore files, and so answers for submodules too.
  const command = ["git", "check-ignore", "--no-index", "--stdin", "-z"];
  const stdin = table.concat(folders.map((folder) => `.${string.sub(folder, root.length + 1)}\0`));
  const { stdout } = run(command, { cwd: root, stdin, timeout: 20000 });
  return vim.split(stdout, "\0", { plain: true, trimempty: true }).map((path) => root + string.sub(path, 2));
}

function notIgnored({ root }: Tree, folders: string[]): string[] {
  const kept = folders.filter(
    (folder) => !NEVER.includes(vim.fs.basename(folder)) && !MARKS.some((name) => exists(`${folder}/${name}`)),
  );
  if (kept.length === 0) return kept;
  const project = projectOf(root);
  const ignored = new LuaSet<string>();
  if (project.kind === "repository") for (const folder of askGit(root, [root, ...kept])) ignored.add(folder);
  // Whoever works in an ignored folder wants what is in it.
  const plain = project.kind !== "repository" || (ignored.has(root) && project.root !== vim.uv.fs_realpath(root));
  return kept.filter((folder) => (plain ? !vim.startswith(vim.fs.basename(folder), ".") : !ignored.has(folder)));
}

function giveUp({ root }: Tree, cause: string, cure: string): void {
  const text = `servers miss changes in part of ${paths.short(root)}: ${cause}. Have git ignore more, or ${cure}`;
  noticeOnce(`watch ${root}`, `${text}; then open the editor again`, "warn");
}

function touch(tree: Tree, path: string, replaced: boolean): void {
  tree.touched.set(path, replaced || tree.touched.get(path) === true);
  if (tree.busy) return;
  tree.busy = true;
  vim.defer_fn(() => spawn(() => settle(tree)), GATHERING);
}

/** Returns the names in the folder, to be filled; nothing if it cannot be watched, and false if no more can. */
function watch(tree: Tree, folder: string): LuaSet<string> | undefined | false {
  const most = setting("watched_folders");
  if (tree.size >= most)
    return (giveUp(tree, `it has over ${most} folders`, "raise Ice.modules.lsp.settings.watched_folders"), false);
  const handle = vim.uv.new_fs_event();
  const [started, , code] = handle.start(folder, {}, (_, name, events) => {
    if (name !== undefined) touch(tree, `${folder}/${name}`, events?.rename === true);
  });
  if (started === undefined) {
    handle.close();
    if (code !== "ENOSPC" && code !== "EMFILE") return undefined;
    const limit = `fs.inotify.max_user_${code === "ENOSPC" ? "watches" : "instances"}`;
    return (giveUp(tree, "the system has no watches left", `raise ${limit} with sysctl`), false);
  }
  const names = new LuaSet<string>();
  tree.folders.set(folder, { watch: handle, names });
  tree.size++;
  return names;
}

/** A path that has gone and come back has only changed. */
const noteMade = (changes: Changes, path: string): void => changes.set(path, changes.has(path) ? CHANGED : CREATED);

/** Level by level, so that git is asked once for each, and a limit costs the deepest folders. Links are not followed. */
function add(tree: Tree, folders: string[], changes?: Changes): void {
  const below: string[] = [];
  for (const folder of folders) {
    if (tree.closed) return;
    if (tree.folders.has(folder)) continue;
    // The watch comes first, so that nothing falls between it and the listing.
    const names = watch(tree, folder);
    if (names === false) return;
    const scan = names && vim.uv.fs_scandir(folder);
    while (names && scan) {
      const [name, kind] = vim.uv.fs_scandir_next(scan);
      if (name === undefined) break;
      const path = `${folder}/${name}`;
      names.add(name);
      if (changes) noteMade(changes, path);
      if (tree.deep && (kind ?? vim.uv.fs_lstat(path)?.type) === "directory") below.push(path);
    }
    if (tree.size % 200 === 0) pause(1);
  }
  if (below.length > 0) add(tree, notIgnored(tree, below), changes);
}

function drop(tree: Tree, path: string, changes: Changes): void {
  const folder = tree.folders.get(path);
  if (!folder) return;
  folder.watch.close();
  tree.folders.delete(path);
  tree.size--;
  for (const name of folder.names) {
    changes.set(`${path}/${name}`, DELETED);
    drop(tree, `${path}/${name}`, changes);
  }
}

/** Works out what the events have come to. A folder that moves has one event, and a server needs to hear of each file. */
function settle(tree: Tree): void {
  const [touched, changes, fresh] = [tree.touched, new LuaMap<string, number>(), [] as string[]];
  tree.touched = new LuaMap();
  for (const [path, replaced] of touched) if (replaced) drop(tree, path, changes);
  if (!exists(tree.root)) drop(tree, tree.root, changes);
  for (const [path] of touched) {
    const [name, names] = [vim.fs.basename(path), tree.folders.get(vim.fs.dirname(path))?.names];
    if (!names || name === ".git") continue;
    const stat = vim.uv.fs_lstat(path);
    if (stat) changes.set(path, names.has(name) ? CHANGED : CREATED);
    else if (names.has(name)) changes.set(path, DELETED);
    if (stat) names.add(name);
    else names.delete(name);
    if (tree.deep && stat?.type === "directory") fresh.push(path);
  }
  add(tree, notIgnored(tree, fresh), changes);
  if (!tree.closed && next(changes)[0] !== undefined) tree.report(changes);
  resume(tree);
}

/** Takes up the events that came during a walk. */
function resume(tree: Tree): void {
  tree.busy = false;
  const [path] = next(tree.touched);
  if (path !== undefined && !tree.closed) touch(tree, path as string, false);
}

/** Unless it is `deep`, only the root's own entries are watched. */
export function open(root: string, deep: boolean, report: Tree["report"]): Tree {
  const tree: Tree = { root, deep, report, folders: new LuaMap(), size: 0, touched: new LuaMap(), busy: true };
  spawn(() => (add(tree, [root]), resume(tree)));
  return tree;
}

export function close(tree: Tree): void {
  tree.closed = true;
  drop(tree, tree.root, new LuaMap());
}
