// Which commit each plugin should be at: the spec's own, then the user's lock file, then Floe's pins.json.
import { report } from "../config/problems";
import { readJson } from "../config/store";
import * as paths from "../core/paths";
import type { Plan, PlannedPlugin } from "../module/plan";
import { write } from "../util/fs";
import { Dict, entries, isTable } from "../util/table";
import { lineNotUtf8, matches, NOT_UTF8, readText } from "../util/text";
import { defaultBranch } from "./git";

export interface Pin {
  branch: string;
  commit: string;
}

export interface Target {
  /** Unset if the spec asks for a tag, a version or a branch and no pin says which commit that was. */
  commit?: string;
  branch?: string;
  from: "spec" | "lock" | "floe" | "none";
}

let shipped: Dict<Pin> | undefined;

/** By `owner/repo`, so that a fork does not inherit the original's pin. */
export function shippedPins(): Dict<Pin> {
  return (shipped ??= vim.json.decode(readText(`${paths.root}/pins.json`)) as Dict<Pin>);
}

export function lockFile(): string {
  const chosen = Ice.lazy.lockfile;
  return typeof chosen === "string" ? vim.fs.normalize(chosen) : `${paths.custom}/lazy-lock.json`;
}

let lock: { stamp: string; pins: Dict<Pin> } | undefined;

function isPin(value: unknown): value is Pin {
  const commit = isTable(value) && (value as Partial<Pin>).commit;
  return typeof commit === "string" && matches(commit, "^%x%x%x%x%x%x%x+$");
}

function reportEntry(file: string, name: string, message: string): void {
  const index = vim.split(readText(file), "\n").findIndex((line) => line.includes(`"${name}"`));
  report({ message, file, line: math.max(index + 1, 1) });
}

/** The user's lock file, in lazy.nvim's format. A bad entry is reported, ignored, and left in the file. */
export function userPins(): Dict<Pin> {
  const file = lockFile();
  const stat = vim.uv.fs_stat(file);
  const stamp = `${file} ${stat?.size} ${stat?.mtime.sec} ${stat?.mtime.nsec}`;
  if (lock?.stamp === stamp) return lock.pins;
  const pins: Dict<Pin> = {};
  for (const [name, pin] of entries(readJson(file))) {
    if (lineNotUtf8(name) !== undefined) reportEntry(file, name, `a pin's name cannot be read, as ${NOT_UTF8}`);
    else if (isPin(pin)) pins[name] = { branch: pin.branch, commit: string.lower(pin.commit) };
    else reportEntry(file, name, `the pin for ${name} needs a "commit" that is a git hash`);
  }
  lock = { stamp, pins };
  return pins;
}

function shippedPin({ repo, spec }: PlannedPlugin): Pin | undefined {
  const pin = shippedPins()[repo ?? ""];
  return typeof spec.version !== "string" && (spec.branch ?? pin?.branch) === pin?.branch ? pin : undefined;
}

export function targetOf(plugin: PlannedPlugin): Target {
  const { commit, tag, branch } = plugin.spec;
  if (commit !== undefined || tag !== undefined) return { commit, branch, from: "spec" };
  const own = userPins()[plugin.name];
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
  const all = (readJson(lockFile()) ?? {}) as Dict<Pin>;
  const before = vim.deepcopy(all);
  for (const [name, commit] of entries(commits)) {
    const plugin = plan.allPlugins[name];
    if (!plugin || plugin.spec.commit !== undefined || plugin.spec.tag !== undefined) continue;
    const branch = plugin.spec.branch ?? defaultBranch(`${paths.pluginRoot()}/${plugin.name}`) ?? "main";
    all[plugin.name] = shippedPin(plugin)?.commit === commit ? undefined : { branch, commit };
  }
  if (vim.deep_equal(all, before)) return;
  const line = (name: string, pin: Pin): string =>
    isPin(pin) && typeof pin.branch === "string"
      ? `  ${vim.json.encode(name)}: { "branch": ${string.format("%q", pin.branch)}, "commit": "${pin.commit}" }`
      : `  ${vim.json.encode(name)}: ${vim.json.encode(pin)}`;
  write(
    lockFile(),
    `{\n${table.concat(
      entries(all).map(([name, pin]) => line(name, pin)),
      ",\n",
    )}\n}\n`,
  );
}
