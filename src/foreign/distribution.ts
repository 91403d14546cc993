// What it takes to stand in for a distribution whose users' specs only add to its own.
import { freshGroup, listen } from "../base/events";
import { notice } from "../base/notice";
import { Dict, entries, toList, withFallback } from "../base/table";
import { matches } from "../base/text";
import { ran } from "../config/sources";
import { addSpec, eachUsersSpec } from "../config/spec_files";
import { close } from "../core/buffers";
import type { PluginSpec } from "../model/spec";
import { pluginName } from "../model/spec_names";

/** Leaves a distribution's spec as an import that brings only the keys, code and plugins that the user has hung on it. */
export function empty(spec: PluginSpec, label: string, more?: PluginSpec): void {
  const { keys, init, dependencies, specs } = spec;
  const own = { keys, init, dependencies, specs, ...more };
  const named = { ...own, name: `${label}-spec`, virtual: true, lazy: false };
  ran.imported.set(spec, next(own)[0] === undefined ? [] : [named]);
  spec[1] = spec.url = spec.dir = undefined;
  spec.import = label;
}

/** Puts a spec ahead of all the user's, once. */
export function addBase(spec: PluginSpec): void {
  const key = `${pluginName(spec)}#base`;
  if (Ice.plugins[key] === undefined) ran.turns[addSpec(spec, key)] = 0.5;
}

/** A plugin that is never installed. Specs may still give it `opts`, and depend on it. */
export const standIn = (repo: string, more?: PluginSpec): void => addBase({ 1: repo, virtual: true, ...more });

/** Gives the plugins that the user has specs for what the distribution gave them. Its events are for opening a file. */
export function supplyBases(bases: Dict<PluginSpec>, events: string): void {
  const used: Dict<PluginSpec> = {};
  eachUsersSpec((spec) => {
    const name = pluginName(spec) ?? "";
    if (!spec.optional && spec.enabled !== false) used[name] ??= spec;
    const own = (event: unknown): boolean => typeof event === "string" && matches(event, `^User ${events}$`);
    if (toList<unknown>(spec.event).some((event) => own(event)))
      spec.event = toList(spec.event as string[]).map((event) => (own(event) ? "LazyFile" : event));
  });
  for (const [name, base] of entries(bases)) if (used[name]) addBase({ 1: used[name][1] ?? name, ...base });
}

/** A distribution sets its theme before the user's plugins start, so a theme that one of those sets is the later word. */
export function offerTheme(key: string): void {
  Ice.colorscheme = key;
  function giveWay(): void {
    if (Ice.colorscheme === key && vim.g.colors_name !== undefined) Ice.colorscheme = undefined;
  }
  if (vim.v.vim_did_enter === 0) listen(undefined, "User", giveWay, { pattern: "LazyDone", once: true });
}

/** A Lua module of a distribution's. What it lacks says so when it is called, and fails no file. */
export function partial(name: string, offered: object = {}): object {
  const lacking = withFallback(offered, (field) => partial(`${name}.${field}`));
  const call = (): void => notice(`${name} is not a part of Floe`, "warn");
  return setmetatable(lacking, { ...getmetatable(lacking), __call: call });
}

const listedBuffers = (): number[] => vim.api.nvim_list_bufs().filter((buffer) => vim.bo[buffer]?.buflisted);

/** Both distributions keep a tab's buffers in `vim.t.bufs`, which their users read. Here each tab has them all. */
export function listBuffers(): void {
  function note(leaving?: number): void {
    const bufs = listedBuffers().filter((buffer) => buffer !== leaving);
    for (const tab of vim.api.nvim_list_tabpages()) vim.api.nvim_tabpage_set_var(tab, "bufs", bufs);
  }
  note();
  const events = ["BufAdd", "BufEnter", "BufDelete", "TabNew"];
  listen(freshGroup("bufs"), events, ({ event, buf }) => note(event === "BufDelete" ? buf : undefined));
}

/** Closes the buffers that `isDue` picks, by how far each is from the current one. */
export function closeWhere(isDue: (offset: number) => boolean): void {
  const here = vim.api.nvim_get_current_buf();
  for (const buffer of listedBuffers()) if (isDue(buffer - here) && !close(buffer)) return;
}

export const stepBuffer = (count: number): unknown =>
  vim.cmd(`silent! ${math.abs(count)}${count < 0 ? "bprevious" : "bnext"}`);
