// Installs what is on, at the pins, and waits for it.
import { isInside } from "../base/fs";
import * as paths from "../base/paths";
import { state } from "../base/state";
import { each } from "../base/job";
import { firstLine } from "../base/text";
import { ran } from "../config/sources";
import { readLock } from "../install/lock_file";
import { restore } from "../install/plugin";
import { allNeeds } from "../language/needs";
import { isPackageDue, takeOffers } from "../language/offers";
import { mendParser } from "../language/parsers/damage";
import { findTool } from "../language/tools/find";
import { installPackage } from "../language/tools/mason";
import type { Need } from "../language/tools/need";
import { tryRunning } from "../language/tools/soundness";
import { buildAndAdopt, onMainThread } from "../manager/background";
import { followImports } from "./imports";
import { withLock } from "./lock";

export const PARTS = ["plugins", "tools", "parsers"];

export interface Syncing {
  progress(this: void, line: string): void;
  /** Each is `name: cause`. */
  failures: string[];
}

function step(syncing: Syncing, name: string, body: () => string | undefined): void {
  const [ok, outcome] = pcall(body);
  if (!ok) syncing.failures.push(`${name}: ${outcome}`);
  if (outcome !== undefined) syncing.progress(`${name}: ${ok ? outcome : "failed"}`);
}

function syncPlugins(syncing: Syncing): void {
  const { plan } = state;
  const { damage } = readLock();
  if (damage !== undefined) return void syncing.failures.push(damage);
  const plugins = plan.plugins.filter((plugin) => plugin.spec.dir === undefined);
  each(plugins, 4, (plugin) => step(syncing, plugin.name, () => restore(plan, plugin)));
  for (const plugin of plugins) {
    if (!buildAndAdopt(plugin)) syncing.failures.push(`${plugin.name}: its build failed`);
  }
  let more = false;
  if (ran.awaited.length + ran.packaged.length > 0) onMainThread(() => (more = followImports()));
  if (more) syncPlugins(syncing);
}

/** Installs a program that is missing, or mason's copy afresh if it does not run. Another's copy is the user's to mend. */
function provide({ bin, package: name }: Need): string | undefined {
  const before = findTool(bin);
  const trial = before === undefined ? undefined : tryRunning(before);
  const due = before === undefined || (trial?.cause !== undefined && isInside(paths.masonRoot(), before));
  if (due) installPackage(name ?? error("mason has no package for it; install it yourself", 0));
  const path = findTool(bin) ?? error(`mason installed ${name}, which has no such program that runs`, 0);
  const { cause, certain } = (due ? undefined : trial) ?? tryRunning(path);
  if (certain) error(`${paths.short(path)} does not run (${cause}); mend it or remove it`, 0);
  return due ? (trial ? "repaired" : "installed") : undefined;
}

function syncTools(syncing: Syncing): void {
  for (const name of state.plan.packages.filter((each) => isPackageDue(each)))
    step(syncing, name, () => (installPackage(name), "installed"));
  for (const need of allNeeds(state.plan)) {
    const [ok, outcome] = pcall(provide, need);
    if (!ok && need.extra) syncing.progress(`${need.bin}: done without (${firstLine(outcome)})`);
    else step(syncing, need.bin, () => (ok ? outcome : error(outcome, 0)));
  }
}

function syncParsers(syncing: Syncing): void {
  if (!state.plan.allPlugins["nvim-treesitter"]?.enabled) return;
  for (const language of state.plan.parsers) step(syncing, `parser ${language}`, () => mendParser(language));
}

/** Returns the failures. One never stops the rest. */
export function sync(parts: string[], progress: Syncing["progress"]): string[] {
  const syncing: Syncing = { progress, failures: [] };
  withLock(() => {
    if (parts.includes("plugins")) syncPlugins(syncing);
    // The plugins whose options name more may only just have come.
    if (ran.code) onMainThread(takeOffers);
    if (parts.includes("tools")) syncTools(syncing);
    if (parts.includes("parsers")) syncParsers(syncing);
  });
  return vim.list.unique(syncing.failures);
}
