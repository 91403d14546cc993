// The files that differ, as git finds them. Nothing is written to the repository.
import { always, Dict, files, project } from "../../../src/api";
import type { Comparison } from "./comparison";
import { git, Repository } from "./git";

/** A file on one side. Its `id` is all zeros where only the disk has its text. */
export interface Version {
  path: string;
  mode: string;
  id: string;
}

export interface Change {
  /** Git's letter, "?" for an untracked file, or a blank for one that no longer differs. */
  status: string;
  path: string;
  old?: Version;
  now?: Version;
  added?: number;
  removed?: number;
}

export const [LINK, SUBMODULE] = ["120000", "160000"];

const split = (output: string): string[] => vim.split(output, "\0", { plain: true, trimempty: true });

/** Reads `--raw --numstat -z`. An unmerged file may come twice, and the later counts. */
function parse(output: string): Dict<Change> {
  const [words, found] = [split(output), {} as Dict<Change>];
  const version = (path: string, mode = "", id = "") => (mode === "000000" ? undefined : { path, mode, id });
  for (let index = 0; index < words.length; index++) {
    const word = words[index] as string;
    const [oldMode, mode, oldId, id, status] = string.match(word, "^:(%d+) (%d+) (%x+) (%x+) (%u)");
    if (status !== undefined) {
      const earlier = words[++index] as string;
      const path = status === "R" ? (words[++index] as string) : earlier;
      found[path] = { status, path, old: version(earlier, oldMode, oldId), now: version(path, mode, id) };
      continue;
    }
    const [added, removed, name = ""] = string.match(word, "^(%S+)\t(%S+)\t(.*)$");
    if (name === "") index += 2;
    const change = found[name === "" ? (words[index] as string) : name];
    if (change) [change.added, change.removed] = [tonumber(added), tonumber(removed)];
  }
  return found;
}

const pathsOf = ({ request }: Comparison): string[] => [
  "--",
  ...(request.paths ?? []).map((path) => `:(literal)${path}`),
];

function diff(repository: Repository, comparison: Comparison): Dict<Change> {
  const [from, to] = [comparison.from.at, comparison.to.at];
  const sides =
    from === "index" ? ["--ours"] : to === "files" ? [from] : to === "index" ? ["--cached", from] : [from, to];
  // To see whether a submodule is dirty, git would start in it, under a config that no one has looked at.
  const plain = ["--no-ext-diff", "--no-textconv", "--ignore-submodules=dirty"];
  const form = ["--raw", "--numstat", "-z", "--no-abbrev", "--find-renames"];
  return parse(git(repository, ["diff", ...plain, ...form, ...sides, ...pathsOf(comparison)]));
}

function copyIndex(repository: Repository, to: string): void {
  const index = files.normal(vim.trim(git(repository, ["rev-parse", "--git-path", "index"])), repository.root);
  const time = vim.uv.fs_stat(index)?.mtime.sec;
  if (time === undefined) return;
  files.copy(index, to);
  // Git reads a file again if it is no older than the index.
  vim.uv.fs_utime(to, time, time);
}

/** Git would hash all of a big file, and give up at one that it may not read. */
function isReadable(file: string): boolean {
  const stat = vim.uv.fs_lstat(file);
  if (stat?.type !== "file") return stat?.type === "link";
  return stat.size <= Ice.max_file_size && vim.uv.fs_access(file, "R")[0] === true;
}

/** Untracked files go into a copy of the index, so that git also finds one that was moved without telling it. */
function withUntracked(repository: Repository, comparison: Comparison): Dict<Change> {
  const others = split(git(repository, ["ls-files", "-z", "--others", "--exclude-standard", ...pathsOf(comparison)]));
  const empty = vim.trim(git(repository, ["hash-object", "--stdin"], ""));
  const [entries, unread] = [[] as string[], [] as string[]];
  for (const path of others) {
    if (isReadable(`${repository.root}/${path}`)) entries.push(`100644 ${empty}\t${path}\0`);
    else unread.push(path);
  }
  if (entries.length > 0) git(repository, ["update-index", "-z", "--index-info"], table.concat(entries));
  const found = diff(repository, comparison);
  for (const path of others) if (found[path]?.status === "A") found[path].status = "?";
  for (const given of unread) {
    const [path, nested] = string.gsub(given, "/$", "");
    const [old, now] = [found[path]?.old, { path, mode: nested > 0 ? SUBMODULE : "100644", id: "0" }];
    found[path] = { status: old ? "M" : "?", path, old, now };
  }
  return found;
}

export function changesOf(comparison: Comparison): Change[] {
  const { from, to, request } = comparison;
  const repository = { ...comparison.repository, index: to.at === "files" ? vim.fn.tempname() : undefined };
  const { index, root } = repository;
  function find(): Dict<Change> {
    if (index !== undefined) copyIndex(comparison.repository, index);
    return (index === undefined || from.at === "index" ? diff : withUntracked)(repository, comparison);
  }
  const [found, list] = [always(() => index !== undefined && vim.uv.fs_unlink(index), find), [] as Change[]];
  const noted = ({ path, status, now }: Change): boolean =>
    project.fileWithheld(`${root}/${path}`) === undefined && !(status === "?" && now?.mode === SUBMODULE);
  for (const [, change] of pairs(found)) if (!request.snapshot || noted(change)) list.push(change);
  table.sort(list, (one, other) => one.path < other.path);
  return list;
}
