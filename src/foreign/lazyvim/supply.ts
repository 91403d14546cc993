// Puts a base under each spec that was written to add to one of LazyVim's.
import { Dict, entries, isTable, toList } from "../../base/table";
import { ran } from "../../config/sources";
import { eachUsersSpec } from "../../config/spec_files";
import type { PluginSpec } from "../../model/spec";
import { pluginName, pluginUrl } from "../../model/spec_names";
import { Base, BASES } from "./bases";
import { EXTRA_BASES } from "./extra_bases";
import { asked } from "./settings";

const KEY = "lazyvim:";
/** After Floe's own specs, and before the first of the user's files. */
const TURN = -0.5;

function usersSpecs(): Dict<PluginSpec[]> {
  const all: Dict<PluginSpec[]> = {};
  eachUsersSpec((spec, path) => {
    const name = pluginName(spec);
    if (name === undefined || vim.startswith(tostring(path[1]), KEY)) return;
    (all[pluginUrl(spec) === "https://github.com/catppuccin/nvim.git" ? "catppuccin" : name] ??= []).push(spec);
  });
  return all;
}

function turn(name: string | undefined, on: boolean): void {
  const module = Ice.modules[name ?? ""];
  if (isTable(module)) module.enabled ??= on;
}

function supply(name: string, base: Base, specs: PluginSpec[], parts?: string[]): void {
  const [first, last] = [KEY + name, `${KEY}${name}#last`];
  // The user has removed or replaced it.
  if (ran.turns[first] !== undefined && !isTable(Ice.plugins[first])) return;
  const off = (Object.assign({}, ...specs) as PluginSpec).enabled === false;
  const named = specs.some(({ optional }) => !optional);
  if (off) turn(base.instead, false);
  else if (named || parts) turn(base.module, true);
  const { repo, spec = {} } = base;
  const own = typeof spec === "function" ? spec(specs, parts ?? []) : spec;
  // By itself a base brings no plugin, and one that is optional leaves the roles to the user's specs.
  const brings = parts !== undefined || (base.core === true && specs.some(({ optional }) => optional === true));
  Ice.plugins[first] = { 1: repo, optional: !brings || undefined, ...own };
  ran.turns[first] = TURN;
  if (base.last) Ice.plugins[last] = { 1: name, optional: true, opts: base.last };
}

export function supplyBases(): void {
  const [specs, { whole, plugins }] = [usersSpecs(), asked()];
  const wanted: Dict<string[]> = {};
  for (const word of plugins) {
    const [name = "", part] = vim.split(word, ":", { plain: true });
    vim.list_extend((wanted[name] ??= []), toList(part));
  }
  for (const [name, base] of entries({ ...BASES, ...EXTRA_BASES })) {
    if (wanted[name] || (whole && specs[name] && !base.extra)) supply(name, base, specs[name] ?? [], wanted[name]);
  }
}
