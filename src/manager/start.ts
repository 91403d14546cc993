// Finds each plugin on disk, hands what is there to a manager, and brings later arrivals to life.
import { later } from "../base/deferred";
import { emit } from "../base/events";
import { exists, isDirectory } from "../base/fs";
import * as paths from "../base/paths";
import { attempt } from "../base/problems";
import { join, searchable } from "../base/runtimepath";
import { hasMovedIn, isOffline, state } from "../base/state";
import type { Dict } from "../base/table";
import type { LivePlugin, Plan, PlannedPlugin } from "../model/plan";
import { handleOf } from "../model/spec_values";
import { find, installedNames, live, load, running } from "./registry";
import { claimPackages, SystemPackages } from "./system";
import defer * as events from "./events";
import defer * as lazy from "./lazy";
import defer * as pack from "./pack";
import defer * as standby from "./standby";

let system: SystemPackages = { dirs: {}, others: false };

function locate(planned: PlannedPlugin, installed: LuaSet<string>): LivePlugin | undefined {
  const { name, spec } = planned;
  if (spec.dir !== undefined)
    return spec.virtual || isDirectory(spec.dir)
      ? { name, planned, dir: searchable(spec.dir), source: "dir" }
      : undefined;
  if (installed.has(name)) return { name, planned, dir: `${searchable(paths.pluginRoot())}/${name}`, source: "floe" };
  const dir = system.dirs[name];
  return dir === undefined ? undefined : { name, planned, dir, source: "system" };
}

/** Why each plugin could not be installed, in this editor. */
export const failures: Dict<string> = {};

/** lazy.nvim loads a plugin whose dependency is gone, so a config that has moved in may have lived with that. */
function doWithoutLost({ planned }: LivePlugin): void {
  const isLost = (name: string): boolean =>
    !live[name] && state.plan.allPlugins[name]?.shipped !== true && (isOffline() || name in failures);
  planned.dependencies = planned.dependencies.filter((name) => !isLost(name));
}

/** Registers the plugins that have become usable, and returns them. */
function register(plan: Plan): LivePlugin[] {
  const installed = installedNames();
  let fresh: LivePlugin[] = [];
  for (const planned of plan.plugins) {
    const plugin = live[planned.name] ? undefined : locate(planned, installed);
    if (!plugin) continue;
    live[planned.name] = plugin;
    fresh.push(plugin);
  }
  for (const plugin of hasMovedIn() ? fresh : []) doWithoutLost(plugin);
  // Plugins may depend on each other in a cycle, so all are taken, and then those go that lack one.
  const lacking = (): LivePlugin[] => fresh.filter(({ planned }) => planned.dependencies.some((name) => !live[name]));
  for (let gone = lacking(); gone.length > 0; gone = lacking()) {
    for (const { name } of gone) live[name] = undefined;
    fresh = fresh.filter(({ name }) => live[name] !== undefined);
  }
  for (const { planned, dir } of fresh) if (dir !== handleOf(planned).dir) handleOf(planned).dir = dir;
  return fresh;
}

let initial: LivePlugin[] = [];

export function locatePlugins(plan: Plan): void {
  system = claimPackages(plan);
  initial = register(plan);
}

function lazyIsThere(): boolean {
  const plugin = find("lazy.nvim");
  return plugin !== undefined && exists(`${plugin.dir}/lua/lazy/init.lua`);
}

function queueDeferred(plugins: LivePlugin[]): void {
  for (const { name, planned } of plugins) {
    if (!planned.deferred) continue;
    const start = (): void => void load(name, "VeryLazy");
    // lazy.nvim may have fired the event by then, and the plugin's own autocommands wait for it too.
    const fired = { event: "User", buf: 0, match: "VeryLazy", data: undefined };
    later(name, () => (planned.theirs && vim.g.did_very_lazy === true ? events.withReplay(fired, start) : start()));
  }
}

export function startManager(): void {
  // Both managers source 'runtimepath' in Neovim's place, so other start packages must be on it.
  if (system.others) vim.o.runtimepath = join(vim.api.nvim_list_runtime_paths());
  const plugins = initial.filter((plugin) => plugin.name !== "lazy.nvim");
  const started =
    Ice.manager === "lazy" &&
    lazyIsThere() &&
    attempt("lazy.nvim", () => {
      const idle = plugins.every(({ planned }) => planned.lazy && planned.shipped && !planned.theirs);
      const canWait = idle && vim.api.nvim_list_uis().length > 0;
      running.manager = canWait ? standby.standby : lazy.manager;
      running.manager.start(plugins);
    });
  if (!started) {
    running.manager = pack.manager;
    running.manager.start(plugins);
    emit("LazyDone");
  }
  // These come last, when it is known whether the user's code does their job.
  const yielding = ({ planned }: LivePlugin): boolean =>
    planned.modules.some((name) => state.plan.roles[state.plan.allModules[name]?.module.role ?? ""]?.open === true);
  queueDeferred(plugins.filter((plugin) => !yielding(plugin)));
  later("VeryLazy", () => {
    if (vim.g.did_very_lazy === true) return;
    vim.g.did_very_lazy = true;
    emit("VeryLazy");
  });
  queueDeferred(plugins.filter((plugin) => yielding(plugin)));
}

/** Hands over whatever has been installed or switched on since the last call, and returns it. */
export function adoptArrivals(): LivePlugin[] {
  const unused = next(live)[0] === undefined;
  const plugins = register(state.plan).filter((plugin) => plugin.name !== "lazy.nvim");
  // On a first start, lazy.nvim takes over as soon as it is there, unless pack already holds plugins.
  if (Ice.manager === "lazy" && running.manager?.name === "pack" && unused && lazyIsThere()) {
    attempt("lazy.nvim", () => (running.manager = lazy.takeOver()));
  }
  if (plugins.length === 0) return plugins;
  vim.loader.reset();
  running.manager?.add(plugins);
  queueDeferred(plugins);
  return plugins;
}
