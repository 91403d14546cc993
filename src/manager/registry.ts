// The plugins that this editor has, and what has become of each. It knows no manager, only what one offers.
import { list } from "../base/fs";
import * as paths from "../base/paths";
import { attempt } from "../base/problems";
import { addTiming, since } from "../base/profile";
import { state } from "../base/state";
import { Dict, Path, valueOf } from "../base/table";
import type { LivePlugin } from "../model/plan";
import { handleOf } from "../model/spec_values";
import defer * as configs from "./configure";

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
const listeners: ((plugin: LivePlugin) => void)[] = [];

/** By `Ice.plugins` key or repository name. */
export function find(name: string): LivePlugin | undefined {
  const planned = state.plan.allPlugins[name];
  return planned?.enabled ? live[planned.name] : undefined;
}

/** Whether a plugin is on and on the disk. It goes by its `Ice.plugins` key or its repository's name. */
export function isInstalled(name: string): boolean {
  return find(name) !== undefined;
}

/** Whether a plugin has loaded and been configured. */
export function isLoaded(name: string): boolean {
  return find(name)?.loaded?.ok === true;
}

/** Loads a plugin if it is there, and returns whether it can be used. */
export function load(name: string, reason = "a module"): boolean {
  const plugin = find(name);
  if (plugin && !plugin.loaded) running.manager?.load(plugin, reason);
  return plugin?.loaded?.ok === true;
}

/** Whether a plugin's config has run, and raised. While it is still running, `load` is false too. */
export function hasFailed(name: string): boolean {
  const loaded = find(name)?.loaded;
  return loaded?.ok === false && loaded.ms > 0;
}

export function onLoad(callback: (plugin: LivePlugin) => void): void {
  listeners.push(callback);
}

/** Called when plugins have been installed or switched on, and handed to the manager. */
export const arrivalListeners: (() => void)[] = [];

/** The user's spec for a plugin, to give its failures a line. */
export const blame = ({ planned }: LivePlugin): Path | undefined =>
  planned.theirs || !planned.shipped ? planned.path : undefined;

export function runInit(plugin: LivePlugin): void {
  const { init } = plugin.planned.spec;
  if (init) attempt(`plugin ${plugin.name}, init`, () => init(handleOf(plugin.planned)), blame(plugin));
}

/** Called as each plugin begins to load, before any of its files is sourced. */
export const beginListeners: ((plugin: LivePlugin) => void)[] = [];

export function beginLoad(plugin: LivePlugin): void {
  if (plugin.began !== undefined) return;
  plugin.began = vim.uv.hrtime();
  for (const listener of beginListeners) listener(plugin);
}

/** A manager calls this when the plugin's files have been sourced. */
export function finishLoad(plugin: LivePlugin, reason: string): void {
  beginLoad(plugin);
  beforeConfig.hook?.();
  // Its own config may ask for it, and must be told to go ahead rather than start it again.
  plugin.loaded = { reason, ms: 0, ok: false };
  plugin.loaded.ok = attempt(`plugin ${plugin.name}, config`, () => configs.configure(plugin), blame(plugin));
  plugin.loaded.ms = since(plugin.began as number);
  addTiming("plugin", plugin.name, plugin.loaded.ms);
  for (const listener of listeners) listener(plugin);
}

/** `require` for a plugin's Lua module, which loads the plugin. In TypeScript, the caller vouches for its type. */
export function use<T>(name: string): T {
  const load = require;
  return load(name) as T;
}

/** Calls `setup` of a plugin's Lua module. While `Ice.icons` is off, `plain` or what it returns goes beneath `opts`. */
export function setupPlugin(name: string, opts: object, plain?: object): void {
  if (plain && !Ice.icons) opts = vim.tbl_deep_extend("force", valueOf(plain), opts);
  use<{ setup(this: void, opts: object): void }>(name).setup(opts);
}

/** The names of Floe's own installs. lazy.nvim marks a clone that it has not finished. */
export function installedNames(): LuaSet<string> {
  const names = new LuaSet<string>();
  for (const name of list(paths.pluginRoot())) {
    if (vim.endswith(name, ".cloning")) names.delete(string.sub(name, 1, -9));
    else names.add(name);
  }
  return names;
}
