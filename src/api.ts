// What modules may use of the framework. `require("floe")` offers the same to a user's module.
import type { Bind, Module, Rhs } from "./module/types";
import { state } from "./state";

export type { PluginHandle, PluginSpec } from "./manager/spec";
export type { Plan, PlannedTool } from "./module/plan";
export type { Bind, Module, ModuleAction, Rhs } from "./module/types";
export type { Dict } from "./util/table";
export { isBig } from "./core/big_files";
export { later } from "./core/deferred";
export { listen } from "./core/events";
export { symbol } from "./core/symbols";
export { isInstalled, isLoaded, load } from "./manager/registry";
export { isOffline, mirror } from "./state";
export { notice } from "./ui/notice";

/** Checks a module's shape while keeping the type of its `settings`. */
export function defineModule<Settings extends object = object>(
  module: Module & { settings?: Settings },
): Module & { settings: Settings } {
  return module as Module & { settings: Settings };
}

/** A language is a module that is off until it is asked for. */
export function defineLanguage(module: Module & { description: string; filetypes: string[] }): Module {
  module.optional ??= true;
  return module;
}

export function bind(lhs: string, rhs: Rhs | Bind[], name: string, more?: Partial<Bind>): Bind {
  const row = (more ?? {}) as Bind;
  [row[1], row[2], row.name] = [lhs, rhs, name];
  return row;
}

/** A plugin's Lua module, under the type that the caller vouches for. Requiring it loads the plugin. */
export function use<T>(name: string): T {
  const load = require;
  return load(name) as T;
}

/** Calls `setup` of a plugin's Lua module. */
export function setupPlugin(name: string, opts: object): void {
  use<{ setup(this: void, opts: object): void }>(name).setup(opts);
}

/** What this editor is running. It is there from a module's `setup` on. */
export function plan(): import("./module/plan").Plan {
  return state.plan;
}

// These load on first use, to keep them out of start-up.
export const buffers = () => require("./core/buffers") as typeof import("./core/buffers");
export const formatting = () => require("./language/formatting") as typeof import("./language/formatting");
export const parsers = () => require("./language/parsers") as typeof import("./language/parsers");
export const servers = () => require("./language/servers") as typeof import("./language/servers");
export const tools = () => require("./language/tools") as typeof import("./language/tools");
export const paths = () => require("./core/paths") as typeof import("./core/paths");
export const files = () => require("./util/fs") as typeof import("./util/fs");
