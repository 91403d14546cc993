// A user may edit a plugin where it is installed. Nothing that Floe does to that folder may cost them the work.
import { list, remove } from "../base/fs";
import { notice } from "../base/notice";
import { stamp } from "../base/move_aside";
import { keepAside } from "../base/set_aside";
import { matches } from "../base/text";
import { git } from "./git";

/** Whether the reflog shows a commit made here. A pin may be on no branch of the origin, and is no work of the user's. */
function committedHere(dir: string): boolean {
  const log = git(dir, "reflog", "--all", "--format=%gs").stdout;
  return ["commit", "cherry%-pick", "am", "revert", "merge", "rebase"].some((verb) =>
    matches(`\n${log}`, `\n${verb}%A`),
  );
}

/** Whether a plugin's folder holds anything that a fresh clone would not. What git cannot read may hold anything. */
function hasLocalWork(dir: string): boolean {
  if (list(dir).length === 0) return false;
  const status = git(dir, "status", "--porcelain", "--untracked-files=normal");
  if (!status.ok) return true;
  const changes = vim.split(status.stdout, "\n", { trimempty: true });
  if (changes.some((line) => !matches(line, "^[ D][ D] ") && !matches(line, " doc/tags[-%a]*$"))) return true;
  return git(dir, "rev-parse", "--verify", "--quiet", "refs/stash").ok || committedHere(dir);
}

/** Before a plugin's folder is deleted or replaced: sets it aside if it holds local work. */
export function keepLocalWork(dir: string): void {
  if (vim.uv.fs_lstat(dir)?.type === "directory" && hasLocalWork(dir)) keepAside(dir, "holds work of yours");
}

export function discard(dir: string): void {
  keepLocalWork(dir);
  remove(dir);
}

/** Before a plugin moves to another commit: commits of the user's that no branch holds get one. */
export function keepCommits(dir: string): void {
  if (!committedHere(dir)) return;
  const holders = git(
    dir,
    "for-each-ref",
    "--contains=HEAD",
    "--format=%(refname)",
    "refs/heads",
    "refs/remotes",
  ).stdout;
  if (matches(holders, "refs/remotes/")) return;
  const branch = string.match(holders, "refs/heads/(%S+)")[0] ?? `floe-kept-${stamp()}`;
  if (holders === "" && !git(dir, "branch", branch).ok) error("its commits of yours could not be given a branch", 0);
  notice(`your commits in ${vim.fs.basename(dir)} are kept on its branch ${branch}`, "warn");
}
