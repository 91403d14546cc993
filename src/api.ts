// What a module may use of the framework, and so `require("floe")`. The comments are written for users:
// docs/api.md and the annotations are made from them.
import * as paths from "./base/paths";
import type { Problem } from "./base/problems";
import { state } from "./base/state";
import type { Bind, Rhs } from "./model/keys";
import type { AutocmdRow, Colorscheme, Module } from "./model/module";
import type { Plan, PlannedKey } from "./model/plan";
import type { PluginSpec } from "./model/spec";
import type { MenuItem } from "./ui/context_menu";
import type { PickerTab } from "./ui/tabbed_picker";
import defer * as conditions from "./apply/keys/conditions";
import defer * as themes from "./apply/theme";
import defer * as checked from "./check/problems";
import defer * as copying from "./core/copying";
import defer * as gitGrep from "./core/git_grep";
import defer * as shownFiles from "./core/shown_files";
import defer * as grant from "./trust/grant";
import defer * as held from "./trust/held";
import defer * as projects from "./trust/project";
import defer * as menus from "./ui/context_menu";
import defer * as pickers from "./ui/tabbed_picker";

export type { Dict } from "./base/table";
export type { Bind, CompletionKeys, Rhs } from "./model/keys";
export type { CodeFile, Sign, TaskContext } from "./model/language";
export type { AutocmdRow, Module, ModuleAction, Verdict } from "./model/module";
export type { Plan, PlannedModule, PlannedTool } from "./model/plan";
export type { PluginHandle, PluginSpec } from "./model/spec";
export type { MenuItem } from "./ui/context_menu";
export type { PickerItem, PickerTab } from "./ui/tabbed_picker";
export type { Place } from "./core/places";
export { later } from "./base/deferred";
export { listen } from "./base/events";
export { LIMITS as limits } from "./base/limits";
export { favourSpeed } from "./base/lua_tuning";
export { notice, noticeOnce, progress } from "./base/notice";
export { patch, relyOn } from "./base/patch";
export { inBuffer, platform } from "./base/platform";
export { report } from "./base/problems";
export { inVsCode, isOffline, mayDownload, mirror } from "./base/state";
export { isBig } from "./core/big_files";
export { addFiletypes } from "./core/filetypes";
export { isPrivate } from "./core/private_files";
export { symbol } from "./core/symbols";
export { isInstalled, isLoaded, load, setupPlugin, use } from "./manager/registry";
export * from "./namespaces";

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

/** A toggle's name and state, such as "Line wrap: on", for one of the plan's keys. */
export function keyState(key: PlannedKey): string {
  return conditions.stateLine(key);
}

/** The entry of `Ice.colorschemes` that is showing, if Floe has applied one. */
export function themeInUse(): Colorscheme | undefined {
  return state.plan.colorschemes[themes.currentTheme() ?? ""];
}

/** What this editor is running: its `modules`, `plugins`, `keys` and `servers`. It is there from a module's `setup` on. */
export function plan(): Plan {
  return state.plan;
}

/** Every problem so far, as `:Floe check` lists them. */
export function problems(): Problem[] {
  return checked.problems();
}

/**
 * Rows for a module's `autocmds` that call `prepare` in a quiet moment, once for each file that is shown and is not
 * big, with its window as the current one. If it returns false, it is called again later.
 */
export function forShownFiles(name: string, prepare: (buffer: number) => unknown): AutocmdRow[] {
  return shownFiles.forShownFiles(name, prepare);
}

/** Copies to the clipboard and the unnamed register, and says so. `what` names the text in that notice. */
export function copyText(text: string, what: string): void {
  copying.copyText(text, what);
}

/** A search command with git, for a machine without ripgrep; nothing if ripgrep is there. */
export function ripgrepStandIn(): string[] | undefined {
  return gitGrep.ripgrepStandIn();
}

/** Opens lua/custom/init.lua. */
export function editConfig(): void {
  vim.cmd({ cmd: "edit", args: [`${paths.custom}/init.lua`], magic: { file: false, bar: false } });
}

/** Another name for `project.root`. */
export function projectRoot(file?: string): string | undefined {
  return projects.rootOf(file);
}

/** Whether the project of a file, or of the working directory, is trusted. */
export function isTrusted(file?: string): boolean {
  return projects.isTrusted(file);
}

/** Asks, unless the project is trusted already, and returns whether it is. `purpose` starts the question: "Building". */
export function askForTrust(purpose: string, file?: string): boolean {
  return grant.askForTrust(purpose, file);
}

/** For a statusline: "untrusted" while something is held back in the current buffer's project, and else nothing. */
export function trustMark(): string {
  if (!state.holding) return "";
  return held.isHeld(vim.bo.buftype === "" ? vim.api.nvim_buf_get_name(0) : "") ? "untrusted" : "";
}

/** Shows actions at the cursor, and runs the one that is chosen. */
export function contextMenu(items: MenuItem[], title?: string): void {
  menus.open(items, title);
}

/** Shows several lists in one picker, starting with the tab named `first`. */
export function tabbedPicker(tabs: PickerTab[], first?: string): void {
  pickers.open(tabs, first);
}
