// Puts a base under each spec that was written to add to one of LazyVim's.
import * as paths from "../../base/paths";
import { addOnce, Dict, entries, isTable } from "../../base/table";
import { ran } from "../../config/sources";
import { eachUsersSpec } from "../../config/spec_files";
import type { PluginSpec } from "../../model/spec";
import { bareName, pluginName, pluginUrl } from "../../model/spec_names";
import { Base, BASES } from "./bases";
import { EXTRA_BASES } from "./extra_bases";
import { asked } from "./settings";

const KEY = "lazyvim:";
/** After Floe's own specs, and before the first of the user's files. */
const TURN = -0.5;

const ALL = { ...BASES, ...EXTRA_BASES };

/** LazyVim reads these of its own specs, and people copy them. */
const FOR_LAZYVIM = ["desc", "recommended", "vscode"];

function tidy(spec: PluginSpec): void {
  for (const field of FOR_LAZYVIM) (spec as Dict<unknown>)[field] = undefined;
  if ((spec.opts as unknown) === true) spec.opts = {};
}

function usersSpecs(): Dict<PluginSpec[]> {
  const all: Dict<PluginSpec[]> = {};
  eachUsersSpec((spec, path) => {
    const name = pluginName(spec);
    if (name === undefined || vim.startswith(tostring(path[1]), KEY)) return;
    if (asked().whole) tidy(spec);
    (all[pluginUrl(spec) === "https://github.com/catppuccin/nvim.git" ? "catppuccin" : name] ??= []).push(spec);
  });
  return all;
}

const isOff = (specs: PluginSpec[]): boolean => (Object.assign({}, ...specs) as PluginSpec).enabled === false;

function turn(name: string | undefined, on: boolean): void {
  const module = Ice.modules[name ?? ""];
  if (isTable(module)) module.enabled ??= on;
}

function supply(name: string, base: Base, specs: PluginSpec[], wanted: boolean, has: (name: string) => boolean): void {
  const [first, last] = [KEY + name, `${KEY}${name}#last`];
  // The user has removed or replaced it.
  if (ran.turns[first] !== undefined && !isTable(Ice.plugins[first])) return;
  const named = specs.some(({ optional }) => !optional);
  if (isOff(specs)) turn(base.instead, false);
  else if (named || wanted) turn(base.module, true);
  const { repo, spec = {} } = base;
  const own = typeof spec === "function" ? spec(specs, has) : spec;
  // By itself a base brings no plugin, and one that is optional leaves the roles to the user's specs.
  const brings = wanted || (base.core === true && specs.some(({ optional }) => optional === true));
  Ice.plugins[first] = { 1: repo, optional: !brings || undefined, ...own };
  ran.turns[first] = TURN;
  if (base.last) Ice.plugins[last] = { 1: name, optional: true, opts: base.last };
}

export function supplyBases(): void {
  const [specs, { whole, plugins }] = [usersSpecs(), asked()];
  const has = (name: string): boolean => plugins.includes(name) || (name in specs && !isOff(specs[name] ?? []));
  for (const [name, base] of entries(ALL)) {
    const wanted = plugins.includes(name);
    if (wanted || (whole && specs[name] && !base.extra)) supply(name, base, specs[name] ?? [], wanted, has);
  }
}

/** A file of specs may require one of LazyVim's plugins, and so asks for it. Returns its folder. */
export function folderFor(module: string): string | undefined {
  const top = bareName(string.match(module, "^mini%.%w+")[0] ?? string.match(module, "^[^./]*")[0] ?? "");
  const [name] = entries(BASES).find(([each]) => bareName(each) === top) ?? [];
  if (name === undefined) return undefined;
  addOnce(asked().plugins, name);
  ran.required.add(name);
  return `${paths.pluginRoot()}/${name}`;
}
