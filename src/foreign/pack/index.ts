// `vim.pack.add` for the user's files. Neovim's own waits for the network, asks, and writes its lock file into the checkout.
// Here each plugin becomes a spec of the user's, and one that is installed can be used on the next line.
import { later } from "../../base/deferred";
import { listen } from "../../base/events";
import { exists, read, realPath, walk } from "../../base/fs";
import { placeHere } from "../../base/problems";
import { addPlugin, folders, searchable } from "../../base/runtimepath";
import { Dict, entries } from "../../base/table";
import { matches } from "../../base/text";
import { ran } from "../../config/sources";
import { addSpec } from "../../config/spec_files";
import { skipSourcing } from "../../config/start_files";
import { find, live, load, running } from "../../manager/registry";
import type { PluginHandle, PluginSpec } from "../../model/spec";
import { folderOf, normalised, PackSpec, toPluginSpec } from "./specs";
import defer * as configs from "../../manager/configure";
import defer * as mason from "../mason";
import defer * as absent from "./absent";
import defer * as late from "./late";

export interface Added {
  spec: PackSpec;
  path: string;
  /** It was not installed when it was first added. */
  fresh: boolean;
}

type Load = boolean | ((this: void, plugin: { spec: PackSpec; path: string }) => void);

/** By folder name, for as long as the editor runs. */
export const added: Dict<Added> = {};
/** The names that this run of the user's files has added. */
let run = { sources: ran.sources, names: new LuaSet<string>() };

export function tell(event: string, kind: string, { spec, path }: Omit<Added, "fresh">, active: boolean): void {
  vim.api.nvim_exec_autocmds(event, { pattern: path, modeline: false, data: { kind, spec, path, active } });
}

/** Floe sets up a plugin that it ships only if the user's code has no word of its Lua module. */
function configureUnlessTheirs({ name }: PluginHandle, file: string | undefined): void {
  const plugin = live[name];
  if (!plugin) return;
  const [known, main] = pcall(configs.mainModule, plugin);
  const texts = [read(file ?? "")[0] ?? "", ...ran.sources.map(({ text }) => text)];
  const named = (text: string): boolean => matches(text, `["']${vim.pesc(main)}["']%s*%)?%s*%.setup`);
  if (known && (_G.package.loaded[main] !== undefined || texts.some((text) => named(text)))) return;
  const { planned } = plugin;
  const spec = { ...planned.spec };
  spec.config = undefined;
  configs.configure({ ...plugin, planned: { ...planned, spec } });
}

/** Makes it a spec of the user's. `file` is the one that adds it. */
export function declare(given: PluginSpec, lazy: boolean, file: string | undefined): PluginSpec {
  const name = given.name as string;
  function build(): void {
    const plugin = added[name];
    if (!plugin) return;
    tell("PackChanged", plugin.fresh ? "install" : "update", plugin, live[name]?.loaded !== undefined);
    plugin.fresh = false;
  }
  const spec: PluginSpec = { ...given, lazy, build, config: (handle) => configureUnlessTheirs(handle, file) };
  ran.addedAt[addSpec(spec, name)] = placeHere();
  return spec;
}

/** The user's code, the manager and Neovim's pass over 'runtimepath' may each source a plugin. The first one counts. */
function sourced({ match }: vim.AutocmdEvent): void {
  const file = realPath(match) ?? match;
  for (const [name, { path }] of entries(added)) {
    if (!["plugin", "after/plugin"].some((part) => vim.startswith(file, `${realPath(`${path}/${part}`)}/`))) continue;
    skipSourcing(match, false);
    // So that Floe's guards for it hold, whoever has loaded it.
    return later(name, () => void load(name, "vim.pack.add"));
  }
}

function activate({ spec, path }: Added, declared: PluginSpec, how: Load): void {
  if (typeof how === "function") return how({ spec: vim.deepcopy(spec), path });
  const plugin = running.manager && find(declared.name as string);
  if (plugin) plugin.planned.spec.config ??= declared.config;
  if (plugin && !declared.lazy) return void load(plugin.name, "vim.pack.add");
  if (!folders(vim.o.runtimepath).includes(searchable(path))) addPlugin(searchable(path));
  for (const file of how ? walk(`${path}/plugin`, 6) : []) {
    if (matches(file, "%.vim$") || matches(file, "%.lua$"))
      vim.cmd({ cmd: "source", args: [file], magic: { file: false, bar: false } });
  }
}

/** `early`: the user's files are running, and so the plan is still to be made. */
export function add(early: boolean, specs: unknown, options: { load?: Load } = {}): void {
  if (!vim.islist(specs)) error("vim.pack.add takes a list of specs", 0);
  if (next(added)[0] === undefined) listen(undefined, "SourcePost", sourced, { pattern: "*/plugin/*" });
  if (run.sources !== ran.sources) run = { sources: ran.sources, names: new LuaSet() };
  const { file } = placeHere();
  const how = options.load ?? !early;
  const lazy = typeof how === "function" || (!how && !early);
  const due: [Added, PluginSpec][] = [];
  for (const spec of (specs as unknown[]).map((each) => normalised(each))) {
    const plain = toPluginSpec(spec);
    const name = plain.name as string;
    // As in Neovim, the first spec for a plugin is the one that counts.
    if (run.names.has(name)) continue;
    run.names.add(name);
    const path = folderOf(name);
    const there = exists(path) && !exists(`${path}.cloning`);
    const plugin = (added[name] = { spec, path, fresh: added[name]?.fresh ?? !there });
    // It is on 'runtimepath' already. A manager that loaded it on `require` might do so in a callback that allows no API call.
    const declared = declare(lazy ? plain : { ...plain, module: false }, lazy, file);
    if (early && there && name === "mason.nvim" && !running.manager) mason.restrainSetup();
    if (!early) late.join(plain, declared, file);
    if (there) due.push([plugin, declared]);
    else absent.awaitPlugin(name);
  }
  // All are within reach before the first one runs, since it may require a later one.
  for (const [plugin, declared] of how === true && early ? due : []) activate(plugin, declared, false);
  if (!early) late.adopt();
  for (const [plugin, declared] of due) activate(plugin, declared, how);
}
