// After the first frame: installs what is missing, in the background, and says what is amiss.
import { later } from "../base/deferred";
import { notice } from "../base/notice";
import * as paths from "../base/paths";
import { report } from "../base/problems";
import { hasMovedIn, state } from "../base/state";
import { count } from "../base/text";
import { ran } from "../config/sources";
import { linkHelp } from "./help";
import { find, installedNames } from "./registry";
import defer * as job from "../base/job";
import defer * as git from "../install/git";
import defer * as lockFile from "../install/lock_file";
import defer * as misfits from "../install/misfits";
import defer * as pins from "../install/pins";
import defer * as background from "./background";

/** The plugins that are being installed, while any is. */
let coming: LuaSet<string> | undefined;
let waiting: [job: () => void, needs: string[] | undefined][] = [];

function isComing(name: string, seen = new LuaSet<string>()): boolean {
  const plugin = state.plan.allPlugins[name];
  if (!plugin || seen.has(plugin.name)) return false;
  seen.add(plugin.name);
  return coming?.has(plugin.name) === true || plugin.dependencies.some((other) => isComing(other, seen));
}

const mustWait = (needs: string[] | undefined): boolean =>
  coming !== undefined && (needs?.some((name) => isComing(name)) ?? true);

/** Runs `job` once these plugins, or else all, have come or failed. */
export function afterInstalls(job: () => void, needs?: string[]): void {
  if (mustWait(needs)) waiting.push([job, needs]);
  else job();
}

function release(): void {
  for (const [job, needs] of waiting) if (!mustWait(needs)) later("after installs", job);
  waiting = waiting.filter(([, needs]) => mustWait(needs));
}

export function installMissing(): void {
  const installed = installedNames();
  const missing = state.plan.plugins.filter((plugin) => plugin.spec.dir === undefined && !installed.has(plugin.name));
  if (coming || missing.length === 0) return;
  coming = new LuaSet();
  for (const { name } of missing) coming.add(name);
  background.installAll(missing, {
    arrived(name) {
      coming?.delete(name);
      release();
    },
    finished() {
      coming = undefined;
      linkHelp();
      release();
    },
  });
}

function noticeDrift(): void {
  // Reading the lock file reports its mistakes, also while no plugin is installed.
  if (lockFile.readLock().damage !== undefined) return;
  const drifted = state.plan.plugins.filter((planned) => {
    const plugin = find(planned.name);
    if (plugin?.source !== "floe") return false;
    return !pins.isAt(git.headOf(plugin.dir), pins.targetOf(planned)) || (planned.theirs && pins.asksAnew(planned));
  });
  if (drifted.length > 0 && !state.shell)
    notice(`${count(drifted.length, "plugin")} not at the pinned commit; run :Floe sync`, "warn");
}

export function checkAndInstall(): void {
  for (const { name, spec, path } of state.plan.plugins) {
    if (spec.dir === undefined || spec.virtual || vim.uv.fs_stat(spec.dir)) continue;
    const message = `plugin ${name}: its dir, ${paths.short(spec.dir)}, does not exist`;
    // A config that has moved in may have been written on another machine.
    report({ message, path: [...path, "dir"], note: hasMovedIn() || undefined });
  }
  later("pins", () => job.spawn(noticeDrift));
  if (ran.code || vim.uv.fs_stat(lockFile.lockFile())) later("own pins", () => misfits.checkOwnPins(state.plan));
  if (state.shell) return;
  if (vim.tbl_get(Ice.lazy, "install", "missing") !== false) installMissing();
  later("help tags", linkHelp);
}
