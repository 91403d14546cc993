// After the first frame: installs what is missing, in the background, and says what is amiss.
import { later } from "../base/deferred";
import { notice } from "../base/notice";
import * as paths from "../base/paths";
import { report } from "../base/problems";
import { state } from "../base/state";
import { count } from "../base/text";
import { linkHelp } from "./help";
import { find, installedNames } from "./registry";
import defer * as git from "../install/git";
import defer * as lockFile from "../install/lock_file";
import defer * as pins from "../install/pins";
import defer * as background from "./background";

let installing = false;
const waiting: (() => void)[] = [];

/** Runs `job` once no plugin is being installed, since it may need one of them. */
export function afterInstalls(job: () => void): void {
  if (installing) waiting.push(job);
  else job();
}

export function installMissing(): void {
  const installed = installedNames();
  const missing = state.plan.plugins.filter((plugin) => plugin.spec.dir === undefined && !installed.has(plugin.name));
  if (installing || missing.length === 0) return;
  installing = true;
  background.installAll(missing, () => {
    installing = false;
    linkHelp();
    for (const job of waiting.splice(0)) later("after installs", job);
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

export function upkeep(): void {
  for (const { name, spec, path } of state.plan.plugins) {
    if (spec.dir === undefined || spec.virtual || vim.uv.fs_stat(spec.dir)) continue;
    report({ message: `plugin ${name}: its dir, ${paths.short(spec.dir)}, does not exist`, path: [...path, "dir"] });
  }
  later("pins", noticeDrift);
  if (state.shell) return;
  if (vim.tbl_get(Ice.lazy, "install", "missing") !== false) installMissing();
  later("help tags", linkHelp);
}
