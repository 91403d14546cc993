// What a module may use of the framework, and so `require("floe")`. The comments are written for users:
// docs/api.md and the annotations are made from them.
import { onFile } from "./base/fs";
import { currentFile, custom } from "./base/paths";
import { state } from "./base/state";
import type { Bind, Rhs } from "./model/keys";
import type { AutocmdRow, Colorscheme, Module } from "./model/module";
import type { Plan } from "./model/plan";
import type { PluginSpec } from "./model/spec";
import defer * as themes from "./apply/theme";
import defer * as held from "./trust/held";

export type { Dict } from "./base/table";
export type { Bind, CompletionKeys, Rhs } from "./model/keys";
export type { CodeFile, Sign } from "./model/language";
export type { Declared, Job, Step, TaskContext, TestResult, TestRunner, TestSelection } from "./model/tasks";
export type { AutocmdRow, Module, ModuleAction, Verdict } from "./model/module";
export type { Plan, PlannedModule, PlannedTool } from "./model/plan";
export type { PluginHandle, PluginSpec } from "./model/spec";
export type { Completion, CompletionOffer } from "./model/roles/completion";
export type { Jump } from "./model/roles/jump";
export type { Picker, PickerList, PickerOptions, PickerPlace, PickerQuestion, PickerRow } from "./model/roles/picker";
export type { Surround, SurroundTask } from "./model/roles/surround";
export type { Tree, TreeEntry } from "./model/roles/tree";
export type { MenuItem } from "./ui/context_menu";
export type { PickerItem, PickerTab } from "./ui/tabbed_picker";
export type { Place } from "./core/places";
export { later } from "./base/deferred";
export { listen, whenSeen } from "./base/events";
export { LIMITS as limits } from "./base/limits";
export { favourSpeed } from "./base/lua_tuning";
export { notice, noticeOnce, progress } from "./base/notice";
export { patch, relyOn, upvalueOf } from "./base/patch";
export { inBuffer, platform } from "./base/platform";
export { always, report } from "./base/problems";
export { inVsCode, isOffline, mayDownload, mirror } from "./base/state";
export { isBig } from "./core/big_files";
export { whenClosed } from "./core/closed_files";
export { addFiletypes } from "./core/filetypes";
export { isPrivate } from "./core/private_files";
export { role } from "./core/roles";
export { symbol } from "./core/symbols";
export { hasFailed, isInstalled, isLoaded, load, setupPlugin, use } from "./manager/registry";

// What comes through src/api/ loads at its first call: see scripts/lua/defer.ts.
export * from "./api/functions";
/** The project that a file belongs to, and what may leave it. */
export * as project from "./api/project";
/** Programs: finding, choosing, installing and admitting them. */
export * as tools from "./api/tools";
/** Language servers. */
export * as servers from "./api/servers";
/** Formatting, by conform or else by a server. */
export * as formatting from "./api/formatting";
/** Treesitter's parsers. */
export * as parsers from "./api/parsers";
/** What a language's keys do: build, run, test and switch. */
export * as tasks from "./api/tasks";
/** Work in the background, written top to bottom. */
export * as jobs from "./api/jobs";
/** Places in files. */
export * as places from "./api/places";
/** Windows and their buffers. */
export * as windows from "./api/windows";
/** Stored data: JSON files that carry a version. */
export * as store from "./api/store";
/** Files, by names in which no character is special. Those that change something raise if they cannot. */
export * as files from "./api/files";
/** Floe's folders. */
export * as paths from "./api/paths";
/** Strings. */
export * as texts from "./api/texts";
/** Tables. */
export * as tables from "./api/tables";

/** Returns the module as it is. In TypeScript, it checks its shape and keeps the type of its `settings`. */
export function defineModule<Settings extends object = object>(
  module: Module & { settings?: Settings },
): Module & { settings: Settings } {
  return module as Module & { settings: Settings };
}

/** A language is a module that is off until it is asked for. */
export function defineLanguage<Settings extends object = object>(
  module: Module & { description: string; filetypes: string[]; settings?: Settings },
): Module & { settings: Settings } {
  module.optional ??= true;
  return module as Module & { settings: Settings };
}

/** A row for a module's `binds`: a key, or a prefix with a list of binds below it. `more` has its other fields. */
export function bind(lhs: string, rhs: Rhs | Bind[], name: string, more?: Partial<Bind>): Bind {
  const row = (more ?? {}) as Bind;
  [row[1], row[2], row.name] = [lhs, rhs, name];
  return row;
}

/** A row for a module's `autocmds`. */
export function autocmd(
  event: AutocmdRow[1],
  action: AutocmdRow[3],
  more?: { pattern?: AutocmdRow[2]; once?: boolean; nested?: boolean; desc?: string },
): AutocmdRow {
  return { 1: event, 2: more?.pattern, 3: action, once: more?.once, nested: more?.nested, desc: more?.desc };
}

/** The spec of the plugin `owner/repo`. */
export function plugin(repository: string, spec: PluginSpec = {}): PluginSpec {
  spec[1] = repository;
  return spec;
}

/** Any other table that is a list and has fields too, as many plugins' options are. */
export function row<First, Second, const Fields extends object>(list: [First, Second?], fields: Fields) {
  return Object.assign(fields, list as unknown as { 1: First; 2: Second });
}

/** The entry of `Ice.colorschemes` that is showing, if Floe has applied one. */
export function themeInUse(): Colorscheme | undefined {
  return state.plan.colorschemes[themes.currentTheme() ?? ""];
}

/** What this editor is running: its `modules`, `plugins`, `keys` and `servers`. It is there from a module's `setup` on. */
export function plan(): Plan {
  return state.plan;
}

/** Opens lua/custom/init.lua. */
export function editConfig(): void {
  onFile("edit", `${custom}/init.lua`);
}

/** For a statusline: "untrusted" while something is held back in the current buffer's project, and else nothing. */
export function trustMark(): string {
  return state.holding && held.isHeld(currentFile()) ? "untrusted" : "";
}
