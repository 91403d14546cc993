// Finds each plugin on disk, hands what is there to a manager, and brings later arrivals to life.
import { attempt } from "../config/problems";
import { later } from "../core/deferred";
import { emit } from "../core/events";
import * as paths from "../core/paths";
import { join, searchable } from "../core/runtimepath";
import type { Plan, PlannedPlugin } from "../module/plan";
import { state } from "../state";
import { exists, isDirectory, list } from "../util/fs";
import { find, live, LivePlugin, load, Manager, running } from "./registry";
import { claimPackages, SystemPackages } from "./system";

let system: SystemPackages = { dirs: {}, others: false };

/** The names of Floe's own installs. lazy.nvim marks a clone that it has not finished. */
export function installedNames(): LuaSet<string> {
  const names = new LuaSet<string>();
  for (const name of list(paths.pluginRoot())) {
    if (vim.endswith(name, ".cloning")) names.delete(string.sub(name, 1, -9));
    else names.add(name);
  }
  return names;
}

function locate(planned: PlannedPlugin, installed: LuaSet<string>): LivePlugin | undefined {
  const { name, spec } = planned;
  if (spec.dir !== undefined)
    return isDirectory(spec.dir) ? { name, planned, dir: searchable(spec.dir), source: "dir" } : undefined;
  if (installed.has(name)) return { name, planned, dir: `${searchable(paths.pluginRoot())}/${name}`, source: "floe" };
  const dir = system.dirs[name];
  return dir === undefined ? undefined : { name, planned, dir, source: "system" };
}

/** Registers the plugins that have become usable, and returns them. */
function register(plan: Plan): LivePlugin[] {
  const installed = installedNames();
  const fresh: LivePlugin[] = [];
  for (const planned of plan.plugins) {
    if (live[planned.name] || planned.dependencies.some((name) => !live[name])) continue;
    const plugin = locate(planned, installed);
    if (!plugin) continue;
    live[planned.name] = plugin;
    fresh.push(plugin);
  }
  return fresh;
}

let initial: LivePlugin[] = [];

export function locatePlugins(plan: Plan): void {
  system = claimPackages(plan);
  initial = register(plan);
}

const pack = (): Manager => (require("./pack") as typeof import("./pack")).manager;
const lazy = () => require("./lazy") as typeof import("./lazy");

function lazyIsThere(): boolean {
  const plugin = find("lazy.nvim");
  return plugin !== undefined && exists(`${plugin.dir}/lua/lazy/init.lua`);
}

function queueDeferred(plugins: LivePlugin[]): void {
  for (const { name, planned } of plugins) {
    if (planned.deferred) later(name, () => load(name, "VeryLazy"));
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
      const idle = Ice.lazy.spec === undefined && plugins.every((plugin) => plugin.planned.lazy);
      const hurry = idle && vim.api.nvim_list_uis().length > 0;
      running.manager = hurry ? (require("./standby") as typeof import("./standby")).standby : lazy().manager;
      running.manager.start(plugins);
    });
  if (!started) {
    running.manager = pack();
    running.manager.start(plugins);
  }
  queueDeferred(plugins);
  later("VeryLazy", () => {
    if (vim.g.did_very_lazy === true) return;
    vim.g.did_very_lazy = true;
    emit("VeryLazy");
  });
  later("plugin upkeep", () => (require("./upkeep") as typeof import("./upkeep")).upkeep());
}

/** Hands over whatever has been installed or switched on since the last call, and returns it. */
export function adoptArrivals(): LivePlugin[] {
  const unused = next(live)[0] === undefined;
  const plugins = register(state.plan).filter((plugin) => plugin.name !== "lazy.nvim");
  // On a first start, lazy.nvim takes over as soon as it is there, unless pack already holds plugins.
  if (Ice.manager === "lazy" && running.manager?.name === "pack" && unused && lazyIsThere()) {
    attempt("lazy.nvim", () => (running.manager = lazy().takeOver()));
  }
  if (plugins.length === 0) return plugins;
  vim.loader.reset();
  running.manager?.add(plugins);
  queueDeferred(plugins);
  return plugins;
}
