// A project's files at one moment, as a tree in a repository of Floe's own. The project's is only read, and its config not at all.
import { files, jobs, project, texts } from "../../../src/api";

export interface Baseline {
  root: string;
  store: string;
  tree: string;
}

const TIMEOUT = 20000;

function git({ root, store }: Omit<Baseline, "tree">, args: string[], stdin?: string): string {
  const command = ["git", `--git-dir=${store}`, `--work-tree=${root}`, "-c", "core.fsmonitor=false", ...args];
  const outcome = jobs.run(command, { cwd: root, stdin, timeout: TIMEOUT });
  return outcome.ok ? outcome.stdout : error(texts.firstLine(jobs.reason(outcome)), 0);
}

/** Of the files as they are now, but for ignored, private and big ones. */
function treeOf(place: Omit<Baseline, "tree">): string {
  const changed = git(place, ["ls-files", "-z", "--modified", "--others", "--exclude-standard"]);
  const wanted = vim
    .split(changed, "\0", { trimempty: true })
    .filter((file) => !vim.endswith(file, "/") && project.fileWithheld(`${place.root}/${file}`) === undefined);
  git(place, ["update-index", "--add", "--remove", "--replace", "-z", "--stdin"], table.concat(wanted, "\0"));
  return vim.trim(git(place, ["write-tree", "--missing-ok"]));
}

export function takeBaseline(root: string): Baseline {
  const place = { root, store: vim.fn.tempname() };
  git(place, ["init", "--quiet", "--template="]);
  git(place, ["config", "core.autocrlf", "false"]);
  // With the project's own index and objects, only what differs from them has to be read.
  if (files.exists(`${root}/.git/index`)) {
    files.write(`${place.store}/objects/info/alternates`, `${root}/.git/objects\n`, false);
    files.copy(`${root}/.git/index`, `${place.store}/index`);
    // Git reads a file again if it is no older than the index.
    const time = vim.uv.fs_stat(`${root}/.git/index`)?.mtime.sec ?? 0;
    vim.uv.fs_utime(`${place.store}/index`, time, time);
    const [ok, tree] = pcall(treeOf, place);
    if (ok) return { ...place, tree };
    files.remove(`${place.store}/index`);
  }
  return { ...place, tree: treeOf(place) };
}
