// The switches saved by `:Floe modules`. They live beside the user's Lua, which is never rewritten.
import { LIMITS } from "../base/limits";
import * as paths from "../base/paths";
import { readVersioned, writeVersioned } from "../base/store";
import { Dict, isTable } from "../base/table";
import { allModules } from "../model/tree";

const VERSION = 1;

export function savedChoices(): Dict<boolean> {
  const modules = readVersioned<{ modules: Dict<boolean> }>(paths.choices, VERSION, LIMITS.choices)?.modules;
  return isTable(modules) ? modules : {};
}

export function saveChoice(name: string, enabled: boolean | undefined): void {
  const modules = savedChoices();
  modules[name] = enabled;
  writeVersioned(paths.choices, VERSION, { modules });
}

export function applyChoices(): void {
  const choices = savedChoices();
  if (next(choices)[0] === undefined) return;
  for (const { name, module } of allModules(Ice.modules, [])) {
    if (typeof choices[name] === "boolean") module.enabled = choices[name];
  }
}
