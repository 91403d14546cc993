// Finds the working folder again after it has been deleted, renamed or replaced. Much of Neovim, and most plugins, throw without one.
import { freshGroup, listen } from "../base/events";
import { isDirectory, isRelative, normal } from "../base/fs";
import { notice } from "../base/notice";
import * as paths from "../base/paths";
import { matches } from "../base/text";

type Follow = (this: void, from: string, to: string) => void;

let known: { path: string; inode?: number } | undefined;
/** The deleted folder, while the editor waits above it. */
let awaited: string | undefined;

const inodeOf = (path: string): number | undefined => (vim.uv.fs_stat(path) as { ino: number } | undefined)?.ino;
const shown = (path: string): string => vim.fn.strtrans(paths.short(path));

function remember(): void {
  const path = vim.uv.cwd();
  if (path === undefined) return;
  if (path !== known?.path) awaited = undefined;
  known = { path, inode: inodeOf(".") };
}

function go(folder: string): void {
  pcall(() => vim.fn.chdir(folder));
  remember();
}

function waitAbove(folder: string): void {
  let above = folder;
  while (!isDirectory(above) && vim.fs.dirname(above) !== above) above = vim.fs.dirname(above);
  go(above);
  if (above === folder) return;
  awaited = folder;
  notice(`the working folder ${shown(folder)} is gone; until it is back, that is ${shown(above)}`, "warn");
}

function check(follow: Follow): void {
  const now = vim.uv.cwd();
  if (!known || now === known.path) return void (awaited !== undefined && isDirectory(awaited) && go(awaited));
  const { path, inode } = known;
  // A plugin has changed it with no event.
  if (now !== undefined && inodeOf(".") !== inode) return remember();
  if (now === undefined || isDirectory(path) || matches(now, "/%.?Trash")) return waitAbove(path);
  // Neovim sees no change of folder, so the buffers' short names are made anew by a step aside.
  vim.cmd("noautocmd call chdir('/')");
  pcall(follow, path, now);
  go(now);
  notice(`the working folder ${shown(path)} is now ${shown(now)}`);
}

/** For a start in a folder that has gone. The files on the command line are still that folder's. */
export function startWithout(): void {
  const folder = vim.env.PWD ?? vim.uv.os_homedir() ?? "/";
  const buffers = vim.api.nvim_list_bufs().map((buffer) => ({ buffer, name: vim.fn.bufname(buffer) }));
  waitAbove(folder);
  for (const { buffer, name } of buffers)
    if (name !== "" && isRelative(name)) pcall(() => vim.api.nvim_buf_set_name(buffer, normal(name, folder)));
}

/** No event tells of it, so each typed key looks first. That is one system call. `follow` hears of a rename. */
export function watchFolder(follow: Follow): void {
  const group = freshGroup("lost_folder");
  const look = (): void => void pcall(check, follow);
  remember();
  listen(group, "DirChanged", remember);
  listen(group, ["FocusGained", "CursorHold", "TermLeave", "BufEnter"], look, { nested: true });
  vim.on_key((_, typed) => void (typed !== "" && look()), vim.api.nvim_create_namespace("floe.lost_folder"));
}
