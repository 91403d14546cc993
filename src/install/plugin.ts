// Brings one plugin on disk to its pin. These wait (see task.ts), and raise with the cause.
import { exists, list, onFile, remove, write } from "../base/fs";
import { platform } from "../base/platform";
import { reason, run } from "../base/process";
import { keepAside } from "../base/set_aside";
import { isOffline, OFFLINE } from "../base/state";
import { toList } from "../base/table";
import { blocking, wait } from "../base/job";
import type { Plan, PlannedPlugin } from "../model/plan";
import type { PluginHook } from "../model/spec";
import { handleOf } from "../model/spec_values";
import { clone } from "./clone";
import { restoreFiles } from "./damage";
import { defaultBranch, git, gitFolder, gitOnline, gitOrRaise, hasCommit, headOf } from "./git";
import { discard, keepCommits } from "./local_work";
import { refuseDamage } from "./lock_file";
import { asksAnew, installDir, isAt, noteAsked, recordPins, shippedPin, Target, targetOf, versionOf } from "./pins";
import { updateSubmodules } from "./submodules";
import { tagsInRange } from "./versions";

export { installDir } from "./pins";

/** Present from a change of commit until the plugin's `build` has succeeded. */
const unbuiltMark = (plugin: PlannedPlugin): string => `${gitFolder(installDir(plugin))}/floe-unbuilt`;

export const isUnbuilt = (plugin: PlannedPlugin): boolean =>
  plugin.spec.dir === undefined && exists(unbuiltMark(plugin));

/** As in lazy.nvim, a plugin's own build file stands in for a `build` that its spec lacks. */
export function buildSteps(plugin: PlannedPlugin): (string | PluginHook)[] {
  const own = plugin.shipped
    ? undefined
    : ["build.lua", "build/init.lua"].find((file) => exists(`${installDir(plugin)}/${file}`));
  return toList<string | PluginHook | false>(plugin.spec.build ?? own).filter((step) => step !== false);
}

export function markUnbuilt(plugin: PlannedPlugin): void {
  if (buildSteps(plugin).length > 0) write(unbuiltMark(plugin), "");
}

const words = (text: string): string[] => vim.split(text, "%s+", { trimempty: true });

/** What a clone's spec asks for now: the newest tag in its range, or else the tip of its branch. */
export function newestRevision(plugin: PlannedPlugin, dir = installDir(plugin)): string {
  const range = versionOf(plugin);
  const [tag] = range === undefined ? [] : tagsInRange(words(gitOrRaise(dir, "tag")), range);
  // A version for `vim.pack` may name either.
  const { branch } = plugin.spec;
  const has = (ref: string): boolean => git(dir, "rev-parse", "--verify", "--quiet", `refs/${ref}/${branch}`).ok;
  if (tag === undefined && branch !== undefined && !has("remotes/origin") && has("tags")) return `refs/tags/${branch}`;
  return tag === undefined
    ? `refs/remotes/origin/${plugin.spec.branch ?? defaultBranch(dir) ?? "HEAD"}`
    : `refs/tags/${tag}`;
}

/** Whether a commit is one that the plugin's `version` could have picked. With no tag in range, it follows its branch. */
function fitsVersion(plugin: PlannedPlugin, commit: string): boolean {
  const [dir, range] = [installDir(plugin), versionOf(plugin)];
  if (range === undefined) return true;
  const fitting = (...filter: string[]): number => tagsInRange(words(git(dir, "tag", ...filter).stdout), range).length;
  return fitting("--points-at", commit) > 0 || (fitting() === 0 && !asksAnew(plugin));
}

/** `unsound` is for a folder that git cannot read. It is set aside only once a whole clone can take its place. */
export function install(plan: Plan, plugin: PlannedPlugin, unsound = false): void {
  const { spec } = plugin;
  const dir = installDir(plugin);
  const target = targetOf(plugin);
  // Its newest commit would take the place of a pin that is only unreadable.
  if (target.from === "none") refuseDamage(plugin.name);
  if (exists(`${dir}.cloning`)) for (const leftover of [dir, `${dir}.cloning`]) discard(leftover);
  const revision = target.commit ?? spec.tag;
  const ranged = revision === undefined && versionOf(plugin) !== undefined;
  const finish = (made: string): void => {
    if (ranged) moveClone(plugin, made, newestRevision(plugin, made));
    else if (spec.submodules !== false) updateSubmodules(made);
    if (unsound && list(dir).length > 0) keepAside(dir, "was no sound clone");
  };
  clone(plugin.url as string, dir, revision ?? spec.branch, finish);
  markUnbuilt(plugin);
  noteAsked(plugin);
  // The commit that it got is pinned from now on. A config folder that is read-only just goes without.
  if (target.from === "none") pcall(recordPins, plan, { [plugin.name]: headOf(dir) });
}

/** Fetches every branch and tag of a clone, through any mirror. */
export function fetch(dir: string, url: string): void {
  if (isOffline()) error(OFFLINE, 0);
  gitOnline(dir, url, [
    "fetch",
    "--quiet",
    "--tags",
    "--force",
    "--no-recurse-submodules",
    url,
    "+refs/heads/*:refs/remotes/origin/*",
  ]);
}

/** The full commit for a pin or a tag, fetched if need be. */
export function commitOf(dir: string, url: string, revision: string): string {
  if (!hasCommit(dir, revision)) fetch(dir, url);
  if (!hasCommit(dir, revision)) error(`${url} has no commit ${revision}`, 0);
  return gitOrRaise(dir, "rev-parse", `${revision}^{commit}`);
}

export function helpTags(dir: string): void {
  if (exists(`${dir}/doc`)) pcall(onFile, "helptags", `${dir}/doc`);
}

function moveClone(plugin: PlannedPlugin, dir: string, revision: string): void {
  // A partial clone fetches the files that it lacks.
  gitOnline(dir, plugin.url as string, ["checkout", "--quiet", "--detach", `${revision}^{commit}`]);
  if (plugin.spec.submodules !== false && !isOffline()) updateSubmodules(dir);
  helpTags(dir);
}

/** Moves an installed plugin to a commit or tag, fetching only if that is not here. Local edits stop it. */
export function checkout(plugin: PlannedPlugin, revision: string): void {
  const dir = installDir(plugin);
  const before = headOf(dir);
  if (commitOf(dir, plugin.url as string, revision) !== before) keepCommits(dir);
  // Help tags are generated, but some plugins track them.
  git(dir, "checkout", "--quiet", "--", "doc/tags");
  moveClone(plugin, dir, revision);
  if (headOf(dir) !== before) markUnbuilt(plugin);
}

/** Whether the plugin's pin, if it has one, is from before its spec changed. */
function needsNewPin(plugin: PlannedPlugin, target: Target): boolean {
  const dir = installDir(plugin);
  if (target.from === "spec" || target.from === "floe") return false;
  const { commit } = target;
  if (commit === undefined) return asksAnew(plugin) || (plugin.spec.branch ?? versionOf(plugin)) !== undefined;
  // A pin that another machine has made for the new spec is not at this one's commit.
  if (versionOf(plugin) === undefined) return asksAnew(plugin) && isAt(headOf(dir), target);
  // The tags that are here may be older than the pin, or than the range.
  if (asksAnew(plugin) || !git(dir, "cat-file", "-e", commit).ok) fetch(dir, plugin.url as string);
  return !fitsVersion(plugin, commit);
}

function moveToPin(plan: Plan, plugin: PlannedPlugin): void {
  const [dir, target] = [installDir(plugin), targetOf(plugin)];
  if (needsNewPin(plugin, target)) {
    const shipped = shippedPin(plugin);
    if (!shipped && !isOffline()) fetch(dir, plugin.url as string);
    checkout(plugin, shipped?.commit ?? newestRevision(plugin));
    pcall(recordPins, plan, { [plugin.name]: headOf(dir) });
  } else {
    const revision = isAt(headOf(dir), target) ? plugin.spec.tag : target.commit;
    if (revision !== undefined) checkout(plugin, revision);
  }
  noteAsked(plugin);
}

/** Installs, repairs or moves a plugin as needed, and says which it did. */
export function restore(plan: Plan, plugin: PlannedPlugin): "installed" | "repaired" | "moved" | undefined {
  const dir = installDir(plugin);
  refuseDamage(plugin.name);
  if (!exists(dir) || exists(`${dir}.cloning`)) {
    install(plan, plugin);
    return "installed";
  }
  const repaired = restoreFiles(dir);
  if (repaired === undefined) {
    install(plan, plugin, true);
    return "repaired";
  }
  if (git(dir, "config", "remote.origin.url").stdout !== `${plugin.url}\n`)
    gitOrRaise(dir, "config", "remote.origin.url", plugin.url as string);
  const before = headOf(dir);
  moveToPin(plan, plugin);
  return repaired ? "repaired" : headOf(dir) === before ? undefined : "moved";
}

/** Under lazy.nvim, a build yields to say how far it is. */
function runYielding(body: () => unknown): void {
  const thread = coroutine.create(() => blocking(body));
  while (coroutine.status(thread) !== "dead") {
    const [ok, message] = coroutine.resume(thread);
    if (!ok) error(message as string, 0);
    wait((done) => vim.schedule(() => done()));
  }
}

/** Runs the plugin's `build` if it is due. `load` loads the plugin, for a step that is a command of its own. */
export function build(plugin: PlannedPlugin, load: () => void): void {
  if (!isUnbuilt(plugin)) return;
  const dir = installDir(plugin);
  for (const step of buildSteps(plugin)) {
    if (typeof step === "function") {
      runYielding(() => step(handleOf(plugin)));
    } else if (step === "rockspec") {
      error("Floe builds no rocks; install it with luarocks, and set build = false", 0);
    } else if (vim.startswith(step, ":")) {
      load();
      vim.cmd(step);
    } else if (vim.endswith(step, ".lua") && exists(`${dir}/${step}`)) {
      const [chunk, cause] = loadfile(`${dir}/${step}`);
      runYielding(chunk ?? error(cause, 0));
    } else {
      const outcome = run([...platform.shell, step], { cwd: dir });
      if (!outcome.ok) error(reason(outcome), 0);
    }
  }
  remove(unbuiltMark(plugin));
}
