// Which commit each plugin should be at: the spec's own, then the user's lock file, then Floe's pins.json.
import { read, tryWrite } from "../base/fs";
import * as paths from "../base/paths";
import { Dict, entries } from "../base/table";
import { readText } from "../base/text";
import type { Plan, PlannedPlugin } from "../model/plan";
import { defaultBranch, gitFolder } from "./git";
import { Pin, readLock, refuseDamage, writeLock } from "./lock_file";

export interface Target {
  /** Unset if the spec asks for a tag, a version or a branch and no pin says which commit that was. */
  commit?: string;
  branch?: string;
  from: "spec" | "lock" | "floe" | "none";
}

/** `without` is a folder of large files that the plugin does not need. It is neither downloaded nor checked out. */
type ShippedPin = Pin & { without?: string };

let shipped: Dict<ShippedPin> | undefined;

/** By `owner/repo`, so that a fork does not inherit the original's pin. */
export function shippedPins(): Dict<ShippedPin> {
  return (shipped ??= vim.json.decode(readText(`${paths.root}/pins.json`)) as Dict<ShippedPin>);
}

/** The range of tags that a plugin is to follow. lazy.nvim's default for that leaves Floe's own pins alone. */
export function versionOf({ repo, spec }: PlannedPlugin): string | undefined {
  const free = spec.branch === undefined && !shippedPins()[repo ?? ""];
  const version: unknown = spec.version ?? (free ? vim.tbl_get(Ice.lazy, "defaults", "version") : undefined);
  return version === true ? "*" : typeof version === "string" ? version : undefined;
}

export function shippedPin(plugin: PlannedPlugin): Pin | undefined {
  const pin = shippedPins()[plugin.repo ?? ""];
  return versionOf(plugin) === undefined && (plugin.spec.branch ?? pin?.branch) === pin?.branch ? pin : undefined;
}

export const installDir = (plugin: PlannedPlugin): string => `${paths.pluginRoot()}/${plugin.name}`;

const askedFile = (plugin: PlannedPlugin): string => `${gitFolder(installDir(plugin))}/floe-asked`;

function asked(plugin: PlannedPlugin): string {
  const { commit = "", tag = "", branch = "" } = plugin.spec;
  return `${commit}\n${tag}\n${branch}\n${versionOf(plugin) ?? ""}\n`;
}

/** Notes what its spec asked for when a plugin was last put in place. A pin alone does not tell. */
export function noteAsked(plugin: PlannedPlugin): void {
  if (read(askedFile(plugin))[0] !== asked(plugin)) tryWrite(askedFile(plugin), asked(plugin));
}

/** Whether its spec has since gained, changed or lost a commit, tag, branch or version. */
export function asksAnew(plugin: PlannedPlugin): boolean {
  return !shippedPin(plugin) || readLock().pins[plugin.name]
    ? (read(askedFile(plugin))[0] ?? asked(plugin)) !== asked(plugin)
    : false;
}

export function targetOf(plugin: PlannedPlugin): Target {
  const { commit, tag, branch } = plugin.spec;
  if (commit !== undefined || tag !== undefined) return { commit, branch, from: "spec" };
  const own = readLock().pins[plugin.name];
  if (own && (branch ?? own.branch) === (own.branch ?? branch)) return { ...own, from: "lock" };
  const pin = shippedPin(plugin);
  return pin ? { ...pin, from: "floe" } : { branch, from: "none" };
}

/** Whether `head` is the commit that `target` names, perhaps by a short hash. */
export function isAt(head: string | undefined, target: Target): boolean {
  return target.commit === undefined || vim.startswith(head ?? "", target.commit);
}

/**
 * Records these commits in the user's lock file, and leaves every other entry alone.
 * One that Floe ships needs no entry, and without one it keeps following Floe's releases.
 */
export function recordPins(plan: Plan, commits: Dict<string>): void {
  refuseDamage();
  const before = readLock().all;
  const all = { ...before };
  for (const [name, commit] of entries(commits)) {
    const plugin = plan.allPlugins[name];
    if (!plugin || plugin.spec.commit !== undefined || plugin.spec.tag !== undefined) continue;
    const branch = plugin.spec.branch ?? defaultBranch(`${paths.pluginRoot()}/${plugin.name}`) ?? "main";
    all[plugin.name] = shippedPin(plugin)?.commit === commit ? undefined : { branch, commit };
  }
  if (!vim.deep_equal(all, before)) writeLock(all);
}
