// Finds the commits that an update goes to. Fetching changes no file that the editor reads.
import { exists } from "../../base/fs";
import * as paths from "../../base/paths";
import { isOffline, OFFLINE, state } from "../../base/state";
import type { Dict } from "../../base/table";
import { each } from "../../base/job";
import { gitOnline, gitOrRaise, gitSetting, isAncestor } from "../../install/git";
import { commitOf, fetch, installDir, newestRevision } from "../../install/plugin";
import type { PlannedPlugin } from "../../model/plan";
import { commitPackage, packageBehind } from "../package";
import type { Generation } from "./generation";

const setting = (key: string): string | undefined => gitSetting(paths.root, key);

/** The newest commit of the branch that Floe's checkout follows. */
export function nextRelease({ floe, branch }: Generation): string {
  const packaged = packageBehind(paths.root);
  if (packaged !== undefined) return commitPackage(packaged, paths.root, floe);
  if (isOffline()) error(OFFLINE, 0);
  const remote = setting(`branch.${branch}.remote`) ?? "origin";
  const url =
    setting(`remote.${remote}.url`) ??
    error(`${paths.root} has no remote to update from; add one with \`git remote add origin <url>\``, 0);
  gitOnline(paths.root, url, ["fetch", "--quiet", remote, setting(`branch.${branch}.merge`) ?? "HEAD"]);
  const release = gitOrRaise(paths.root, "rev-parse", "FETCH_HEAD^{commit}");
  if (isAncestor(paths.root, release, floe)) return floe;
  if (isAncestor(paths.root, floe, release)) return release;
  error(`${paths.root} has commits that the release lacks; merge them yourself, with \`git pull --rebase\``, 0);
}

function newest(plugin: PlannedPlugin): string {
  const dir = installDir(plugin);
  fetch(dir, plugin.url as string);
  return commitOf(dir, plugin.url as string, newestRevision(plugin));
}

function whyHeld(plugin: PlannedPlugin): string | undefined {
  const { dir, commit, tag, pin } = plugin.spec;
  if (!plugin.enabled) return "is off";
  if (dir !== undefined) return "is a local folder";
  if (commit !== undefined || tag !== undefined || pin === true) return "is held by the commit, tag or pin of its spec";
  return exists(`${installDir(plugin)}/.git`) ? undefined : "is not installed by Floe; run `floe sync`";
}

/** The newest commit of one plugin, or of all that can move. */
export function latestCommits(name: string | undefined): Dict<string> {
  let plugins = state.plan.plugins.filter((plugin) => whyHeld(plugin) === undefined);
  if (name !== undefined) {
    const plugin = state.plan.allPlugins[name] ?? error(`there is no plugin "${name}"; \`floe plugins\` lists them`, 0);
    if (whyHeld(plugin) !== undefined) error(`${plugin.name} ${whyHeld(plugin)}`, 0);
    plugins = [plugin];
  }
  const commits: Dict<string> = {};
  each(plugins, 4, (plugin) => {
    const [ok, result] = pcall(newest, plugin);
    commits[plugin.name] = ok ? result : error(`${plugin.name}: ${result}`, 0);
  });
  return commits;
}
