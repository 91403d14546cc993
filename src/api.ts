// What modules may use of the framework. `require("floe")` offers the same to a user's module.
import type { Bind, Module, Rhs } from "./module/types";
import { state } from "./state";
import type { MenuItem } from "./ui/context_menu";
import type { PickerTab } from "./ui/tabbed_picker";

export type { PluginHandle, PluginSpec } from "./manager/spec";
export type { Plan, PlannedTool } from "./module/plan";
export type { AutocmdRow, Bind, CodeFile, Module, ModuleAction, Rhs } from "./module/types";
export type { MenuItem } from "./ui/context_menu";
export type { PickerItem, PickerTab } from "./ui/tabbed_picker";
export type { Dict } from "./util/table";
export { report } from "./config/problems";
export { isBig } from "./core/big_files";
export { later } from "./core/deferred";
export { listen } from "./core/events";
export { isPrivate } from "./core/private_files";
export { projectRoot } from "./core/root";
export { symbol } from "./core/symbols";
export { isInstalled, isLoaded, load } from "./manager/registry";
export { isOffline, mirror } from "./state";
export { notice, progress } from "./ui/notice";
export { patch } from "./util/patch";
export { LIMITS, MOST_PROBLEMS } from "./config/limits";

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
export const parserCommands = () =>
  require("./language/parser_commands") as typeof import("./language/parser_commands");
export const servers = () => require("./language/servers") as typeof import("./language/servers");
export const tools = () => require("./language/tools") as typeof import("./language/tools");
export const paths = () => require("./core/paths") as typeof import("./core/paths");
export const files = () => require("./util/fs") as typeof import("./util/fs");
export const store = () => require("./config/store") as typeof import("./config/store");
export const tables = () => require("./util/table") as typeof import("./util/table");
export const texts = () => require("./util/text") as typeof import("./util/text");
export const tasks = () => require("./util/task") as typeof import("./util/task");
export const processes = () => require("./util/process") as typeof import("./util/process");

export const json = () => require("./util/json") as typeof import("./util/json");
export const launch = () => require("./language/launch") as typeof import("./language/launch");

/** Whether the project of a file, or of the working directory, is trusted. */
export function isTrusted(file?: string): boolean {
  return (require("./trust/project") as typeof import("./trust/project")).isTrusted(file);
}

/** Asks, unless the project is trusted already, and returns whether it is. `purpose` starts the question: "Building". */
export function askForTrust(purpose: string, file?: string): boolean {
  return (require("./trust/grant") as typeof import("./trust/grant")).askForTrust(purpose, file);
}

/** For a statusline: "untrusted" while something is held back in the current buffer's project, and else nothing. */
export function trustMark(): string {
  const held = _G.package.loaded["floe.trust.held"] as typeof import("./trust/held") | undefined;
  return held?.isHeld(vim.bo.buftype === "" ? vim.api.nvim_buf_get_name(0) : "") ? "untrusted" : "";
}

/** Shows actions at the cursor, and runs the one that is chosen. */
export function contextMenu(items: MenuItem[], title?: string): void {
  (require("./ui/context_menu") as typeof import("./ui/context_menu")).open(items, title);
}

/** Shows several lists in one picker, starting with the tab named `first`. */
export function tabbedPicker(tabs: PickerTab[], first?: string): void {
  (require("./ui/tabbed_picker") as typeof import("./ui/tabbed_picker")).open(tabs, first);
}
