// Plugins that came with the system, or that the user put on 'packpath'.
import { exists, isDirectory, list, makeDirectory, realPath, replace } from "../base/fs";
import * as paths from "../base/paths";
import { folders, join } from "../base/runtimepath";
import { hasMovedIn } from "../base/state";
import type { Dict } from "../base/table";
import { capture } from "../base/text";
import type { Plan, PlannedPlugin } from "../model/plan";
import { bareName } from "../model/spec_names";
import defer * as copy from "../base/copy";

interface Package {
  dir: string;
  /** Its path below `pack/`. */
  place: string;
  start: boolean;
}

/** Floe's own installs, below `pack/`. */
const OWN = "floe/opt";

function packagesIn(site: string): Package[] {
  const found: Package[] = [];
  for (const bundle of list(`${site}/pack`)) {
    for (const kind of ["start", "opt"]) {
      const folder = `${site}/pack/${bundle}/${kind}`;
      if (`${bundle}/${kind}` === OWN) continue;
      for (const name of list(folder)) {
        found.push({ dir: `${folder}/${name}`, place: `${bundle}/${kind}/${name}`, start: kind === "start" });
      }
    }
  }
  return found;
}

/** Packagers rename folders, so a plugin is recognised by its main Lua module. */
function recognise(dir: string, known: Dict<PlannedPlugin>): PlannedPlugin | undefined {
  for (const file of list(`${dir}/lua`)) {
    const name = capture(file, "^(.+)%.lua$") ?? file;
    const plugin = known[bareName(name)];
    const main = plugin && `${dir}/lua/${string.gsub(plugin.main ?? name, "%.", "/")[0]}`;
    if (main !== undefined && (exists(`${main}.lua`) || exists(`${main}/init.lua`))) return plugin;
  }
  // Some have none: a set of snippets, a Vimscript plugin, a library of many modules.
  const named = known[`dir:${vim.fs.basename(dir)}`];
  return named && isDirectory(dir) ? named : undefined;
}

function index(plan: Plan): Dict<PlannedPlugin> {
  const known: Dict<PlannedPlugin> = {};
  for (const [, plugin] of pairs(plan.allPlugins)) {
    const main = plugin.main;
    known[bareName(main === undefined ? plugin.name : (capture(main, "^[^.]+") ?? main))] = plugin;
    known[`dir:${plugin.name}`] = plugin;
  }
  return known;
}

/** A stand-in for a 'packpath' entry, with links to just these of its packages, and to Floe's for `:packadd`. */
function shadow(original: string, kept: Package[]): string[] {
  const own = { dir: `${original}/pack/${OWN}`, place: OWN, start: false };
  const packages = exists(own.dir) ? [...kept, own] : kept;
  if (packages.length === 0) return [];
  const site = `${paths.cache}/packages/${string.sub(vim.fn.sha256(vim.inspect(packages)), 1, 16)}`;
  function fill(draft: string): void {
    makeDirectory(draft);
    for (const { dir, place } of packages) pcall(copy.link, dir, `${draft}/pack/${place}`);
  }
  if (!exists(site)) replace(site, fill, "first");
  return [site];
}

/** Takes packer's installs off 'packpath'. Floe has its own copies, and the real packer would get the user's `use` lines. */
export function hidePacker(): void {
  const site = `${paths.data}/site`;
  if (!exists(`${site}/pack/packer`)) return;
  const kept = packagesIn(site).filter(({ place }) => !vim.startswith(place, "packer/"));
  const isIt = (folder: string): boolean => realPath(folder) === realPath(site);
  vim.o.packpath = join(folders(vim.o.packpath).flatMap((each) => (isIt(each) ? shadow(site, kept) : [each])));
}

/** By their folder in `pack/`: the Lua modules of the managers that Floe does not stand in for. */
const MANAGERS: Dict<string> = { paqs: "paq", pckr: "pckr", deps: "mini.deps" };

/** Whether the manager of a config that Floe has replaced has installed it. An imported config may still count on it. */
function isLeftOver({ place }: Package): boolean {
  const manager = MANAGERS[capture(place, "^[^/]+") ?? ""];
  return manager !== undefined && _G.package.loaded[manager] === undefined && !hasMovedIn();
}

export interface SystemPackages {
  /** The folders of the plugins that Floe knows, by name. */
  dirs: Dict<string>;
  /** Whether other packages are waiting to be loaded at start-up. */
  others: boolean;
}

/**
 * Finds the packages that are plugins of the plan, on or off, and takes them off 'packpath',
 * where Neovim would load them all at once. Other packages stay.
 */
export function claimPackages(plan: Plan): SystemPackages {
  const result: SystemPackages = { dirs: {}, others: false };
  const sites: string[] = [];
  let known: Dict<PlannedPlugin> | undefined;
  function claim(dir: string): boolean {
    const plugin = recognise(dir, (known ??= index(plan)));
    if (plugin) result.dirs[plugin.name] ??= dir;
    return plugin !== undefined;
  }
  let changed = false;
  for (const site of folders(vim.o.packpath)) {
    const packages = site === vim.env.VIMRUNTIME ? [] : packagesIn(site);
    const kept = packages.filter((item) => !claim(item.dir) && !isLeftOver(item));
    const hide = packages.some((item) => item.start && !kept.includes(item));
    result.others ||= kept.some(({ start }) => start);
    changed ||= hide;
    vim.list_extend(sites, hide ? shadow(site, kept) : [site]);
  }
  // Packagers install under "nvim", which is not on 'packpath' under another NVIM_APPNAME.
  const elsewhere =
    (vim.env.NVIM_APPNAME ?? "nvim") === "nvim" ? [] : (vim.fn.stdpath("data_dirs") as unknown as string[]);
  for (const folder of elsewhere) for (const { dir } of packagesIn(`${vim.fs.dirname(folder)}/nvim/site`)) claim(dir);
  if (changed) vim.o.packpath = join(sites);
  return result;
}
