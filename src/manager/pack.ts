// The manager on Neovim's own packages: vim.pack installs (see worker.ts), and :packadd loads.
import { emit } from "../base/events";
import { onFile, walk } from "../base/fs";
import * as paths from "../base/paths";
import { always, attempt } from "../base/problems";
import { addPlugin, entry, folders } from "../base/runtimepath";
import type { Path } from "../base/table";
import { matches } from "../base/text";
import { ran } from "../config/sources";
import type { LivePlugin } from "../model/plan";
import { replayPastEvents } from "./events";
import { clearTriggers, Load, setTriggers, watchRequests } from "./pack_triggers";
import { beginLoad, blame, finishLoad, live, Manager, runInit } from "./registry";

const loading = new LuaSet<LivePlugin>();
let started = false;

function sourceAll(folder: string, label: string, path?: Path): void {
  const skipped = (vim.tbl_get(Ice.lazy, "performance", "rtp", "disabled_plugins") ?? []) as string[];
  for (const file of walk(folder, 6)) {
    if (!matches(file, "%.vim$") && !matches(file, "%.lua$")) continue;
    if (skipped.includes(string.sub(vim.fs.basename(file), 1, -5))) continue;
    attempt(label, () => onFile("source", file), path);
  }
}

function detectFiletypes(plugin: LivePlugin): void {
  if (!vim.uv.fs_stat(`${plugin.dir}/ftdetect`)) return;
  vim.cmd("augroup filetypedetect");
  sourceAll(`${plugin.dir}/ftdetect`, `plugin ${plugin.name}`);
  vim.cmd("augroup END");
}

/** :packadd takes a name and loads every package of that name, so it is shown only Floe's own. */
function packadd(plugin: LivePlugin): void {
  const { packpath } = vim.o;
  vim.o.packpath = entry(`${paths.data}/site`);
  always(() => (vim.o.packpath = packpath), vim.cmd, { cmd: "packadd", args: [plugin.name], bang: true });
}

function load(plugin: LivePlugin, reason: string): void {
  if (loading.has(plugin)) return;
  loading.add(plugin);
  const label = `plugin ${plugin.name}`;
  clearTriggers(plugin);
  beginLoad(plugin);
  if (plugin.dir === `${paths.defaultPluginRoot}/${plugin.name}`) attempt(label, () => packadd(plugin));
  else if (!plugin.planned.spec.virtual) addPlugin(plugin.dir);
  for (const name of plugin.planned.dependencies) load(live[name] as LivePlugin, `plugin ${plugin.name}`);
  // Sourced here, not by :packadd, so that it follows the dependencies and one bad file costs only itself.
  sourceAll(`${plugin.dir}/plugin`, label, blame(plugin));
  if (started) sourceAll(`${plugin.dir}/after/plugin`, label, blame(plugin));
  finishLoad(plugin, reason);
  if (ran.code) vim.schedule(() => emit("LazyLoad", plugin.name));
}

function prepare(plugins: LivePlugin[], load: Load): void {
  for (const plugin of plugins) {
    detectFiletypes(plugin);
    if (plugin.planned.lazy) attempt(`plugin ${plugin.name}`, () => setTriggers(plugin, load));
  }
  for (const plugin of plugins) runInit(plugin);
}

function byPriority(plugins: LivePlugin[]): LivePlugin[] {
  const order = new LuaMap<LivePlugin, number>();
  for (const [index, plugin] of ipairs(plugins)) order.set(plugin, index / 1e6 - (plugin.planned.spec.priority ?? 50));
  const sorted = [...plugins];
  table.sort(sorted, (a, b) => (order.get(a) as number) < (order.get(b) as number));
  return sorted;
}

/** Starts the plugins with `load`, and sources Neovim's own. */
export function startWith(plugins: LivePlugin[], load: Load): void {
  // Neovim would source the plugins loaded here a second time, so its step is done here instead.
  vim.o.loadplugins = false;
  const stock = folders(vim.o.runtimepath).filter((folder) => !vim.endswith(folder, "/after"));
  watchRequests(load);
  prepare(plugins, load);
  for (const plugin of byPriority(plugins.filter((each) => !each.planned.lazy))) load(plugin, "start");
  const after = folders(vim.o.runtimepath).filter((folder) => vim.endswith(folder, "/after"));
  started = true;
  for (const folder of vim.list_extend(stock, after)) sourceAll(`${folder}/plugin`, "plugin script");
}

export const manager: Manager = {
  name: "pack",
  load,
  start: (plugins) => startWith(plugins, load),
  add(plugins) {
    prepare(plugins, load);
    replayPastEvents(byPriority(plugins), load);
  },
};
