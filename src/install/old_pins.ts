// A lock file from an older config pins every plugin, and its pins win, also where Floe needs a later commit.
import * as paths from "../base/paths";
import { report } from "../base/problems";
import { readText } from "../base/text";
import type { Plan, PlannedPlugin } from "../model/plan";
import { isAncestor } from "./git";
import { lockFile, readLock, refuseDamage, writeLock } from "./lock_file";
import { installDir, shippedPin, targetOf } from "./pins";

/** The plugins that the lock file holds at a commit before Floe's pin, or at one that is not known to be after it. */
export function heldBack(plan: Plan): PlannedPlugin[] {
  return plan.plugins.filter((plugin) => {
    const [{ from, commit = "" }, pin] = [targetOf(plugin), shippedPin(plugin)];
    // Floe is made for no commit of a plugin that only a module which is off would use.
    if (!plugin.shipped && plugin.modules.length > 0) return false;
    if (from !== "lock" || !pin || plugin.spec.dir !== undefined || vim.startswith(pin.commit, commit)) return false;
    return !isAncestor(installDir(plugin), pin.commit, commit);
  });
}

/** Notes each at its line, and returns the notes. */
export function noteOldPins(plan: Plan): string[] {
  const [file, plugins] = [lockFile(), heldBack(plan)];
  const lines = plugins.length === 0 ? [] : vim.split(readText(file), "\n", { plain: true });
  return plugins.map(({ name }) => {
    const message = `${name} is held behind the commit that Floe is made for; to follow Floe's pin, remove this line or run \`floe plugins unpin\``;
    const line = math.max(1, lines.findIndex((text) => text.includes(`"${name}"`)) + 1);
    report({ message, file, line, note: true });
    return `${paths.short(file)}:${line}: ${message}`;
  });
}

/** Takes those pins out of the lock file, and returns their names. */
export function dropOldPins(plan: Plan): string[] {
  refuseDamage();
  const [names, all] = [heldBack(plan).map(({ name }) => name), { ...readLock().all }];
  for (const name of names) all[name] = undefined;
  if (names.length > 0) writeLock(all);
  return names;
}
