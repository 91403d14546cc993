import { copyTree } from "../../base/copy";
import { exists, makeDirectory, replace } from "../../base/fs";
import * as paths from "../../base/paths";
import { reason, run } from "../../base/process";
import { moveAside } from "../../base/move_aside";
import { git } from "../../install/git";
import { surveyConfig } from "../../lifecycle/import/survey";
import { checkOutPackage, packageBehind } from "../../lifecycle/package";
import { defineVerb } from "../verb";

const copy = (from: string, to: string): void => copyTree(from, to, "follow", "node_modules");

/** A checkout is cloned, with its own origin, so that the new one can be updated. */
function duplicate(target: string): void {
  if (!exists(`${paths.root}/.git`)) {
    makeDirectory(target);
    if (!checkOutPackage(target)) copy(paths.root, target);
    // These are the user's, if the config was Floe already.
    const own = exists(`${paths.config}/lua/floe/boot.lua`) ? `${paths.config}/lua/custom` : paths.custom;
    return exists(own) ? copy(own, `${target}/lua/custom`) : undefined;
  }
  const outcome = run(["git", "clone", "--quiet", paths.root, target]);
  if (!outcome.ok) error(reason(outcome), 0);
  const origin = git(paths.root, "remote", "get-url", "origin");
  if (origin.ok) git(target, "remote", "set-url", "origin", vim.trim(origin.stdout));
  if (exists(paths.custom)) copy(paths.custom, `${target}/lua/custom`);
}

export default defineVerb({
  summary: "Install Floe into the config folder, moving an existing one to a dated backup",
  only: "shell",
  standalone: true,
  run(call) {
    const target = paths.config;
    if (vim.uv.fs_realpath(target) === vim.uv.fs_realpath(paths.root))
      return call.print(`Floe is already in ${target}`);
    makeDirectory(vim.fs.dirname(target));
    function fill(draft: string): void {
      duplicate(draft);
      if (!vim.uv.fs_lstat(target)) return;
      const backup = moveAside(target, `${target}.backup-${os.date("%Y-%m-%d-%H%M%S")}`);
      call.print(`Your old config is in ${backup}`);
      const [readable, found] = pcall(surveyConfig, backup);
      const kind = readable ? found?.kind : undefined;
      const command = `${vim.fn.shellescape(`${target}/bin/floe`)} import ${vim.fn.shellescape(backup)}`;
      if (kind !== undefined)
        call.print(`It is a config for ${kind}. To bring its files along, with floe import: ${command}`);
    }
    replace(target, fill, "last");
    call.print(
      `Floe is in ${target}. Start ${vim.fn.exepath("nvim") === vim.v.progpath ? "nvim" : vim.v.progpath}, and edit lua/custom/init.lua there.`,
    );
    if (packageBehind(target) !== undefined)
      call.print("To update: `npm install -g` the newer package, then `floe update`.");
  },
});
