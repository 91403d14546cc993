import { platform } from "./platform";
import { state as editor } from "./state";
import { isTable } from "./table";

const stdpath = (what: string): string => vim.fs.normalize(vim.fn.stdpath(what), { expand_env: false });

/** The checkout that this Floe runs from. */
export const root = (_G.package.loaded["floe.boot"] as { root: string }).root;
/** The folder of your own files. */
export const custom = `${root}/lua/custom`;
export const choices = `${custom}/choices.json`;
export const config = stdpath("config");
/** Neovim's data folder. */
export const data = stdpath("data");
/** Floe's folder for what it remembers. */
export const state = `${stdpath("state")}/floe`;
/** Floe's folder for what it can make again. */
export const cache = `${stdpath("cache")}/floe`;

export const unreadNotices = `${state}/unread-notices.txt`;

/** Both managers share this folder. It is a package on 'packpath', so `:packadd` finds what is in it. */
export const defaultPluginRoot = `${data}/site/pack/floe/opt`;

/** The folder that plugins are installed in. */
export function pluginRoot(): string {
  const chosen = vim.tbl_get(Ice, "lazy", "root");
  return typeof chosen === "string" ? vim.fs.normalize(chosen) : defaultPluginRoot;
}

export const isWindows = platform.windows;

/** A path as the user knows it: from the checkout if it is inside, else from home. */
export function short(path: string): string {
  return vim.startswith(path, `${root}/`) ? string.sub(path, root.length + 2) : vim.fn.fnamemodify(path, ":~");
}

/** Whether a chunk's source is one of the user's files. */
export function isUsers(source: string): boolean {
  return vim.startswith(source, `@${custom}/`) || vim.endswith(source, "/.floe.lua");
}

/** The folder that mason installs in. */
export function masonRoot(): string {
  const opts = editor.plan.allPlugins.mason?.spec.opts;
  const chosen = isTable(opts) ? (opts as { install_root_dir?: string }).install_root_dir : undefined;
  return chosen ?? `${data}/mason`;
}

/** The file of the current buffer. For one that is no file it is empty, which stands for the working directory. */
export const currentFile = (): string => (vim.bo.buftype === "" ? vim.api.nvim_buf_get_name(0) : "");
