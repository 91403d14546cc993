// Turns what was asked for into the two states that are compared. Each function raises with what is wrong.
import { texts } from "../../../src/api";
import { defaultBranch } from "./base";
import { ask, branchOf, commitOf, git, Repository, Span, State } from "./git";
import defer * as pulls from "./pulls";

export interface Request {
  /** The top of the repository. Unset, it is the current buffer's. */
  root?: string;
  /** As `git diff` takes them. */
  revisions?: string[];
  /** Full paths, or from the top of the repository. */
  paths?: string[];
  flags?: { staged?: true; unstaged?: true; "merge-base"?: true; pr?: true };
  /** The files as they were at some moment, in a repository of the caller's. Private and big ones are not in it. */
  snapshot?: { gitDir: string; tree: string; label: string };
  /** More keys for the next and the previous hunk. */
  hunkKeys?: [next: string, previous: string];
}

export type Comparison = Span & { repository: Repository; request: Request };

const FILES: State = { at: "files", label: "working" };
const INDEX: State = { at: "index", label: "index" };

const shortened = (name: string): string =>
  string.gsub(name, `^(${string.rep("%x", 7)})${string.rep("%x", 33)}%x*`, "%1")[0];

const nothing = (repository: Repository): State => ({
  at: vim.trim(git(repository, ["hash-object", "-t", "tree", "--stdin"], "")),
  label: "nothing",
});

function stateOf(repository: Repository, given: string): State {
  const name = given === "" ? "HEAD" : given;
  const at = commitOf(repository, name);
  if (at !== undefined) return { at, label: shortened(name) };
  return name === "HEAD" ? nothing(repository) : error(`git knows no commit or branch ${name}`, 0);
}

function forkOf(repository: Repository, base: State, tip: State): State {
  const [at] = ask(repository, "merge-base", base.at, tip.at);
  const cause = `${base.label} and ${tip.label} have no commit in common, or the clone is too shallow`;
  return { at: at ?? error(cause, 0), label: base.label };
}

function branch(repository: Repository, base: string): Span {
  const [name, head] = [branchOf(repository), stateOf(repository, "HEAD")];
  const since = (from: State): Span => ({ from, to: FILES, title: `${name ?? "HEAD"} since ${from.label}` });
  if (base !== "") return since(forkOf(repository, stateOf(repository, base), head));
  const usual = defaultBranch(repository, name);
  const uncommitted = (why = ""): Span => ({ from: head, to: FILES, title: `uncommitted work${why}` });
  if (!usual) return uncommitted(head.label === "HEAD" ? " (no default branch found)" : "");
  if (usual.refs.length === 0) return uncommitted();
  // Given several, git finds the latest fork from any, so it does not matter which copy is behind.
  const [at] = ask(repository, "merge-base", "HEAD", ...usual.refs);
  if (at === undefined) return uncommitted(` (no commit in common with ${usual.name})`);
  return since({
    at,
    label: usual.name === name ? string.gsub(usual.refs[0] ?? "", "^refs/remotes/", "")[0] : usual.name,
  });
}

function range(repository: Repository, text: string): Span | undefined {
  const only = texts.capture(text, "^(.+)%^!$");
  if (only !== undefined) {
    const to = stateOf(repository, only);
    const parent = commitOf(repository, `${to.at}^`);
    const from = parent === undefined ? nothing(repository) : { at: parent, label: `${to.label}^` };
    return { from, to, title: ask(repository, "log", "-1", "--format=%h %s", to.at, "--")[0] ?? text };
  }
  const [left, dots, right = ""] = string.match(text, "^(.-)(%.%.%.?)(.*)$");
  if (left === undefined) return undefined;
  const [from, to] = [stateOf(repository, left), stateOf(repository, right)];
  return { from: dots === ".." ? from : forkOf(repository, from, to), to, title: from.label + dots + to.label };
}

/** One that is checked out is shown in the working files. */
function pull(repository: Repository, given?: string): Span {
  const { from, to, title } = pulls.ends(repository, given);
  return { from: forkOf(repository, from, to), to: commitOf(repository, "HEAD") === to.at ? FILES : to, title };
}

function spanOf(repository: Repository, { revisions = [], flags = {}, snapshot }: Request, base: string): Span {
  const [first, second] = revisions;
  if (snapshot) return { from: { at: snapshot.tree, label: "before" }, to: FILES, title: snapshot.label };
  const ranged = second !== undefined || texts.matchesAny(first ?? "", ["%.%.", "%^!$"]);
  const isPull = flags.pr ?? texts.matchesAny(first ?? "", ["^#%d+$", "^https://.*/pull/%d+"]);
  if (isPull && second === undefined && vim.tbl_count(flags) === (flags.pr ? 1 : 0)) return pull(repository, first);
  if (isPull) error("a pull request is reviewed by itself, with no other revision or option", 0);
  if (flags.unstaged && (first !== undefined || vim.tbl_count(flags) > 1))
    error("--unstaged takes no revision or other option", 0);
  if (flags.staged && ranged) error("--staged takes one revision at most", 0);
  if (flags.unstaged) return { from: INDEX, to: FILES, title: "unstaged changes" };
  if (first === undefined && !flags.staged) return branch(repository, base);
  const dots = flags["merge-base"] ? "..." : "..";
  const both = range(repository, second === undefined ? (first ?? "") : first + dots + second);
  if (both) return both;
  const given = stateOf(repository, first ?? "");
  const from = flags["merge-base"] ? forkOf(repository, given, stateOf(repository, "HEAD")) : given;
  return {
    from,
    to: flags.staged ? INDEX : FILES,
    title: `${flags.staged ? "staged " : ""}changes since ${from.label}`,
  };
}

export function compare(root: string, request: Request, base: string): Comparison {
  const repository = { root, gitDir: request.snapshot?.gitDir };
  // It says why git cannot be used here, where each later question would only go unanswered.
  git(repository, ["rev-parse", "--git-dir"]);
  return { ...spanOf(repository, request, base), repository, request };
}
