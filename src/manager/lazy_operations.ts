// Makes :Lazy update, restore and the rest honour Floe's pins, mirror and offline switch.
import { makeDirectory } from "../base/fs";
import { patch, relyOn } from "../base/patch";
import { attempt } from "../base/problems";
import { withoutRepository } from "../base/process";
import { isOffline, state } from "../base/state";
import { Dict, entries, toList } from "../base/table";
import { blocking } from "../base/job";
import { headOf, remoteEnvironment } from "../install/git";
import { discard, keepCommits } from "../install/local_work";
import type { Pin } from "../install/lock_file";
import { isAt, recordPins, targetOf } from "../install/pins";
import { submoduleUrls } from "../install/submodules";
import { live, use } from "./registry";

interface Lock {
  lock: Dict<Pin>;
  _loaded: boolean;
  update(this: void): void;
}

interface Process {
  spawn(this: void, command: string | string[], options?: { args?: string[]; env?: Dict<string> }): unknown;
  running: object;
}

/** The commits when the operation began. Only a plugin that it moves gets a pin of the user's. */
let before: Dict<string> = {};
let patched = false;

const theirLock = () => use<Lock>("lazy.manage.lock");

function heads(): Dict<string> {
  const commits: Dict<string> = {};
  for (const [name, plugin] of entries(live)) {
    if (plugin.source === "floe") blocking(() => (commits[name] = headOf(plugin.dir)));
  }
  return commits;
}

function recordMoves(): void {
  const moved: Dict<string> = {};
  for (const [name, commit] of entries(heads())) {
    if (commit !== before[name]) moved[name] = commit;
  }
  blocking(() => recordPins(state.plan, moved));
}

function allUrls(): string[] {
  const urls = state.plan.plugins.flatMap(({ url }) => toList(url));
  for (const [, { source, dir }] of entries(live))
    if (source === "floe") blocking(() => urls.push(...submoduleUrls(dir)));
  return urls;
}

let urls: string[] = [];

/** lazy.nvim deletes a folder to clean it, and also to clone it anew when its origin has changed. */
function guardCleaning(): void {
  type Run = (this: void, task: { plugin: { dir: string } }, options?: { rocks_only?: boolean }) => void;
  const cleaning = () => use<{ clean: { run: Run } }>("lazy.manage.task.fs").clean;
  patch("lazy.nvim: clean", cleaning, "run", (run) => (task, options) => {
    // Its tasks are coroutines of its own, in which Floe cannot pause.
    if (!options?.rocks_only) blocking(() => discard(task.plugin.dir));
    makeDirectory(task.plugin.dir);
    run(task, options);
  });
}

function adapt(): void {
  guardCleaning();
  patch("lazy.nvim: lock", theirLock, "update", () => () => attempt("lazy-lock.json", recordMoves));
  const process = () => use<Process>("lazy.manage.process");
  type Methods = { env(this: void, self: object): string[] };
  // The class is not exported, so it is taken from an instance.
  const methods = () =>
    (getmetatable(process().spawn(vim.v.progpath, { args: ["--version"] })) as { __index: Methods }).__index;
  patch("lazy.nvim: env", methods, "env", (env) => (self) => withoutRepository(env(self)));
  patch("lazy.nvim: spawn", process, "spawn", (spawn) => (command, options = {}) => {
    const verb = options.args?.[0];
    if (command === "git" && isOffline() && (verb === "fetch" || verb === "clone")) {
      // Without the fetch, a restore to commits that are here still works.
      return spawn("git", { ...options, args: verb === "fetch" ? ["--version"] : ["floe-is-offline"] });
    }
    // A build is the plugin's own command.
    if (command !== "git") return spawn(command, options);
    return spawn(command, { ...options, env: { ...options.env, ...remoteEnvironment(urls) } });
  });
}

/** Runs before each operation of lazy.nvim's. */
export function prepare(): void {
  if (!patched) adapt();
  patched = true;
  [before, urls] = [heads(), allUrls()];
  const lock = relyOn("lazy.nvim: lock", theirLock) ?? ({} as Lock);
  lock._loaded = true;
  lock.lock = {};
  for (const plugin of state.plan.plugins) {
    const target = targetOf(plugin);
    const { commit, branch = "" } = target;
    const [head, dir] = [before[plugin.name], live[plugin.name]?.dir];
    if (head !== undefined && dir !== undefined && !isAt(head, target)) blocking(() => keepCommits(dir));
    if (commit !== undefined) lock.lock[plugin.name] = { commit, branch };
  }
}
