// Scratch homes in which the two configs start. What an editor may write is a copy; plugins and programs are links.
import { copyTree, link } from "../../../base/copy";
import { copyFile, exists, isDirectory, list, makeDirectory, realPath, write } from "../../../base/fs";
import * as paths from "../../../base/paths";
import { platform } from "../../../base/platform";
import { run } from "../../../base/process";
import { Dict, entries } from "../../../base/table";

export interface Scratch {
  home: string;
  config: string;
  /** The data folder that it stands for. */
  data: string;
  env: Dict<string>;
}

/** Folders whose every entry is a plugin or a tool. */
const SHELVES = ["lazy", "plugged", "bundle", "opt", "start", "packages", "lazy-rocks"];
/** Large, and not written to without a download. */
const LINKED = ["parser", "node_modules", "registries"];
/** Of no use to a start. Floe's own has its generations, and the journal of an update. */
const SKIPPED = ["floe", "undo", "undodir", "swap", "backup"];
const DEEPEST = 6;
const PLACES = { CONFIG: ".config", DATA: ".local/share", STATE: ".local/state", CACHE: ".cache" };
const DOWNLOADERS = "git curl wget gh ssh npm npx yarn pnpm pip pip3 luarocks";
const OFFLINE = { FLOE_OFFLINE: "1", GIT_ALLOW_PROTOCOL: "none", GOPROXY: "off", CARGO_NET_OFFLINE: "true" };

function linkEntries(from: string, to: string, except: string[] = []): void {
  makeDirectory(to);
  for (const name of list(from))
    if (!except.includes(name) && !vim.uv.fs_lstat(`${to}/${name}`)) link(`${from}/${name}`, `${to}/${name}`);
}

function shadow(from: string, to: string, depth = 0): void {
  const [kind, name] = [vim.uv.fs_stat(from)?.type, vim.fs.basename(from)];
  if (kind === "file") return void pcall(copyFile, from, to);
  if (kind !== "directory" || (depth === 1 && SKIPPED.includes(name))) return;
  // lazy.nvim counts only real folders as installed, so the links are one level down.
  if (depth > 0 && (SHELVES.includes(vim.fs.basename(vim.fs.dirname(from))) || LINKED.includes(name)))
    return linkEntries(from, to);
  if (depth > DEEPEST) return link(from, to);
  makeDirectory(to);
  for (const entry of list(from)) shadow(`${from}/${entry}`, `${to}/${entry}`, depth + 1);
}

/** The folder that has every app's folder of this kind. */
function above(path: string): string {
  const depth = vim.split(vim.env.NVIM_APPNAME ?? "nvim", "/").length;
  return vim.fn.fnamemodify(path, string.rep(":h", depth));
}

const dataOf = (app: string): string => `${above(paths.data)}/${app}${platform.dataSuffix}`;

/** The names that lead to a folder from the folder of all configs. */
const aliases = (folder: string): string[] =>
  list(above(paths.config)).filter((name) => realPath(`${above(paths.config)}/${name}`) === folder);

/** The NVIM_APPNAME that a config ran under. `floe init` and people add an ending to a folder that they set aside. */
function appOf(folder: string): string {
  const name = vim.fs.basename(folder);
  const names = [...aliases(folder), name, string.gsub(name, "%.[^.]*$", "")[0]];
  return names.find((each) => each !== "" && isDirectory(dataOf(each))) ?? "nvim";
}

/** Programs that fail in the place of those that download. vim.pack cannot start without git's version. */
function refusals(folder: string): void {
  const version = vim.trim(run(["git", "version"]).stdout);
  for (const name of vim.split(DOWNLOADERS, " ")) {
    if (vim.fn.executable(name) === 0) continue;
    const answer = name === "git" ? `case $1 in version | --version) echo '${version}'; exit ;; esac\n` : "";
    const note = `echo "${name} $*" >> "$(dirname "$0")/asked"\necho "${name}: no downloads in a comparison" >&2`;
    if (platform.windows) write(`${folder}/${name}.cmd`, "@exit /b 1\r\n", false);
    else write(`${folder}/${name}`, `#!/bin/sh\n${answer}${note}\nexit 1\n`, false);
    if (!platform.windows) vim.fn.setfperm(`${folder}/${name}`, "rwx------");
  }
}

/** A config may read anything below the user's home, by `~`, so the rest of that is linked in. */
function makeHome(home: string, app: string, fill: (config: string) => void): Scratch {
  const real = vim.fs.normalize(vim.uv.os_homedir() ?? "", { expand_env: false });
  const config = `${home}/${PLACES.CONFIG}/${app}`;
  const path = `${home}.bin${platform.separator}${vim.env.PATH ?? ""}`;
  const env: Dict<string> = { ...OFFLINE, HOME: home, USERPROFILE: home, NVIM_APPNAME: app, PATH: path };
  for (const [kind, place] of entries(PLACES)) {
    env[`XDG_${kind}_HOME`] = `${home}/${place}`;
    makeDirectory(`${home}/${place}`);
  }
  makeDirectory(`${home}.bin`);
  refusals(`${home}.bin`);
  fill(config);
  shadow(dataOf(app), `${home}/${PLACES.DATA}/${app}${platform.dataSuffix}`);
  shadow(`${real}/.vim`, `${home}/.vim`);
  const own = (folder: string): string[] => list(folder).filter((name) => vim.startswith(name, "nvim"));
  linkEntries(above(paths.config), `${home}/${PLACES.CONFIG}`, own(above(paths.config)));
  linkEntries(above(paths.data), `${home}/${PLACES.DATA}`, own(above(paths.data)));
  linkEntries(`${real}/.local`, `${home}/.local`);
  // Windows lets few users make links.
  pcall(linkEntries, real, home);
  return { home, config, data: dataOf(app), env };
}

export function oldHome(home: string, folder: string): Scratch {
  return makeHome(home, appOf(folder), (config) => {
    copyTree(folder, config, "follow");
    // A config may name its own files by a path from home.
    for (const name of aliases(folder)) pcall(link, config, `${home}/${PLACES.CONFIG}/${name}`);
  });
}

export function newHome(home: string): Scratch {
  const app = vim.env.NVIM_APPNAME ?? "nvim";
  const scratch = makeHome(home, app, (config) => {
    // Floe finds its root by the real path of init.lua.
    copyTree(`${paths.root}/init.lua`, `${config}/init.lua`, "follow");
    copyTree(paths.custom, `${config}/lua/custom`, "follow");
    link(`${paths.root}/lua/floe`, `${config}/lua/floe`);
    linkEntries(paths.root, config, [".git", "nvim-pack-lock.json"]);
  });
  const [chosen, state] = [`${paths.state}/theme.json`, `${home}/${PLACES.STATE}/${app}${platform.dataSuffix}`];
  if (exists(chosen)) copyTree(chosen, `${state}/floe/theme.json`, "follow");
  return scratch;
}
