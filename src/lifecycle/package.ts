// A config made from the npm package is a repository whose releases are that package's states, so it updates like a clone.
import { exists, read, remove, write } from "../base/fs";
import * as paths from "../base/paths";
import { capture } from "../base/text";
import { git, gitOrRaise, gitWith, headOf, localEnvironment, printed } from "../install/git";

/** It names the package's folder. bin/floe reads it too. */
const MARK = ".git/floe-package";
/** npm leaves .gitignore out. */
const IGNORED = ["/lua/custom", "/node_modules", "/nvim-pack-lock.json", "/.netrwhist", "/spell/", ".DS_Store"];

export const packageBehind = (config: string): string | undefined =>
  capture(read(`${config}/${MARK}`)[0] ?? "", "^[^\n]+");

/** The release and commit of a Floe. A package has its commit in a file, if whatever made it has put it there. */
export function versionOf(root: string): string {
  const release = capture(read(`${root}/package.json`)[0] ?? "", '"version":%s*"(.-)"') ?? "unknown";
  const stamped = capture(read(`${root}/COMMIT`)[0] ?? "", "^%x+");
  const commit = stamped ?? (packageBehind(root) === undefined ? headOf(root) : undefined);
  return `Floe ${release} (${commit === undefined ? "its package records no commit" : string.sub(commit, 1, 12)})`;
}

/** Commits the package as it is now into the config's repository, and returns that commit; or `parent` if it is the same. */
export function commitPackage(folder: string, config: string, parent?: string): string {
  if (!exists(`${folder}/init.lua`))
    error(`the package is gone from ${paths.short(folder)}; install it again, and run \`floe init\``, 0);
  const env = { ...localEnvironment(), GIT_INDEX_FILE: `${config}/.git/floe-package-index` };
  const identity = ["-c", "user.name=Floe", "-c", "user.email=floe@localhost"];
  const step = (...args: string[]): string =>
    printed(gitWith(env, config, [...identity, `--work-tree=${folder}`, ...args]));
  remove(env.GIT_INDEX_FILE);
  step("-c", "core.excludesFile=", "add", "--all");
  const tree = step("write-tree");
  if (parent !== undefined && tree === gitOrRaise(config, "rev-parse", `${parent}^{tree}`)) return parent;
  return step(
    "commit-tree",
    "--no-gpg-sign",
    ...(parent === undefined ? [] : ["-p", parent]),
    "-m",
    versionOf(folder),
    tree,
  );
}

/** Makes a config from the package that is running, in a folder that is there. Returns false if there is no git. */
export function checkOutPackage(config: string): boolean {
  if (!git(config, "init", "--quiet", "--template=").ok) return false;
  write(`${config}/${MARK}`, `${paths.root}\n`);
  write(`${config}/.git/info/exclude`, `${table.concat(IGNORED, "\n")}\n`);
  gitOrRaise(config, "reset", "--quiet", "--hard", commitPackage(paths.root, config));
  return true;
}
