// What Floe ships at a place in `Ice`. The user edits the shipped tables in place, so these are made afresh.
import { Path } from "../base/table";
import { createIce } from "../core/ice";
import { features } from "../model/generated/catalogue";
import type { Module } from "../model/module";
import { builtinNames, declared, shippedFiles } from "../model/shipped";
import { modulePlugins } from "../model/tree";

function shippedModule(name: string, fresh: boolean): Module {
  const [parent, child] = string.match(name, "^(.-)%.(.+)$");
  if (parent !== undefined) return vim.tbl_get(shippedModule(parent, fresh), "modules", child as string) as Module;
  const [load, loaded] = [require, _G.package.loaded];
  const id = `floe.modules.${features.includes(name) ? "features" : "langs"}.${name}`;
  const files = fresh ? shippedFiles.filter((file) => vim.startswith(`${file}.`, `${id}.`)) : [];
  const running = files.map((file) => loaded[file] as unknown);
  for (const file of files) loaded[file] = undefined;
  const module = (load(id) as { default: Module }).default;
  files.forEach((file, index) => (loaded[file] = running[index]));
  return module;
}

export const valueAt = (root: object, path: Path): unknown => (path.length === 0 ? root : vim.tbl_get(root, ...path));

export function shippedValue(path: Path): unknown {
  const [field, key] = [path[0] as string, path[1] as string];
  if (path.length === 1) return valueAt(declared.fields, path);
  // A whole entry must be the very table that was declared, to be known as Floe's own.
  const fresh = path.length > 2;
  if (field === "modules") return builtinNames.has(key) ? valueAt(shippedModule(key, fresh), path.slice(2)) : undefined;
  const partsOf = (module: Module): object => ({ ...module, plugins: modulePlugins(module) });
  for (const name of builtinNames) {
    if (valueAt(partsOf(shippedModule(name, false)), [field, key]) !== undefined && field !== "ft")
      return valueAt(partsOf(shippedModule(name, fresh)), path);
  }
  return valueAt(createIce(), path);
}
