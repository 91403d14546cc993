// What loads a lazy plugin under the pack manager. Keys are set by apply, under either manager.
import { freshGroup, listen } from "../base/events";
import { exists, list } from "../base/fs";
import { state } from "../base/state";
import { Dict, toList } from "../base/table";
import { capture } from "../base/text";
import { loadingGroups } from "../core/filetypes";
import type { LivePlugin } from "../model/plan";
import { triggersOf, withReplay } from "./events";
import { live } from "./registry";

export type Load = (plugin: LivePlugin, reason: string) => void;

interface Invocation extends vim.CommandArguments {
  smods: object;
}

const waiting = new LuaSet<LivePlugin>();
/** By event and pattern. */
const awaited: Dict<LivePlugin[]> = {};
const stubs: Dict<LivePlugin[]> = {};
/** The top-level Lua modules of each waiting plugin, read at the first `require` that nothing else can serve. */
const offered = new LuaMap<LivePlugin, LuaSet<string>>();
const group = freshGroup("pack");
loadingGroups.push(group);

function replayCommand(name: string, call: Invocation): void {
  const commands = vim.api.nvim_get_commands({}) as Dict<{ range?: string; count?: string }>;
  if (vim.fn.exists(`:${name}`) !== 2) error(`the plugin loaded, but it has no command :${name}`, 0);
  const range = call.range === 2 ? `${call.line1},${call.line2}` : call.range === 1 ? tostring(call.count) : "";
  const counted = commands[name]?.count !== undefined && call.range === 1;
  const head = `${call.mods} ${counted ? "" : range}${name}${call.bang ? "!" : ""}`;
  vim.cmd(`${head} ${counted ? range : ""} ${call.args}`);
}

function stubCommand(name: string, plugin: LivePlugin, load: Load): void {
  const plugins = (stubs[name] ??= []);
  plugins.push(plugin);
  const loadAll = (): void => {
    for (const each of plugins) load(each, `cmd ${name}`);
  };
  const run = (call: Invocation): void => {
    loadAll();
    replayCommand(name, call);
  };
  const complete = (_: string, line: string): string[] => {
    loadAll();
    return vim.fn.getcompletion(line, "cmdline");
  };
  vim.api.nvim_create_user_command(name, run, { bang: true, range: true, nargs: "*", complete });
}

/** As in lazy.nvim, the plugins that wait for one event load together, and it is fired again once for them all. */
function waitFor(event: string, pattern: string | undefined, plugin: LivePlugin, load: Load): void {
  const key = `${event} ${pattern}`;
  const plugins = (awaited[key] ??= []);
  if (plugins.push(plugin) > 1) return;
  function fire(fired: vim.AutocmdEvent): void {
    awaited[key] = undefined;
    const due = plugins.filter((each) => each.began === undefined);
    const reason = event === "FileType" ? `ft ${fired.match}` : `event ${event === "User" ? fired.match : event}`;
    if (due.length > 0) withReplay(fired, () => due.forEach((each) => load(each, reason)));
  }
  listen(group, event, fire, { pattern, nested: true, once: true });
}

export function setTriggers(plugin: LivePlugin, load: Load): void {
  waiting.add(plugin);
  for (const { event, pattern } of triggersOf(plugin)) {
    if (pattern === undefined) waitFor(event, undefined, plugin, load);
    for (const each of toList(pattern)) waitFor(event, each, plugin, load);
  }
  for (const name of toList(plugin.planned.spec.cmd)) stubCommand(name, plugin, load);
}

/** Those for events stay, and do nothing once the plugin has begun to load. */
export function clearTriggers(plugin: LivePlugin): void {
  waiting.delete(plugin);
  for (const name of toList(plugin.planned.spec.cmd)) {
    if (stubs[name]) pcall(vim.api.nvim_del_user_command, name);
    stubs[name] = undefined;
  }
}

function moduleFile(plugin: LivePlugin, name: string): string | undefined {
  let tops = offered.get(plugin);
  if (!tops) {
    tops = new LuaSet();
    for (const file of list(`${plugin.dir}/lua`)) tops.add(capture(file, "^[^.]+") ?? file);
    offered.set(plugin, tops);
  }
  if (!tops.has(capture(name, "^[^./]+") ?? name)) return undefined;
  const base = `${plugin.dir}/lua/${string.gsub(name, "%.", "/")[0]}`;
  return [`${base}.lua`, `${base}/init.lua`].find((file) => exists(file));
}

function unloaded(): LivePlugin[] {
  const plugins: LivePlugin[] = [];
  for (const { name } of state.plan.plugins) {
    const plugin = live[name];
    if (plugin && !plugin.loaded && (waiting.has(plugin) || !plugin.planned.lazy)) plugins.push(plugin);
  }
  return plugins;
}

/** Loads a plugin when one of its Lua modules or colour schemes is asked for. */
export function watchRequests(load: Load): void {
  function loader(name: string): unknown {
    for (const plugin of unloaded()) {
      const file = plugin.planned.spec.module === false ? undefined : moduleFile(plugin, name);
      if (file === undefined) continue;
      load(plugin, `require ${name}`);
      // Its config has usually required the module already.
      const value = _G.package.loaded[name] as unknown;
      return () => value ?? (dofile(file) as unknown);
    }
    return undefined;
  }
  // Behind vim.loader, which serves what is on 'runtimepath', and ahead of the slow search of package.path.
  table.insert((_G.package as { loaders: unknown[] }).loaders, 4, loader);

  listen(group, "ColorSchemePre", ({ match }) => {
    const has = (plugin: LivePlugin): boolean =>
      ["lua", "vim"].some((type) => exists(`${plugin.dir}/colors/${match}.${type}`));
    const provider = unloaded().find((plugin) => has(plugin));
    if (provider) load(provider, `colorscheme ${match}`);
  });
}
