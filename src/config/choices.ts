// The switches saved by `:Floe modules`. They live beside the user's Lua, which is never rewritten.
import * as paths from "../core/paths";
import { allModules } from "../module/tree";
import { Dict, isTable } from "../util/table";
import { LIMITS } from "./limits";
import { readVersioned, writeVersioned } from "./store";

const FILE = `${paths.custom}/choices.json`;
const VERSION = 1;

export function savedChoices(): Dict<boolean> {
  const modules = readVersioned<{ modules: Dict<boolean> }>(FILE, VERSION, LIMITS.choices)?.modules;
  return isTable(modules) ? modules : {};
}

export function saveChoice(name: string, enabled: boolean): void {
  const modules = savedChoices();
  modules[name] = enabled;
  writeVersioned(FILE, VERSION, { modules });
}

export function applyChoices(): void {
  const choices = savedChoices();
  if (next(choices)[0] === undefined) return;
  for (const { name, module } of allModules(Ice.modules, [])) {
    if (typeof choices[name] === "boolean") module.enabled = choices[name];
  }
}
