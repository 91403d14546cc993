// The rest of `vim.pack`, on the plugins that `vim.pack.add` has named.
import { exists } from "../../base/fs";
import { blocking } from "../../base/job";
import { notice } from "../../base/notice";
import { state } from "../../base/state";
import { entries } from "../../base/table";
import { git, headOf } from "../../install/git";
import { discard } from "../../install/local_work";
import { Added, added, tell } from "./index";
import { folderOf } from "./specs";

function named(name: string): Added {
  const found = entries(added).find(([folder, { spec }]) => name === folder || name === spec.name)?.[1];
  const path = found?.path ?? folderOf(vim.fs.basename(name));
  if (!exists(`${path}/.git`)) error(`Plugin \`${name}\` is not installed`, 0);
  return found ?? { spec: { name, src: state.plan.allPlugins[name]?.url ?? "" }, path, fresh: false };
}

const isActive = ({ path }: Added): boolean => {
  const name = vim.fs.basename(path);
  return added[name] !== undefined || state.plan.allPlugins[name]?.enabled === true;
};

export function get(names?: string[], { info = true } = {}): object[] {
  const all = entries(added).map(([, plugin]) => plugin);
  return (names?.map((name) => named(name)) ?? all.filter(({ path }) => exists(path))).map((plugin) => {
    const { spec, path } = plugin;
    const row: Record<string, unknown> = { spec: vim.deepcopy(spec), path, active: !names || isActive(plugin) };
    const refs = (folder: string, depth: number): string[] =>
      vim
        .split(git(path, "for-each-ref", `--format=%(refname:lstrip=${depth})`, folder).stdout, "%s+", {
          trimempty: true,
        })
        .filter((name) => name !== "HEAD");
    blocking(() => {
      row.rev = headOf(path);
      if (info) [row.branches, row.tags] = [refs("refs/remotes/origin", 3), refs("refs/tags", 2)];
    });
    return row;
  });
}

/** Floe's update tries the new commits first, and can be rolled back. It takes one plugin or all. */
export function update(names?: string[], { target = "version" } = {}): void {
  const folders = names?.map((name) => vim.fs.basename(named(name).path)) ?? [];
  if (target === "lockfile") return void vim.cmd("Floe plugins restore");
  if (folders.length > 1) return notice("plugins move one at a time or all at once: :Floe update --latest [plugin]");
  if (folders.length > 0 || !names) vim.cmd(vim.trim(`Floe update --latest ${folders[0] ?? ""}`));
}

export function del(names: string[], { force = false } = {}): void {
  const plugins = names.map((name) => named(name));
  const used = force ? undefined : plugins.find((plugin) => isActive(plugin));
  if (used) error(`${used.spec.name} is in use; take it out of your files, restart, and try again`, 0);
  for (const plugin of plugins) {
    tell("PackChangedPre", "delete", plugin, isActive(plugin));
    blocking(() => discard(plugin.path));
    added[vim.fs.basename(plugin.path)] = undefined;
    tell("PackChanged", "delete", plugin, false);
  }
}
