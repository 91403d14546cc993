// Once the files have run: gives what they wrote for IceNvim the same meaning in Floe, or a note on what Floe has instead.
import { Problem, report } from "../../base/problems";
import { Dict, entries, isTable, sortedKeys } from "../../base/table";
import { capture } from "../../base/text";
import { addSpec } from "../../config/spec_files";
import type { KeyEntry } from "../../model/keys";
import type { Module } from "../../model/module";
import { isShipped } from "../../model/shipped";
import * as names from "./names";
import { lentNow, theme } from "./tables";

function moduleNamed(name: string): Module {
  const module = Ice.modules[name];
  return isTable(module) ? module : {};
}

function settlePlugin(key: string, spec: Dict<unknown>, where: Problem): void {
  const [module, enabled] = [names.PLUGINS[key] ?? "", rawget(spec, "enabled")];
  const switched = names.SWITCHES.includes(key);
  if (switched && typeof enabled === "boolean") moduleNamed(module).enabled = enabled;
  const more = sortedKeys(spec).some((field) => field !== "enabled");
  if (enabled === false || (switched && !more) || (enabled === undefined && !more)) return;
  const instead =
    Ice.modules[module] === undefined ? "give it a whole spec to have it" : `the module ${module} does its job`;
  report({
    ...where,
    message: `IceNvim's plugin ${key} is not in Floe, so this has no effect; ${instead}`,
    note: true,
  });
}

/** The keys that Floe has no default for, also with `icenvim_keys` on. */
const UNMAPPED = ["comment_line", "join_lines"];

function settleKey(id: string, entry: unknown[], where: Problem): void {
  const [, usual] = names.KEYS[id] as [string, string];
  if (entry[2] !== undefined) Ice.keymap[id] = entry as KeyEntry;
  if (entry[1] === usual || UNMAPPED.includes(id)) return;
  Ice.remap[usual] ??= entry[2] === undefined && typeof entry[1] === "string" ? entry[1] : false;
  if (Ice.remap[usual] !== false && moduleNamed("icenvim_keys").enabled !== true)
    report({ ...where, message: `${id} is one of IceNvim's keys; the module icenvim_keys has them`, note: true });
}

function settleThemes(): void {
  const { colorscheme: chosen, colorschemes } = Ice;
  if (typeof chosen === "string") colorschemes[chosen] ??= theme(chosen);
  for (const [key, scheme] of entries(colorschemes)) {
    if (!isTable(scheme)) continue;
    const plugin = names.THEMES[key] ? (capture(key, "^%a+") as string) : "";
    const repo = names.THEME_PLUGINS[plugin];
    if (repo !== undefined) Ice.plugins[plugin] ??= { 1: repo, lazy: true };
    if (plugin === "nightfox") moduleNamed("nightfox").enabled ??= true;
    const transparency = moduleNamed("transparency");
    if (scheme.transparent && transparency.enabled === undefined)
      [transparency.enabled, transparency.settings] = [true, { ...transparency.settings, by_theme: true }];
    if ((scheme as { lualine_theme?: unknown }).lualine_theme === undefined) continue;
    (scheme as { lualine_theme?: unknown }).lualine_theme = undefined;
    const message = "Floe's statusline takes its colours from the theme; lualine's opts.options.theme overrides that";
    report({ message, path: ["colorschemes", key, "lualine_theme"], note: true });
  }
}

/** Takes a list out of a table that has no place for it. */
function takeOut<T>(holder: object, field: string): T | undefined {
  const value = (holder as Dict<unknown>)[field];
  (holder as Dict<unknown>)[field] = undefined;
  return isTable(value) ? (value as T) : undefined;
}

function settleServers(): void {
  // A loop over `Ice.lsp` comes by the keys too.
  if (isTable(Ice.lsp.keymap)) takeOut(Ice.lsp.keymap, "enabled");
  const [servers, packages] = [Ice.lsp.servers, Ice.lsp.ensure_installed];
  if (vim.islist(packages) && (packages as unknown[]).length > 0)
    addSpec(
      { 1: "mason.nvim", optional: true, opts: { ensure_installed: takeOut(Ice.lsp, "ensure_installed") } },
      "mason",
    );
  if (!vim.islist(servers) || (servers as unknown[]).length === 0) return;
  const wanted: Dict<object> = {};
  for (const name of takeOut<string[]>(Ice.lsp, "servers") ?? []) wanted[name] = {};
  addSpec({ 1: "nvim-lspconfig", optional: true, opts: { servers: wanted } }, "lspconfig");
}

function settleGroups(): void {
  const prefixes = Ice.keymap.prefix as Dict<{ name?: string }> | undefined;
  if (!isTable(prefixes) || (prefixes as unknown as unknown[]).length > 0) return;
  Ice.keymap.prefix = undefined;
  const binds = entries(prefixes).map(([lhs, { name }]) => ({ 1: lhs, 2: [], name }));
  if (binds.length > 0) Ice.modules.key_groups = { description: "The names in Ice.keymap.prefix", binds };
}

interface Button {
  desc?: string;
  key?: string;
  action?: unknown;
}

/** IceNvim's start screen is dashboard-nvim. */
function settleDashboard(): void {
  const opts = vim.tbl_get(Ice.plugins, "dashboard", "opts") as { header?: string[]; buttons?: object[] } | undefined;
  const replaced = !isShipped(Ice.plugins.dashboard as object);
  const given =
    isTable(opts) && !replaced
      ? takeOut<{ header?: string[]; center?: Button[]; footer?: string[] }>(opts, "config")
      : undefined;
  if (!given || !opts) return;
  opts.header = given.header ?? opts.header ?? [];
  opts.buttons ??= [];
  for (const [index, { desc = "", key, action }] of ipairs(given.center ?? []))
    opts.buttons.push({
      key: key ?? string.char(string.byte("A") + index - 1),
      label: vim.trim(desc),
      command: action,
    });
  const message = "Floe's start screen has no footer; its opts are header, buttons, recent_files and recent_projects";
  if (given.footer) report({ message, path: ["plugins", "dashboard", "opts", "config", "footer"], note: true });
}

export function settle(): void {
  const { plugins, keys, made } = lentNow();
  for (let last = made.pop(); last; last = made.pop()) {
    const [holder, field] = last;
    const value = holder[field];
    if (isTable(value) && next(setmetatable(value, undefined as unknown as object))[0] === undefined)
      holder[field] = undefined;
  }
  for (const [key, { spec, where }] of entries(plugins)) settlePlugin(key, spec, where);
  for (const [id, { entry, where }] of entries(keys)) settleKey(id, entry, where);
  settleThemes();
  settleServers();
  settleGroups();
  settleDashboard();
}
