// Configures a loaded plugin by lazy.nvim's rules. Floe does this itself, so both managers do it alike.
import { exists, list } from "../base/fs";
import { addOnce } from "../base/table";
import { capture } from "../base/text";
import type { LivePlugin } from "../model/plan";
import { bareName } from "../model/spec_names";
import { handleOf, pluginOpts } from "../model/spec_values";

/** The Lua module that has the plugin's `setup`: the one named like it, or else its only one. */
export function mainModule(plugin: LivePlugin): string {
  const { main } = plugin.planned.spec;
  if (main !== undefined) return main;
  if (vim.startswith(plugin.name, "mini.") && plugin.name !== "mini.nvim") return plugin.name;
  const letters = (name: string): string => string.gsub(bareName(string.gsub(name, "[.-]lua", "")[0]), "%d", "")[0];
  const modules: string[] = [];
  for (const file of list(`${plugin.dir}/lua`)) {
    const name = capture(file, "^(.+)%.lua$") ?? (exists(`${plugin.dir}/lua/${file}/init.lua`) ? file : undefined);
    if (name === undefined) continue;
    if (bareName(name) === bareName(plugin.name)) return name;
    addOnce(modules, name);
  }
  return (
    (modules.length === 1 ? modules[0] : modules.find((name) => letters(name) === letters(plugin.name))) ??
    error("its Lua module is not known; set `main` or `config`", 0)
  );
}

export function configure(plugin: LivePlugin): void {
  const { planned } = plugin;
  const { spec } = planned;
  const config = typeof spec.config === "function" ? spec.config : planned.config;
  if (config) {
    config(handleOf(planned), pluginOpts(planned));
  } else if ((spec.opts !== undefined && (spec.opts as unknown) !== false) || spec.config === true) {
    const [load, opts] = [require, pluginOpts(planned)];
    (load(mainModule(plugin)) as { setup(this: void, opts: object): void }).setup(opts);
  }
}
