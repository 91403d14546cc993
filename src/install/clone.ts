// Gets a repository into a folder in one step: a clone is made aside, and moved into place only when whole.
import { exists, list, makeDirectory, moveOver, remove, write } from "../base/fs";
import * as paths from "../base/paths";
import { platform } from "../base/platform";
import { always } from "../base/problems";
import { reason, run } from "../base/process";
import { isOffline, OFFLINE } from "../base/state";
import { capture } from "../base/text";
import { githubRepo } from "../model/spec_names";
import { gitOrRaise, mirrored, NETWORK_TIMEOUT, remoteEnvironment } from "./git";
import { shippedPins } from "./pins";
import { retrying } from "./retry";
import type { Job } from "./worker";

export function isRunning(pid: number): boolean {
  const [alive, , code] = vim.uv.kill(pid, 0);
  return alive !== undefined || code === "EPERM";
}

/** Lends `body` a scratch folder on the same disk as `target`. Those of dead processes are cleared on the way. */
export function withStage(target: string, body: (stage: string) => void): void {
  const area = `${vim.fs.dirname(vim.fs.dirname(target))}/.floe-staging`;
  for (const name of list(area)) {
    if (!isRunning(tonumber(capture(name, "^%d+")) ?? vim.uv.os_getpid())) remove(`${area}/${name}`);
  }
  const stage = `${area}/${vim.uv.os_getpid()}-${vim.fs.basename(target)}`;
  remove(stage);
  makeDirectory(stage);
  always(() => remove(stage), body, stage);
}

/** vim.pack wraps git's words in its own, and in Lua positions. */
function gitsWords(report: string): string {
  let text = capture(report, "`:\n(.*)$") ?? report;
  text = string.gsub(text, "^[^\n]*%.lua:%d+: ", "")[0];
  text = string.gsub(text, "^vim/%S+:%d+: ", "")[0];
  const lines = vim.split(text, "\n", { trimempty: true }).filter((line) => !vim.startswith(line, "warning: "));
  return vim.trim(table.concat(lines, "\n"));
}

/**
 * A local repository is best given as a path: git then copies it, which is quick and works despite gaps in its history.
 * But a shallow one must be a URL. Given its path, vim.pack asks for a partial clone, and git then fetches without end.
 */
function cloneSource(source: string): string {
  const path = vim.startswith(source, "file:///") ? vim.uri_to_fname(source) : source;
  const shallow = ["", "/.git", ".git"].some((suffix) => exists(`${path}${suffix}/shallow`));
  return shallow ? `file://${path}` : path;
}

/** Returns the folder of the clone. */
function cloneInto(stage: string, url: string, revision: string | undefined): string {
  const job: Job = {
    src: cloneSource(mirrored(url)),
    name: "clone",
    revision,
    environment: { XDG_CONFIG_HOME: vim.env.XDG_CONFIG_HOME ?? false, XDG_DATA_HOME: vim.env.XDG_DATA_HOME ?? false },
  };
  // vim.pack always asks for submodules, and git then gets those that are active.
  const settings = remoteEnvironment([url], [["submodule.active", ":(exclude)*"]]);
  const without = shippedPins()[githubRepo(url) ?? ""]?.without;
  if (without !== undefined) settings.GIT_TEMPLATE_DIR = `${stage}/template`;
  const env = { ...settings, XDG_CONFIG_HOME: stage, XDG_DATA_HOME: stage, NVIM_APPNAME: "nvim" };
  const command = [vim.v.progpath, "--clean", "-l", `${paths.root}/lua/floe/install/worker.lua`, vim.json.encode(job)];
  retrying(job.src, () => {
    for (const name of list(stage)) remove(`${stage}/${name}`);
    if (without !== undefined) {
      write(`${stage}/template/config`, "[core]\nsparseCheckout = true\n");
      write(`${stage}/template/info/sparse-checkout`, `/*\n!/${without}/\n`);
    }
    const outcome = run(command, { env, cwd: stage, timeout: NETWORK_TIMEOUT });
    if (!outcome.ok) error(outcome.stdout === "" ? reason(outcome) : gitsWords(outcome.stdout), 0);
  });
  const made = `${stage}/nvim${platform.dataSuffix}/site/pack/core/opt/clone`;
  if (job.src !== url) gitOrRaise(made, "remote", "set-url", "origin", url);
  return made;
}

/**
 * Clones `url`, through any mirror and without submodules, to `target`. Raises with git's own reason.
 * If `target` appears meanwhile, it stays.
 */
export function clone(url: string, target: string, revision?: string, finish?: (made: string) => void): void {
  if (isOffline()) error(OFFLINE, 0);
  withStage(target, (stage) => {
    const made = cloneInto(stage, url, revision);
    finish?.(made);
    makeDirectory(vim.fs.dirname(target));
    moveOver(made, target, "first");
  });
}
