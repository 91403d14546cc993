// Installs plugins while the user types, and brings each to life as it arrives.
import { emit } from "../base/events";
import { notice, noticeMissing, progress } from "../base/notice";
import { attempt } from "../base/problems";
import { stopAll } from "../base/process";
import { hasMovedIn, isOffline, state } from "../base/state";
import { each, spawn, wait } from "../base/job";
import { count, firstLine } from "../base/text";
import { noteOldPins } from "../install/old_pins";
import { build, install } from "../install/plugin";
import type { PlannedPlugin } from "../model/plan";
import { arrivalListeners, isInstalled, load } from "./registry";
import { adoptArrivals, failures } from "./start";

let active: { cancelled: boolean } | undefined;

/** Stops the running install, and returns whether there was one. The next start tries again. */
export function cancel(): boolean {
  if (!active) return false;
  active.cancelled = true;
  stopAll();
  return true;
}

/** Makes newly installed plugins usable: their triggers, keys and theme. */
export function bringToLife(): void {
  const arrivals = adoptArrivals();
  if (arrivals.length === 0) return;
  for (const listener of arrivalListeners) listener();
  emit("FloePluginsAdded", { names: arrivals.map((plugin) => plugin.name) });
}

/** A build that needs no editor runs before its plugin can load; any other needs the plugin handed over first. */
export function buildAndAdopt(plugin: PlannedPlugin): boolean {
  if (typeof plugin.spec.build !== "string" || vim.startswith(plugin.spec.build, ":")) onMainThread(bringToLife);
  const built = attempt(`plugin ${plugin.name}, build`, () => build(plugin, () => load(plugin.name, "build")));
  onMainThread(bringToLife);
  return built;
}

/** Plugins take a running coroutine for one of their own, so they are loaded outside ours. */
export function onMainThread(job: () => void): void {
  wait((done) =>
    vim.schedule(() => {
      attempt("plugins", job);
      done();
    }),
  );
}

function summarise(missing: PlannedPlugin[]): void {
  const absent = missing.filter((plugin) => !isInstalled(plugin.name));
  const failed = absent.find((plugin) => failures[plugin.name] !== undefined);
  if (absent.length === 0) return notice(`${count(missing.length, "plugin")} installed`);
  const cause = failed ? `${failed.name}: ${firstLine(failures[failed.name] ?? "")}` : "Floe is offline";
  noticeMissing("plugins", `${count(absent.length, "plugin")} not installed (${cause}). See :Floe doctor`);
}

interface Listeners {
  arrived(this: void, name: string): void;
  finished(this: void): void;
}

/** A file that is open waits for these. */
const FIRST = ["nvim-lspconfig", "mason.nvim", "nvim-treesitter"];

export function installAll(missing: PlannedPlugin[], { arrived, finished }: Listeners): void {
  if (isOffline()) {
    summarise(missing);
    return finished();
  }
  const run = (active = { cancelled: false });
  let done = 0;
  const show = (): void =>
    progress(
      "plugins",
      `installing plugins ${done}/${missing.length} (:Floe plugins cancel)`,
      math.floor((100 * done) / missing.length),
    );

  function installOne(plugin: PlannedPlugin): void {
    if (run.cancelled) return;
    const [ok, message] = pcall(install, state.plan, plugin);
    failures[plugin.name] = ok ? undefined : run.cancelled ? "cancelled" : message;
    if (ok) buildAndAdopt(plugin);
    else if (hasMovedIn()) onMainThread(bringToLife);
    // After a failure, the one notice at the end speaks for what waits, if the end is near.
    if (ok) arrived(plugin.name);
    else vim.defer_fn(() => arrived(plugin.name), 3000);
    done++;
    show();
  }

  spawn(() => {
    show();
    // lazy.nvim first and alone, so that it manages the others from the start.
    const manager = missing.find((plugin) => plugin.name === "lazy.nvim");
    if (manager) installOne(manager);
    const rest = missing.filter((plugin) => plugin !== manager);
    const part = (early: boolean): PlannedPlugin[] => rest.filter(({ name }) => FIRST.includes(name) === early);
    each([...part(true), ...part(false)], 4, installOne);
    active = undefined;
    progress("plugins");
    summarise(missing);
    noteOldPins(state.plan);
    finished();
    emit("FloeInstalled");
  });
}
