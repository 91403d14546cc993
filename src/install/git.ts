import { exists, read } from "../base/fs";
import { Outcome, reason, run } from "../base/process";
import { mirror } from "../base/state";
import type { Dict } from "../base/table";
import { capture } from "../base/text";
import { githubRepo } from "../model/spec_names";

/** A remote that stays silent this long, in milliseconds, is given up. */
export const NETWORK_TIMEOUT = 300000;

/** Where a URL is really fetched from. */
export function mirrored(url: string): string {
  const format = vim.tbl_get(Ice.lazy, "git", "url_format");
  const template = mirror() ?? (typeof format === "string" ? string.format(format, "{owner}/{repo}") : undefined);
  const [owner, repo] = string.match(githubRepo(url) ?? "", "^(.+)/(.+)$");
  if (template === undefined || owner === undefined || repo === undefined) return url;
  return string.gsub(template, "{(%a+)}", { owner, repo })[0];
}

/** Settings for one git process and its children, after any that the environment already has. */
export function gitEnvironment(settings: [key: string, value: string][] = []): Dict<string> {
  const env: Dict<string> = {};
  let index = tonumber(vim.env.GIT_CONFIG_COUNT) ?? 0;
  const standing: [string, string][] = [
    ["core.autocrlf", "false"],
    ["http.lowSpeedLimit", "1"],
    ["http.lowSpeedTime", "60"],
  ];
  for (const [key, value] of [...standing, ...settings]) {
    env[`GIT_CONFIG_KEY_${index}`] = key;
    env[`GIT_CONFIG_VALUE_${index++}`] = value;
  }
  env.GIT_CONFIG_COUNT = tostring(index);
  return env;
}

/** Runs git on the repository in `dir`, and never on one above it. */
export function git(dir: string, ...args: string[]): Outcome {
  const env = { ...gitEnvironment(), GIT_CEILING_DIRECTORIES: vim.fs.dirname(vim.uv.fs_realpath(dir) ?? dir) };
  return run(["git", "-C", dir, ...args], { env, timeout: NETWORK_TIMEOUT });
}

/** The same, returning what it printed, or raising with git's own reason. */
export function gitOrRaise(dir: string, ...args: string[]): string {
  const outcome = git(dir, ...args);
  return outcome.ok ? vim.trim(outcome.stdout) : error(reason(outcome), 0);
}

const firstWord = (file: string, pattern: string): string | undefined => capture(read(file)[0] ?? "", pattern);

/** The commit that a clone is at, read without starting git. */
export function headOf(dir: string): string | undefined {
  const ref = firstWord(`${dir}/.git/HEAD`, "^ref: (%S+)");
  if (ref === undefined) return firstWord(`${dir}/.git/HEAD`, "^%x+");
  if (exists(`${dir}/.git/${ref}`)) return firstWord(`${dir}/.git/${ref}`, "^%x+");
  return firstWord(`${dir}/.git/packed-refs`, `(%x+) ${vim.pesc(ref)}\n`);
}

export function defaultBranch(dir: string): string | undefined {
  return firstWord(`${dir}/.git/refs/remotes/origin/HEAD`, "^ref: refs/remotes/origin/(%S+)");
}
