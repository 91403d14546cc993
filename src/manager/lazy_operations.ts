// Makes :Lazy update, restore and the rest honour Floe's pins, mirror and offline switch.
import { use } from "../api";
import { attempt } from "../config/problems";
import { isOffline, state } from "../state";
import { makeDirectory } from "../util/fs";
import { patch } from "../util/patch";
import { blocking } from "../util/task";
import { withoutRepository } from "../util/process";
import { Dict, entries } from "../util/table";
import { gitEnvironment, headOf, mirrored } from "./git";
import { discard, keepCommits } from "./local_work";
import type { Pin } from "./lock_file";
import { isAt, recordPins, targetOf } from "./pins";
import { live } from "./registry";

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

function heads(): Dict<string> {
  const commits: Dict<string> = {};
  for (const [name, plugin] of entries(live)) {
    if (plugin.source === "floe") commits[name] = headOf(plugin.dir);
  }
  return commits;
}

function recordMoves(): void {
  const moved: Dict<string> = {};
  for (const [name, commit] of entries(heads())) {
    if (commit !== before[name]) moved[name] = commit;
  }
  recordPins(state.plan, moved);
}

/** Each clone keeps its real origin, so a new mirror re-clones nothing. Git is told where to go on each call. */
function redirects(): [string, string][] {
  const settings: [string, string][] = [];
  for (const { url } of state.plan.plugins) {
    if (url !== undefined && mirrored(url) !== url) settings.push([`url.${mirrored(url)}.insteadOf`, url]);
  }
  return settings;
}

/** lazy.nvim deletes a folder to clean it, and also to clone it anew when its origin has changed. */
function guardCleaning(): void {
  type Run = (this: void, task: { plugin: { dir: string } }, options?: { rocks_only?: boolean }) => void;
  patch("lazy.nvim", use<{ clean?: { run: Run } }>("lazy.manage.task.fs").clean, "run", (run) => (task, options) => {
    // Its tasks are coroutines of its own, in which Floe cannot pause.
    if (!options?.rocks_only) blocking(() => discard(task.plugin.dir));
    makeDirectory(task.plugin.dir);
    run(task, options);
  });
}

function adapt(): void {
  guardCleaning();
  use<Lock>("lazy.manage.lock").update = () => attempt("lazy-lock.json", recordMoves);
  const process = use<Process>("lazy.manage.process");
  const { spawn } = process;
  process.spawn = (command, options = {}) => {
    const verb = options.args?.[0];
    if (command === "git" && isOffline() && (verb === "fetch" || verb === "clone")) {
      // Without the fetch, a restore to commits that are here still works.
      return spawn("git", { ...options, args: verb === "fetch" ? ["--version"] : ["floe-is-offline"] });
    }
    return spawn(command, { ...options, env: { ...options.env, ...gitEnvironment(redirects()) } });
  };
  // lazy.nvim drops only some of git's variables for the processes that it starts.
  const sample = spawn(vim.v.progpath, { args: ["--version"] }) as object;
  const methods = (getmetatable(sample) as { __index: { env(this: void, self: object): string[] } }).__index;
  const { env } = methods;
  methods.env = (self) => withoutRepository(env(self));
}

/** Runs before each operation of lazy.nvim's. */
export function prepare(): void {
  if (!patched) adapt();
  patched = true;
  before = heads();
  const lock = use<Lock>("lazy.manage.lock");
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
