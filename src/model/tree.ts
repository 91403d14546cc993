import { MAX_DEPTH } from "../base/limits";
import type { Problem } from "../base/problems";
import { Dict, isTable, listOrNamed, Path } from "../base/table";
import type { Module } from "./module";
import type { PluginSpec } from "./spec";
import { pluginName } from "./spec_names";

export interface ModuleRow {
  name: string;
  module: Module;
  path: Path;
  parent?: string;
}

/** Every module and child module, parents first and otherwise by name. */
export function allModules(modules: Module["modules"], problems: Problem[]): ModuleRow[] {
  const rows: ModuleRow[] = [];
  const open = new LuaSet<Module>();
  function visit(children: Module["modules"], parent?: ModuleRow): void {
    for (const [key, module] of listOrNamed<Module | false>(children)) {
      const name = parent ? `${parent.name}.${key}` : tostring(key);
      const path = parent ? [...parent.path, "modules", key] : ["modules", key];
      if (module === false) continue;
      if (!isTable(module)) {
        const message = `module ${name} must be a table, not a ${type(module)}; its switch is Ice.modules.${name}.enabled`;
        problems.push({ message, path });
      } else if (open.has(module)) {
        problems.push({ message: `module ${name} contains itself`, path });
      } else if (path.length >= MAX_DEPTH) {
        problems.push({ message: `module ${path[1]} nests tables more than ${MAX_DEPTH} deep`, path });
      } else {
        const row = { name, module, path, parent: parent?.name };
        rows.push(row);
        if (module.modules === undefined) continue;
        open.add(module);
        visit(module.modules, row);
        open.delete(module);
      }
    }
  }
  visit(modules);
  return rows;
}

const SPELLINGS = ["plugins", "uses", "packages"] as const;

/** A module's specs by key, whichever way it spells them. Strings and list items become keyed tables in place. */
export function modulePlugins(module: Module): Dict<PluginSpec> | undefined {
  let all: Dict<PluginSpec> | undefined;
  for (const field of SPELLINGS) {
    const specs = module[field] as Record<string | number, PluginSpec | string | false> | undefined;
    if (!isTable(specs)) continue;
    all ??= {};
    for (const [key, given] of pairs(specs)) {
      const spec = typeof given === "string" ? { 1: given } : given;
      if (!isTable(spec)) continue;
      specs[key] = spec;
      all[typeof key === "string" ? key : (pluginName(spec) ?? tostring(key))] = spec;
    }
  }
  return all;
}
