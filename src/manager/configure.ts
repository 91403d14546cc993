// Configures a loaded plugin by lazy.nvim's rules. Floe does this itself, so both managers do it alike.
import { exists, list } from "../base/fs";
import { Dict, isTable } from "../base/table";
import { capture } from "../base/text";
import type { LivePlugin } from "../model/plan";
import type { PluginOpts } from "../model/spec";
import { bareName } from "../model/spec_names";

/** The Lua module that has the plugin's `setup`: the one named like it, or else its only one. */
export function mainModule(plugin: LivePlugin): string {
  const { main } = plugin.planned.spec;
  if (main !== undefined) return main;
  if (vim.startswith(plugin.name, "mini.") && plugin.name !== "mini.nvim") return plugin.name;
  const modules: string[] = [];
  for (const file of list(`${plugin.dir}/lua`)) {
    const name = capture(file, "^(.+)%.lua$") ?? (exists(`${plugin.dir}/lua/${file}/init.lua`) ? file : undefined);
    if (name === undefined) continue;
    if (bareName(name) === bareName(plugin.name)) return name;
    modules.push(name);
  }
  return modules.length === 1
    ? (modules[0] as string)
    : error("its Lua module is not known; set `main` or `config`", 0);
}

export function pluginOpts(plugin: LivePlugin): Dict<unknown> {
  let opts: object = {};
  for (const { opts: given } of plugin.planned.fragments) {
    if (typeof given === "function") opts = (given as PluginOpts)(plugin, opts) ?? opts;
    else if (isTable(given)) opts = vim.tbl_deep_extend("force", opts, vim.deepcopy(given));
    else if (given !== undefined) error(`opts must be a table or a function, not a ${type(given)}`, 0);
  }
  return opts as Dict<unknown>;
}

export function configure(plugin: LivePlugin): void {
  const { spec } = plugin.planned;
  const config = typeof spec.config === "function" ? spec.config : plugin.planned.config;
  if (config) {
    config(plugin, pluginOpts(plugin));
  } else if (spec.opts !== undefined || spec.config === true) {
    const load = require;
    (load(mainModule(plugin)) as { setup(this: void, opts: object): void }).setup(pluginOpts(plugin));
  }
}
