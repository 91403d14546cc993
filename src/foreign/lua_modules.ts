// Lua modules that are not on 'runtimepath' when the user's files ask for them: those of other distributions,
// of a manager that is not running, and of plugins that have not loaded.
import { exists, list } from "../base/fs";
import * as paths from "../base/paths";
import { timings } from "../base/profile";
import { hasMovedIn, state } from "../base/state";
import { Dict, entries, Path, toList, withFallback } from "../base/table";
import { matches } from "../base/text";
import { asModule } from "../config/chunk";
import { ran } from "../config/sources";
import { eachUsersSpec, pluginFolder, specFile } from "../config/spec_files";
import { find, live, load, running } from "../manager/registry";
import type { LivePlugin } from "../model/plan";
import type { PluginSpec } from "../model/spec";
import { eachSpec, pluginName } from "../model/spec_names";
import { handleOf, merging, pluginOpts } from "../model/spec_values";
import defer * as astronvim from "./astronvim/lua_modules";
import defer * as doom from "./doom";
import defer * as iceUtilities from "./icenvim/utilities";
import defer * as lazyvimBases from "./lazyvim/supply";
import defer * as lazyvim from "./lazyvim/global";
import defer * as nvchad from "./nvchad";
import defer * as packer from "./packer";
import defer * as treesitter from "./treesitter";

/** lazy.nvim's own, if that is the manager by the time that a statusline asks. */
function status(name: "updates" | "has_updates"): () => unknown {
  let real: Dict<() => unknown> | undefined;
  return () => {
    const lazy = vim.g.lazy_did_setup === true ? find("lazy.nvim") : undefined;
    real ??= lazy && (dofile(`${lazy.dir}/lua/lazy/status.lua`) as typeof real);
    return real?.[name]?.() ?? false;
  };
}

/** What people's specs ask of lazy.nvim most, under the pack manager. */
function lazyUnderPack(): object {
  const plugins = (): LivePlugin[] => entries(live).map(([, plugin]) => plugin);
  const offered = {
    plugins: () => plugins().map(({ planned }) => handleOf(planned)),
    load: (options: { plugins: string | string[] }) =>
      toList(options.plugins).forEach((name) => load(name, "lazy.load")),
    stats: () => ({
      count: plugins().length,
      loaded: plugins().filter(({ loaded }) => loaded !== undefined).length,
      startuptime: timings.reduce((sum, { kind, ms }) => (kind === "phase" ? sum + ms : sum), 0),
    }),
  };
  const refuse = (name: string): never => error(`require("lazy").${name} needs Ice.manager = "lazy"`, 0);
  return withFallback(offered, (name) => () => refuse(name));
}

const STAND_INS: Dict<() => object | undefined> = {
  "core.utils": () => iceUtilities.core(),
  "plugins.utils": () => iceUtilities.plugins(),
  "doom.utils": () => doom.utilities(),
  packer: () => packer.packer(),
  "packer.util": () => packer.utilities(),
  "lazy.status": () => ({ updates: status("updates"), has_updates: status("has_updates") }),
  lazy: () =>
    running.manager?.name === "pack" && (Ice.manager === "pack" || next(live)[0] !== undefined)
      ? lazyUnderPack()
      : undefined,
  "nvim-treesitter.query": () => treesitter.oldQueries(),
  "nvim-treesitter.query_predicates": () => ({}),
  "nvim-treesitter.ts_utils": () => treesitter.oldUtilities(),
  "nvim-treesitter.configs": () => (running.manager || !specFile.running ? treesitter.oldConfigs() : undefined),
};

function ofDistribution(name: string): object | undefined {
  const top = string.match(name, "^[^.]*")[0] ?? "";
  if (top === "nvchad" || top === "base46" || top === "nvconfig") return nvchad.luaModule(name);
  return ["astronvim", "astrocore", "astrolsp", "astroui"].includes(top) ? astronvim.luaModule(name) : undefined;
}

function fileIn(folder: string, name: string): string | undefined {
  const stem = `${folder}/${string.gsub(name, "%.", "/")[0]}`;
  return [`${stem}.lua`, `${stem}/init.lua`].find((file) => exists(file));
}

/** As under lazy.nvim, a file of specs may require a plugin that an earlier one has named. */
function inPlugins(name: string): string | undefined {
  let found: string | undefined;
  const seen = new LuaSet<PluginSpec>();
  function look(spec: PluginSpec, path: Path): void {
    if (found !== undefined || seen.has(spec) || spec.enabled === false) return;
    seen.add(spec);
    const folder = pluginFolder(spec);
    found = folder === undefined ? undefined : fileIn(`${folder}/lua`, name);
    if (found !== undefined) ran.required.add(pluginName(spec) as string);
    eachSpec(spec.dependencies, path, look);
  }
  eachUsersSpec(look);
  for (const [, spec] of entries(Ice.plugins)) pcall(eachSpec, spec, [], look);
  // What the user's imports name is read later here than under lazy.nvim.
  if (hasMovedIn()) for (const folder of list(paths.pluginRoot())) look({ 1: `any/${folder}` }, []);
  return found;
}

/** A spec's `keys` or `ft` may look its own options up there, before lazy.nvim has any specs. */
function withSpecs(loader: unknown): unknown {
  const own = (name: string): object | undefined =>
    merging.plugin?.name === name ? { name, opts: pluginOpts(merging.plugin), _: {} } : undefined;
  return (name: string): object => {
    const config = (loader as (this: void, name: string) => { spec?: object })(name);
    config.spec ??= { plugins: withFallback({}, own) };
    return config;
  };
}

/** A loader for `require`. */
export function findLuaModule(name: string): unknown {
  // A config's lua/plugins folder is now lua/custom/plugins.
  let file = matches(name, "^plugins%f[%W]") ? fileIn(paths.custom, name) : undefined;
  const standIn = file === undefined ? (STAND_INS[name]?.() ?? ofDistribution(name)) : undefined;
  if (standIn) return () => standIn;
  if (matches(name, "^lazyvim%.")) return () => lazyvim.luaModule(name);
  // The set-up of a manager that never starts may still have been required.
  if (
    specFile.running ||
    merging.plugin ||
    (vim.startswith(name, "lazy.") && _G.package.loaded["lazy.core.config"] !== undefined)
  )
    file ??= inPlugins(name);
  const early = specFile.running || (state.plan as object | undefined) === undefined;
  // A config has put lazy.nvim on 'runtimepath' by its first lines. Its `setup` swaps the cache for Neovim's.
  if (early && vim.startswith(name, "lazy.") && Ice.manager !== "pack") {
    if (name === "lazy.core.cache") return () => vim.loader;
    file ??= fileIn(`${paths.pluginRoot()}/lazy.nvim/lua`, name);
  }
  if (name === "lazy.core.config" && file !== undefined) return withSpecs(asModule(file));
  if (file === undefined && early && _G.package.loaded["floe.foreign.lazyvim.global"] !== undefined) {
    const folder = lazyvimBases.folderFor(name);
    file = folder === undefined ? undefined : fileIn(`${folder}/lua`, name);
  }
  if (file !== undefined) return asModule(file);
  const packed = _G.package.loaded["floe.foreign.packer"] !== undefined;
  return (packed ? packer.whileListing(name, (folder) => fileIn(folder, name)) : undefined) ?? ran.waiting?.standIn();
}
