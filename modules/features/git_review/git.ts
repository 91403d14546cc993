// Git, as this module runs it: with no hook, no program of an untrusted project, and offline no fetch of a missing object.
import { Dict, isOffline, jobs, project, texts } from "../../../src/api";

export interface Repository {
  root: string;
  /** A repository that is not the folder's own. */
  gitDir?: string;
  /** An index that is not the repository's own. */
  index?: string;
}

export interface State {
  /** The id of a commit or a tree, "index" or "files". */
  at: string;
  label: string;
}

export interface Span {
  from: State;
  to: State;
  /** What is shown: "feature since main". */
  title: string;
}

const SETTINGS = [
  "core.fsmonitor=false",
  "core.hooksPath=/dev/null",
  "core.splitIndex=false",
  "diff.autoRefreshIndex=true",
];

export function attempt({ root, gitDir, index }: Repository, args: string[], stdin?: string) {
  const place = gitDir === undefined ? [] : [`--git-dir=${gitDir}`, `--work-tree=${root}`];
  // The guard knows only the verbs that plugins use, so every other gets what it would give to a status.
  const env: Dict<string> = { ...project.disarmGit([...place, "status"], root)?.env };
  [env.GIT_INDEX_FILE, env.GIT_LFS_SKIP_SMUDGE] = [index, "1"];
  if (isOffline()) env.GIT_ALLOW_PROTOCOL = "";
  const settings = [...SETTINGS, `core.bigFileThreshold=${math.floor(math.min(Ice.max_file_size, 2 ** 30))}`];
  return jobs.run(["git", ...place, ...settings.flatMap((each) => ["-c", each]), ...args], { cwd: root, env, stdin });
}

/** Its output. It raises git's reason. */
export function git(repository: Repository, args: string[], stdin?: string): string {
  const outcome = attempt(repository, args, stdin);
  if (outcome.ok) return outcome.stdout;
  const reason = jobs.reason(outcome);
  return error(texts.capture(reason, "fatal: ([^\n]*)") ?? texts.firstLine(reason), 0);
}

/** The lines of an answer, or none if git has no answer. */
export function ask(repository: Repository, ...args: string[]): string[] {
  const { ok, stdout } = attempt(repository, args);
  return ok ? vim.split(stdout, "\n", { trimempty: true }) : [];
}

export const branchOf = (repository: Repository): string | undefined =>
  texts.capture(ask(repository, "symbolic-ref", "--quiet", "HEAD")[0] ?? "", "^refs/heads/(.+)");

export function commitOf(repository: Repository, name: string): string | undefined {
  const resolve = (text: string) => ask(repository, "rev-parse", "--verify", "--quiet", text)[0];
  // In one step, the suffix would become a part of `:/words`.
  const id = texts.matches(name, "^[-^]") ? undefined : resolve(name);
  return id === undefined ? undefined : resolve(`${id}^{commit}`);
}

/** What a buffer shows, if it is a side of a review and no file. */
export interface Origin {
  root: string;
  path: string;
  commit?: string;
}

/** The repository of the current buffer, or else of the working directory. */
export function currentRoot(): string {
  const name = vim.api.nvim_buf_get_name(0);
  // The message of a worktree's or a submodule's commit is kept in another repository's folder.
  const file = vim.bo.buftype === "" && !name.includes("/.git/") ? name : "";
  const shown = (vim.b.floe_origin as Origin | undefined)?.root;
  return shown ?? project.repository(file) ?? project.repository() ?? error("this folder is in no git repository", 0);
}
