// Brings one plugin on disk to its pin. These wait (see task.ts), and raise with the cause.
import { exists, list, remove, rename, write } from "../base/fs";
import * as paths from "../base/paths";
import { reason, run } from "../base/process";
import { keepAside } from "../base/set_aside";
import { isOffline, OFFLINE } from "../base/state";
import { toList } from "../base/table";
import type { Plan, PlannedPlugin } from "../model/plan";
import { clone } from "./clone";
import { git, gitEnvironment, gitOrRaise, headOf, mirrored } from "./git";
import { discard, keepCommits } from "./local_work";
import { refuseDamage } from "./lock_file";
import { isAt, recordPins, targetOf } from "./pins";

export const installDir = (plugin: PlannedPlugin): string => `${paths.pluginRoot()}/${plugin.name}`;

/** Present from a change of commit until the plugin's `build` has succeeded. */
const unbuiltMark = (plugin: PlannedPlugin): string => `${installDir(plugin)}/.git/floe-unbuilt`;

export function markUnbuilt(plugin: PlannedPlugin): void {
  if (plugin.spec.build !== undefined && plugin.spec.build !== false) write(unbuiltMark(plugin), "");
}

export function install(plan: Plan, plugin: PlannedPlugin): void {
  const { spec } = plugin;
  const dir = installDir(plugin);
  const target = targetOf(plugin);
  // Its newest commit would take the place of a pin that is only unreadable.
  if (target.from === "none") refuseDamage(plugin.name);
  if (exists(`${dir}.cloning`)) for (const leftover of [dir, `${dir}.cloning`]) discard(leftover);
  const revision = target.commit ?? spec.tag;
  const range = revision === undefined && typeof spec.version === "string" ? spec.version : undefined;
  clone(plugin.url as string, dir, { revision: revision ?? spec.branch, range });
  markUnbuilt(plugin);
  // The commit that it got is pinned from now on. A config folder that is read-only just goes without.
  if (target.from === "none") pcall(recordPins, plan, { [plugin.name]: headOf(dir) });
}

/** Fetches every branch and tag of a clone, through any mirror. */
export function fetch(dir: string, url: string): void {
  if (isOffline()) error(OFFLINE, 0);
  gitOrRaise(
    dir,
    "-c",
    `url.${mirrored(url)}.insteadOf=${url}`,
    "fetch",
    "--quiet",
    "--tags",
    "--force",
    url,
    "+refs/heads/*:refs/remotes/origin/*",
  );
}

export function helpTags(dir: string): void {
  if (exists(`${dir}/doc`))
    pcall(vim.cmd, { cmd: "helptags", args: [`${dir}/doc`], magic: { file: false, bar: false } });
}

/** Moves an installed plugin to a commit or tag, fetching only if that is not here. Local edits stop it. */
export function checkout(plugin: PlannedPlugin, revision: string): void {
  const dir = installDir(plugin);
  if (!git(dir, "rev-parse", "--verify", "--quiet", `${revision}^{commit}`).ok) fetch(dir, plugin.url as string);
  const before = headOf(dir);
  if (gitOrRaise(dir, "rev-parse", `${revision}^{commit}`) !== before) keepCommits(dir);
  // Help tags are generated, but some plugins track them.
  git(dir, "checkout", "--quiet", "--", "doc/tags");
  gitOrRaise(dir, "checkout", "--quiet", "--detach", `${revision}^{commit}`);
  helpTags(dir);
  if (headOf(dir) !== before) markUnbuilt(plugin);
}

/** For a folder that git cannot read. The broken copy moves only once a whole one has taken its place. */
function replace(plan: Plan, plugin: PlannedPlugin): void {
  const dir = installDir(plugin);
  const old = `${dir}.old-${vim.uv.os_getpid()}`;
  rename(dir, old);
  const [ok, message] = pcall(install, plan, plugin);
  if (!ok) {
    vim.uv.fs_rename(old, dir);
    error(message, 0);
  }
  if (list(old).length === 0) remove(old);
  else keepAside(old, "was no sound clone", plugin.name);
}

/** Puts back the tracked files that are gone, and touches no other. Returns whether there were any, or nothing if it cannot. */
function restoreFiles(dir: string): boolean | undefined {
  const missing = git(dir, "diff", "--name-only", "--no-renames", "-z", "--diff-filter=D", "HEAD");
  if (!missing.ok) return undefined;
  const files = vim
    .split(missing.stdout, "\0", { trimempty: true })
    .filter((file) => !vim.uv.fs_lstat(`${dir}/${file}`));
  // A file of the user's where a tracked folder was would be replaced.
  function blocked(file: string): boolean {
    for (const step of vim.fs.parents(file))
      if ((vim.uv.fs_lstat(`${dir}/${step}`)?.type ?? "directory") !== "directory") return true;
    return false;
  }
  if (files.length === 0) return false;
  if (files.some((file) => blocked(file))) return undefined;
  const command = [
    "--literal-pathspecs",
    "checkout",
    "--quiet",
    "HEAD",
    "--pathspec-from-file=-",
    "--pathspec-file-nul",
  ];
  // A partial clone would fetch what it lacks from its origin, past any mirror.
  const options = { stdin: table.concat(files, "\0"), env: { ...gitEnvironment(), GIT_ALLOW_PROTOCOL: "" } };
  return run(["git", "-C", dir, ...command], options).ok ? true : undefined;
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
    replace(plan, plugin);
    return "repaired";
  }
  if (git(dir, "config", "remote.origin.url").stdout !== `${plugin.url}\n`)
    gitOrRaise(dir, "config", "remote.origin.url", plugin.url as string);
  const target = targetOf(plugin);
  const before = headOf(dir);
  const revision = isAt(before, target) ? plugin.spec.tag : target.commit;
  if (revision !== undefined) checkout(plugin, revision);
  return repaired ? "repaired" : headOf(dir) === before ? undefined : "moved";
}

/** Runs the plugin's `build` if it is due. `load` loads the plugin, for a step that is a command of its own. */
export function build(plugin: PlannedPlugin, load: () => void): void {
  if (plugin.spec.dir !== undefined || !exists(unbuiltMark(plugin))) return;
  const dir = installDir(plugin);
  for (const step of toList(plugin.spec.build)) {
    if (typeof step === "function") {
      step({ name: plugin.name, dir });
    } else if (step === false) {
      continue;
    } else if (vim.startswith(step, ":")) {
      load();
      vim.cmd(step);
    } else if (vim.endswith(step, ".lua") && exists(`${dir}/${step}`)) {
      dofile(`${dir}/${step}`);
    } else {
      const outcome = run(paths.isWindows ? ["cmd.exe", "/c", step] : ["sh", "-c", step], { cwd: dir });
      if (!outcome.ok) error(reason(outcome), 0);
    }
  }
  remove(unbuiltMark(plugin));
}
