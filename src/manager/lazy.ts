// The lazy.nvim manager. lazy.nvim decides when a plugin loads; Floe installs, configures and sets the keys.
import { freshGroup, listen } from "../base/events";
import { patch, relyOn } from "../base/patch";
import * as paths from "../base/paths";
import { attempt } from "../base/problems";
import { addPlugin, searchable } from "../base/runtimepath";
import { Dict, entries, toList } from "../base/table";
import { matches, wordsOf } from "../base/text";
import { loadingGroups } from "../core/filetypes";
import type { LivePlugin } from "../model/plan";
import { pluginOpts } from "../model/spec_values";
import { beginLoad, find, finishLoad, live, Manager, runInit, use } from "./registry";
import defer * as events from "./events";
import defer * as lazyOperations from "./lazy_operations";

interface LazyPlugin {
  name: string;
  _: { loaded?: Dict<unknown> };
}

export interface LazyConfig {
  options: { spec: object[]; lockfile: string };
  plugins: Dict<LazyPlugin>;
}

interface Loader {
  init_done: boolean;
  load(this: void, plugins: string[], reason: object): void;
  source(this: void, path: string): void;
  startup(this: void): void;
  add_to_rtp(this: void, plugin: LazyPlugin): void;
}

const loader = (): Loader => use<Loader>("lazy.core.loader");
/** By the name that lazy.nvim has for each. */
const handed: Dict<LivePlugin> = {};

/** lazy.nvim finds the plugin behind a `require` by its folder's name. */
const lazyName = (plugin: LivePlugin): string => (plugin.source === "floe" ? plugin.name : vim.fs.basename(plugin.dir));

function reasonOf(plugin: LazyPlugin): string {
  const cause = plugin._.loaded ?? {};
  if (cause.floe !== undefined) return tostring(cause.floe);
  for (const [kind, value] of entries(cause)) {
    if (kind !== "source" && kind !== "time") return kind === "start" ? "start" : `${kind} ${tostring(value)}`;
  }
  return "lazy.nvim";
}

const AS_THEY_ARE = wordsOf("virtual branch tag commit version pin submodules module deactivate build priority cmd ft");

function toSpec(plugin: LivePlugin): object {
  const { planned } = plugin;
  const { spec } = planned;
  const own = plugin.source === "floe";
  handed[lazyName(plugin)] = plugin;
  // For those who ask lazy.nvim. If they throw, Floe's own config step says so.
  function opts(): object {
    const [ok, value] = pcall(pluginOpts, plugin.planned);
    return ok ? value : {};
  }
  const given: Dict<unknown> = {
    opts: planned.theirs && spec.opts !== undefined ? opts : undefined,
    name: lazyName(plugin),
    url: own ? planned.url : undefined,
    dir: own ? undefined : plugin.dir,
    lazy: planned.lazy,
    event: toList(spec.event).length > 0 ? spec.event : undefined,
    dependencies:
      planned.dependencies.length > 0
        ? planned.dependencies.map((name) => lazyName(live[name] as LivePlugin))
        : undefined,
    init: spec.init && (() => runInit(plugin)),
    config: (handle: LazyPlugin) => finishLoad(plugin, reasonOf(handle)),
  };
  for (const field of AS_THEY_ARE) given[field] = (spec as Dict<unknown>)[field];
  return given;
}

function plainIcons(): object {
  const { icons } = use<{ defaults: { ui: { icons: Dict<unknown> } } }>("lazy.core.config").defaults.ui;
  const shapes = ["debug", "list", "loaded", "not_loaded", "task"];
  return Object.fromEntries(entries(icons).map(([kind, icon]) => [kind, shapes.includes(kind) ? icon : ""]));
}

function setup(specs: object[], late: boolean): void {
  const self = find("lazy.nvim") as LivePlugin;
  addPlugin(self.dir);
  // As its own `setup` does, which has not run yet.
  _G.package.loaded["lazy.core.cache"] = vim.loader;
  patch("lazy.nvim: add_to_rtp", loader, "add_to_rtp", (add) => (plugin) => {
    const ours = handed[plugin.name];
    if (ours) beginLoad(ours);
    add(plugin);
  });
  patch("lazy.nvim: source", loader, "source", (source) => (path) => {
    const file = matches(path, "[^%w/._-]") ? vim.fn.fnameescape(path) : path;
    // One that Floe ships fails only at a pin of the user's, and that is to be a problem, as under pack.
    const shipped = entries(live).find(([, { dir, planned }]) => planned.shipped && vim.startswith(path, `${dir}/`));
    if (shipped) attempt(`plugin ${shipped[0]}`, () => vim.cmd(`source ${file}`));
    else source(file);
  });
  const undo = late
    ? patch("lazy.nvim: startup", loader, "startup", () => () => (loader().init_done = true))
    : undefined;

  const options = vim.tbl_deep_extend(
    "force",
    {
      ui: { border: "rounded", icons: Ice.icons ? undefined : plainIcons() },
      // These would run files, or start downloads, that Floe's plan knows nothing of.
      local_spec: false,
      rocks: { enabled: false },
      readme: { enabled: false },
      change_detection: { enabled: false },
      // Resetting drops lua/custom, system packages and, on Debian's layout, Neovim's own parsers.
      performance: { reset_packpath: false, rtp: { reset: false } },
    },
    Ice.lazy,
    { pkg: { enabled: false } },
    { root: searchable(paths.pluginRoot()), lockfile: `${paths.state}/lazy-lock.json`, install: { missing: false } },
  ) as Dict<unknown>;
  options.spec = specs;
  // Floe has applied these, and lazy.nvim would do so again.
  options.defaults = { version: vim.tbl_get(Ice.lazy, "defaults", "version") };
  options.dev = undefined;
  vim.o.loadplugins = true;
  use<{ setup(this: void, options: object): void }>("lazy").setup(options);
  undo?.();
  relyOn("lazy.nvim: group", () => loadingGroups.push(use<{ group: number }>("lazy.core.handler.event").group));
  self.loaded = { reason: "start", ms: 0, ok: true };

  const operations = ["Install", "Update", "Restore", "Check", "Clean", "Sync"].map((name) => `Lazy${name}Pre`);
  const prepare = (): void => lazyOperations.prepare();
  listen(freshGroup("lazy"), "User", prepare, { pattern: operations });
}

function load(plugin: LivePlugin, reason: string): void {
  loader().load([lazyName(plugin)], { floe: reason });
}

export const manager: Manager = {
  name: "lazy",
  load,
  start: (plugins) =>
    setup(
      plugins.map((plugin) => toSpec(plugin)),
      false,
    ),
  add(plugins) {
    const config = use<LazyConfig>("lazy.core.config");
    for (const plugin of plugins) config.options.spec.push(toSpec(plugin));
    use<{ load(this: void): void }>("lazy.core.plugin").load();
    const handlers = use<{ enable(this: void, plugin?: LazyPlugin): void }>("lazy.core.handler");
    for (const plugin of plugins) {
      handlers.enable(config.plugins[lazyName(plugin)]);
      runInit(plugin);
    }
    events.replayPastEvents(plugins, load);
  },
};

/** Starts lazy.nvim in an editor that is already running, without sourcing Neovim's own plugins again. */
export function takeOver(plugins: LivePlugin[] = []): Manager {
  setup(
    plugins.map((plugin) => toSpec(plugin)),
    true,
  );
  return manager;
}
