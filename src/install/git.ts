import { exists, isDirectory, read } from "../base/fs";
import { platform } from "../base/platform";
import { Outcome, reason, run } from "../base/process";
import { isOffline, mirror } from "../base/state";
import type { Dict } from "../base/table";
import { capture } from "../base/text";
import { githubRepo } from "../model/spec_names";
import { retrying, SILENT_SECONDS } from "./retry";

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

const GITHUB = "https://github.com/";

type Settings = [key: string, value: string][];

/** Settings for one git process and its children, after any that the environment already has. */
export function gitEnvironment(settings: Settings = []): Dict<string> {
  // A desktop's password dialogs would open behind the editor. With files, a clone's commit is read with no process.
  const env: Dict<string> = { SSH_ASKPASS: "", GCM_INTERACTIVE: "never", GIT_DEFAULT_REF_FORMAT: "files" };
  let index = tonumber(vim.env.GIT_CONFIG_COUNT) ?? 0;
  const standing: Settings = [
    ["core.autocrlf", "false"],
    ["http.lowSpeedLimit", "1"],
    ["http.lowSpeedTime", tostring(SILENT_SECONDS)],
  ];
  for (const [key, value] of [...standing, ...platform.git, ...settings]) {
    env[`GIT_CONFIG_KEY_${index}`] = key;
    env[`GIT_CONFIG_VALUE_${index++}`] = value;
  }
  env.GIT_CONFIG_COUNT = tostring(index);
  return env;
}

/** For a git that must reach nothing. Almost any command makes a partial clone fetch from its origin. */
export const localEnvironment = (): Dict<string> => ({ ...gitEnvironment(), GIT_ALLOW_PROTOCOL: "" });

/** For a git that may download from these. Each clone keeps its real origin, so git is told where to go on each call. */
export function remoteEnvironment(urls: string[], settings: Settings = []): Dict<string> {
  if (isOffline()) return localEnvironment();
  const redirects: Settings = [];
  for (const url of urls) {
    const source = mirrored(url);
    if (source === url) continue;
    redirects.push([`url.${source}.insteadOf`, url]);
    // A mirror may be on GitHub too.
    if (vim.startswith(source, GITHUB)) redirects.push([`url.${source}.insteadOf`, source]);
  }
  // Git takes the longest match, so this stops only what Floe did not foresee.
  if (mirror() !== undefined) redirects.push(["url./not/in/the/mirror/.insteadOf", GITHUB]);
  return gitEnvironment([...redirects, ...settings]);
}

/** Runs git on the repository in `dir`, and never on one above it. */
export function gitWith(environment: Dict<string>, dir: string, args: string[], stdin?: string): Outcome {
  const env = { ...environment, GIT_CEILING_DIRECTORIES: vim.fs.dirname(vim.uv.fs_realpath(dir) ?? dir) };
  return run(["git", "-C", dir, ...args], { env, stdin, timeout: NETWORK_TIMEOUT });
}

export const printed = (outcome: Outcome): string =>
  outcome.ok ? vim.trim(outcome.stdout) : error(reason(outcome), 0);

/** Runs git on the repository in `dir`, and never on one above it. It downloads nothing. */
export const git = (dir: string, ...args: string[]): Outcome => gitWith(localEnvironment(), dir, args);

/** The same, returning what it printed, or raising with git's own reason. */
export const gitOrRaise = (dir: string, ...args: string[]): string => printed(git(dir, ...args));

/** For a command that is given `-z`: the names that it printed. */
export const gitNames = (dir: string, ...args: string[]): string[] =>
  vim.split(gitOrRaise(dir, ...args), "\0", { trimempty: true });

export const hasCommit = (dir: string, revision: string): boolean =>
  git(dir, "rev-parse", "--verify", "--quiet", `${revision}^{commit}`).ok;

export const isAncestor = (dir: string, older: string, newer: string): boolean =>
  git(dir, "merge-base", "--is-ancestor", older, newer).ok;

/** For a command that may download from `url`: through any mirror, and not at all offline. Raises with git's reason. */
export function gitOnline(dir: string, url: string, args: string[], env: Dict<string> = {}): void {
  retrying(mirrored(url), () => printed(gitWith({ ...remoteEnvironment([url]), ...env }, dir, args)));
}

const firstWord = (file: string, pattern: string): string | undefined => capture(read(file)[0] ?? "", pattern);

/** Whether a clone has its refs as plain files in `.git`. A worktree has not, nor has a reftable. */
const isPlain = (dir: string): boolean => isDirectory(`${dir}/.git`) && !exists(`${dir}/.git/reftable`);

function ask(dir: string, ...args: string[]): string | undefined {
  const outcome = exists(`${dir}/.git`) ? git(dir, ...args) : undefined;
  return outcome?.ok ? vim.trim(outcome.stdout) : undefined;
}

export const gitSetting = (dir: string, key: string): string | undefined => ask(dir, "config", key);

export function gitFolder(dir: string): string {
  return (isDirectory(`${dir}/.git`) ? undefined : ask(dir, "rev-parse", "--absolute-git-dir")) ?? `${dir}/.git`;
}

/** The commit that a clone is at. A plain one that is on no branch, as Floe's are, is read without starting git. */
export function headOf(dir: string): string | undefined {
  const commit = isPlain(dir) ? firstWord(`${dir}/.git/HEAD`, "^%x+") : undefined;
  return commit ?? ask(dir, "rev-parse", "--verify", "--quiet", "HEAD");
}

export function defaultBranch(dir: string): string | undefined {
  const head = "refs/remotes/origin/HEAD";
  const ref = isPlain(dir) ? firstWord(`${dir}/.git/${head}`, "^ref: (%S+)") : ask(dir, "symbolic-ref", head);
  return capture(ref ?? "", "^refs/remotes/origin/(%S+)");
}
