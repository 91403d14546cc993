// Which branch a branch is to be merged into. Git does not record that, so it is the repository's default one.
import { texts } from "../../../src/api";
import { ask, Repository } from "./git";

const USUAL = ["main", "master", "trunk", "develop", "default"];

/** The branch that the repository was cloned with, or got its first commit on. */
function firstBranch(repository: Repository): string | undefined {
  const births = ["--grep-reflog=^commit (initial)", "--grep-reflog=^clone: ", "--basic-regexp"];
  const found = ask(repository, "log", "--walk-reflogs", "--branches", "--format=%gD", ...births);
  return texts.capture(string.gsub(found[found.length - 1] ?? "", "^refs/heads/", "")[0], "^(.+)@{");
}

/** The default branch's name, and its copies here and on each remote, but for the one that is checked out. */
export function defaultBranch(repository: Repository, current?: string): { name: string; refs: string[] } | undefined {
  const listed = ask(repository, "for-each-ref", "--format=%(refname) %(symref)", "refs/heads", "refs/remotes");
  const all = new LuaSet<string>();
  for (const line of listed) all.add(texts.capture(line, "^%S+") ?? "");
  const remotes = vim.list.unique(["upstream", "origin", ...ask(repository, "remote")]);
  const copies = (name: string): string[] =>
    [`refs/heads/${name}`, ...remotes.map((remote) => `refs/remotes/${remote}/${name}`)].filter((ref) => all.has(ref));
  const heads = remotes.flatMap((remote) => {
    const start = `refs/remotes/${remote}/HEAD refs/remotes/${remote}/`;
    return listed.filter((line) => vim.startswith(line, start)).map((line) => string.sub(line, start.length + 1));
  });
  const setting = (key: string): string[] => ask(repository, "config", "--get", key);
  const names = [...setting(`branch.${current}.gh-merge-base`), ...heads, ...setting("init.defaultBranch"), ...USUAL];
  const name = names.find((each) => copies(each).length > 0) ?? firstBranch(repository);
  return name === undefined ? undefined : { name, refs: copies(name).filter((ref) => ref !== `refs/heads/${current}`) };
}
