// While all plugins are Floe's own and none loads at start-up, lazy.nvim has nothing to do before the first frame. So
// pack's triggers hold its place, and it starts right after that frame, or as soon as anything asks for a plugin.
import { later } from "../base/deferred";
import { attempt } from "../base/problems";
import type { LivePlugin } from "../model/plan";
import { manager as pack, startWith } from "./pack";
import { clearTriggers, setTriggers } from "./pack_triggers";
import { find, Manager, running } from "./registry";
import defer * as lazy from "./lazy";

let held: LivePlugin[] = [];

function wake(): Manager {
  if (running.manager !== standby) return running.manager as Manager;
  running.manager = pack;
  // Those for events stay, since this may be the middle of one, which lazy.nvim's would miss.
  for (const plugin of [...held, find("lazy.nvim") as LivePlugin]) clearTriggers(plugin);
  if (!attempt("lazy.nvim", () => (running.manager = lazy.takeOver(held)))) pack.add(held);
  return running.manager;
}

function load(plugin: LivePlugin, reason: string): void {
  const manager = wake();
  if (plugin.name !== "lazy.nvim") manager.load(plugin, reason);
}

export const standby: Manager = {
  name: "lazy",
  load,
  start(plugins) {
    held = plugins;
    setTriggers(find("lazy.nvim") as LivePlugin, load);
    later("lazy.nvim", wake);
    startWith(plugins, load);
  },
  add: (plugins) => wake().add(plugins),
};
