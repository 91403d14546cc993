// The plugins that this editor has, and what has become of each. It knows no manager, only what one offers.
import { attempt } from "../config/problems";
import { since, timings } from "../core/profile";
import type { PlannedPlugin } from "../module/plan";
import { state } from "../state";
import type { Dict } from "../util/table";
import type { PluginHandle } from "./spec";

export interface LivePlugin extends PluginHandle {
  planned: PlannedPlugin;
  source: "dir" | "floe" | "system";
  /** Set once it has loaded, even if its `config` failed. */
  loaded?: { reason: string; ms: number; ok: boolean };
}

export interface Manager {
  name: "lazy" | "pack";
  /** Takes the plugins, runs their `init`, loads those that are not lazy, and sources Neovim's own plugins. */
  start(this: void, plugins: LivePlugin[]): void;
  /** The same for plugins that turn up later. */
  add(this: void, plugins: LivePlugin[]): void;
  load(this: void, plugin: LivePlugin, reason: string): void;
}

/** By name. A plugin is here if it is on, and it and its dependencies are on disk. */
export const live: Dict<LivePlugin> = {};
export const running: { manager?: Manager } = {};
/** Runs before each plugin is configured. */
export const beforeConfig: { hook?: (this: void) => void } = {};
const listeners: (() => void)[] = [];

/** By `Ice.plugins` key or repository name. */
export function find(name: string): LivePlugin | undefined {
  const planned = state.plan.allPlugins[name];
  return planned?.enabled ? live[planned.name] : undefined;
}

export function isInstalled(name: string): boolean {
  return find(name) !== undefined;
}

/** Whether it has loaded and been configured. */
export function isLoaded(name: string): boolean {
  return find(name)?.loaded?.ok === true;
}

/** Loads a plugin if it is there, and returns whether it can be used. */
export function load(name: string, reason = "a module"): boolean {
  const plugin = find(name);
  if (plugin && !plugin.loaded) running.manager?.load(plugin, reason);
  return plugin?.loaded?.ok === true;
}

export function onLoad(callback: () => void): void {
  listeners.push(callback);
}

export function runInit(plugin: LivePlugin): void {
  const { init } = plugin.planned.spec;
  if (init) attempt(`plugin ${plugin.name}, init`, () => init(plugin));
}

/** A manager calls this when the plugin's files have been sourced. `start` is when it began, by `hrtime`. */
export function finishLoad(plugin: LivePlugin, reason: string, start: number): void {
  const { configure } = require("./configure") as typeof import("./configure");
  beforeConfig.hook?.();
  // Its own config may ask for it, and must be told to go ahead rather than start it again.
  plugin.loaded = { reason, ms: 0, ok: false };
  plugin.loaded.ok = attempt(`plugin ${plugin.name}, config`, () => configure(plugin));
  plugin.loaded.ms = since(start);
  timings.push({ kind: "plugin", name: plugin.name, ms: plugin.loaded.ms });
  for (const listener of listeners) listener();
}
