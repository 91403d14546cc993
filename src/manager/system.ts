// Plugins that came with the system, or that the user put on 'packpath'.
import { exists, isDirectory, list, makeDirectory, replace } from "../base/fs";
import * as paths from "../base/paths";
import { folders, join } from "../base/runtimepath";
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

function packagesIn(site: string): Package[] {
  const found: Package[] = [];
  for (const bundle of list(`${site}/pack`)) {
    for (const kind of ["start", "opt"]) {
      const folder = `${site}/pack/${bundle}/${kind}`;
      if (folder === paths.defaultPluginRoot) continue;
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

/** A stand-in for a 'packpath' entry, with links to just these of its packages. */
function shadow(packages: Package[]): string {
  const site = `${paths.cache}/packages/${string.sub(vim.fn.sha256(vim.inspect(packages)), 1, 16)}`;
  function fill(draft: string): void {
    makeDirectory(draft);
    for (const { dir, place } of packages) pcall(copy.link, dir, `${draft}/pack/${place}`);
  }
  if (!exists(site)) replace(site, fill, "first");
  return site;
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
    const kept = packages.filter(({ dir }) => !claim(dir));
    const hide = packages.some((item) => item.start && !kept.includes(item));
    result.others ||= kept.some(({ start }) => start);
    changed ||= hide;
    if (!hide) sites.push(site);
    else if (kept.length > 0) sites.push(shadow(kept));
  }
  // Packagers install under "nvim", which is not on 'packpath' under another NVIM_APPNAME.
  const elsewhere =
    (vim.env.NVIM_APPNAME ?? "nvim") === "nvim" ? [] : (vim.fn.stdpath("data_dirs") as unknown as string[]);
  for (const folder of elsewhere) for (const { dir } of packagesIn(`${vim.fs.dirname(folder)}/nvim/site`)) claim(dir);
  if (changed) vim.o.packpath = join(sites);
  return result;
}
