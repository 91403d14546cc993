// What a switch does to one repository, Floe's own or a plugin's.
import { exists, makeDirectory, remove, rename } from "../../base/fs";
import * as paths from "../../base/paths";
import { always } from "../../base/problems";
import { git, gitNames, gitOrRaise } from "../../install/git";
import { helpTags } from "../../install/plugin";

/** What has to run for an interrupted switch to be finished. Git would delete each before it writes it anew. */
const ENTRY_POINTS = ["init.lua", "bin/floe", "bin/floe.cmd", "scripts/provide.sh"];
const NO_HOOKS = ["-c", "core.hooksPath=/dev/null"];
const REFS = "refs/floe/";

function lockFiles(dir: string): string[] {
  const folder = gitOrRaise(dir, "rev-parse", "--absolute-git-dir");
  const branch = vim.trim(git(dir, "symbolic-ref", "--quiet", "HEAD").stdout);
  return ["index", "HEAD", "reftable/tables.list", branch]
    .map((name) => `${folder}/${name}.lock`)
    .filter((file) => exists(file));
}

/** Raises if a forced checkout of `commit` would cost the user a file, or get in another git's way. */
export function refuseLoss(dir: string, commit: string): void {
  const refuse = (what: string, files: string[], advice: string): void => {
    // Help tags are generated, but some plugins track them.
    const own = files.filter((file) => file !== "doc/tags");
    if (own.length > 0) error(`${dir} has ${what}: ${table.concat(own, ", ")}. ${advice}`, 0);
  };
  refuse("git at work in it", lockFiles(dir), "If no git is running, delete that file");
  const diff = ["diff", "--name-only", "--no-renames", "-z"];
  const edited = [...gitNames(dir, ...diff, "HEAD"), ...gitNames(dir, ...diff, "--cached", "HEAD")];
  refuse(
    "local edits",
    vim.list.unique(edited),
    "Set them aside with `git stash`; your own settings belong in lua/custom",
  );
  const inTheWay = gitNames(dir, ...diff, "--diff-filter=A", "HEAD", commit).filter(
    (file) =>
      vim.uv.fs_lstat(`${dir}/${file}`) !== undefined && gitNames(dir, "ls-files", "-z", "--", file).length === 0,
  );
  refuse("untracked files that would be overwritten", inTheWay, "Move them away");
}

/** A git that outlived an interrupted switch gets a moment to finish. A lock that is left then is a dead one's. */
export function clearLocks(dir: string): void {
  const files = lockFiles(dir);
  vim.wait(5000, () => files.every((file) => !exists(file)), 50);
  for (const file of files) remove(file);
}

export function protect(dir: string, commit: string): void {
  gitOrRaise(dir, "update-ref", `${REFS}${commit}`, commit);
}

/** Lets git collect every protected commit but these. */
export function protectOnly(dir: string, commits: string[]): void {
  for (const ref of vim.split(git(dir, "for-each-ref", "--format=%(refname)", REFS).stdout, "\n", {
    trimempty: true,
  })) {
    if (!commits.includes(vim.fs.basename(ref))) git(dir, "update-ref", "-d", ref);
  }
}

/** `other` is the switch's other end, some of whose files an interrupted checkout may have left unknown to the index. */
function force(dir: string, commit: string, other: string, branch?: string): void {
  for (const file of gitNames(dir, "diff", "--name-only", "--no-renames", "-z", "--diff-filter=A", commit, other))
    vim.uv.fs_unlink(`${dir}/${file}`);
  const how = branch === undefined ? ["--detach"] : ["-B", branch];
  gitOrRaise(dir, ...NO_HOOKS, "checkout", "--quiet", "--force", ...how, commit);
  // Git can report a file that it could not write, and still succeed.
  gitOrRaise(dir, "diff", "--name-only", "--exit-code", "--ignore-submodules", "HEAD");
}

export function movePlugin(dir: string, commit: string, other: string): void {
  force(dir, commit, other);
  helpTags(dir);
}

export function moveFloe(commit: string, other: string, branch: string | undefined): void {
  const { root } = paths;
  const stage = `${root}/.floe-switch`;
  const files = gitNames(root, "ls-tree", "--name-only", "-z", commit, "--", ...ENTRY_POINTS);
  function place(): void {
    makeDirectory(stage);
    gitOrRaise(root, ...NO_HOOKS, `--work-tree=${stage}`, "checkout", "--force", commit, "--", ...files);
    for (const file of files) {
      makeDirectory(vim.fs.dirname(`${root}/${file}`));
      rename(`${stage}/${file}`, `${root}/${file}`);
    }
  }
  always(() => remove(stage), place);
  // Once the index knows them as they are, the checkout leaves them alone.
  gitOrRaise(root, "update-index", "--", ...files);
  force(root, commit, other, branch);
}
