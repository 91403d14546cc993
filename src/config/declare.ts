// Stores modules in `Ice`, and shares their plugins, servers and themes with the tables that users edit.
import { attempt } from "../base/problems";
import { Dict, isTable } from "../base/table";
import { features, langs } from "../model/generated/catalogue";
import type { Module } from "../model/module";
import {
  builtinNames,
  declared,
  declaredBy,
  shippedFiles,
  shippedKeys,
  shippedModules,
  stepsAside,
} from "../model/shipped";
import type { PluginSpec } from "../model/spec";
import { allModules, modulePlugins } from "../model/tree";
import { freshRun, ran } from "./sources";

/** Each table is shared once, so that one which the user removes stays removed. */
function share(from: unknown, into: unknown, owner: string): void {
  if (!isTable(from) || !isTable(into)) return;
  const target = into as Dict<unknown>;
  for (const [key, value] of pairs(from as Dict<unknown>)) {
    if (!isTable(value) || declaredBy.has(value)) continue;
    declaredBy.set(value, owner);
    const current = target[key];
    if (current === undefined || (isTable(current) && declaredBy.get(current) === owner)) target[key] = value;
  }
}

function shareParts(name: string, module: Module): void {
  share(modulePlugins(module), Ice.plugins, name);
  share(module.lsp, Ice.lsp, name);
  share(module.colorschemes, Ice.colorschemes, name);
}

/** Shares what modules have declared since the last call, so that the next custom file can edit it. */
export function adopt(): void {
  for (const row of allModules(Ice.modules, [])) shareParts(row.name, row.module);
}

function markKeys(spec: PluginSpec | string | false): void {
  if (!isTable(spec) || !isTable(spec.keys)) return;
  for (const key of spec.keys as (string | { 1: string })[]) {
    if (isTable(key)) shippedKeys.set(key, key[1]);
  }
}

function markShipped(name: string, module: Module): void {
  builtinNames.add(name);
  const on = !module.optional && !stepsAside(module);
  shippedModules.set(module, { on, settings: module.settings && vim.deepcopy(module.settings, true) });
  shareParts(name, module);
  if (module.plugins) for (const [, spec] of pairs(module.plugins)) markKeys(spec);
  if (module.modules)
    for (const [key, child] of pairs(module.modules as Dict<Module>)) markShipped(`${name}.${key}`, child);
}

function declareFolder(folder: string, names: string[]): void {
  const load = require;
  for (const name of names) {
    attempt(`module ${name}`, () => {
      const module = (load(`floe.modules.${folder}.${name}`) as { default: Module }).default;
      Ice.modules[name] = module;
      markShipped(name, module);
    });
  }
}

export function declareBuiltins(): void {
  Object.assign(ran, freshRun());
  ran.waiting = undefined;
  declareFolder("features", features);
  declareFolder("langs", langs);
  for (const [name] of pairs(shippedFiles.length === 0 ? (_G.package.loaded as Dict<unknown>) : {}))
    if (string.sub(name, 1, 13) === "floe.modules.") shippedFiles.push(name);
  declared.fields = { ...Ice };
}
