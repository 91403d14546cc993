// When no plugin loads at start-up, lazy.nvim has nothing to do before the first frame. So pack's triggers
// hold its place, and it starts right after that frame, or as soon as anything asks for it or for a plugin.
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
