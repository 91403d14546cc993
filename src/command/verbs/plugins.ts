import { listen } from "../../base/events";
import * as paths from "../../base/paths";
import { state } from "../../base/state";
import { Dict, sortedKeys } from "../../base/table";
import { count } from "../../base/text";
import { problems } from "../../check/problems";
import { pluginLines, pluginRows } from "../../inspect/plugins";
import { discard } from "../../install/local_work";
import { dropOldPins } from "../../install/old_pins";
import { sync } from "../../lifecycle/sync";
import { cancel } from "../../manager/background";
import { installedNames, running } from "../../manager/registry";
import { installMissing } from "../../manager/missing";
import { openPanel } from "../../ui/panel";
import { Call, defineVerb, printJson } from "../verb";

function restore(call: Call): boolean {
  const failures = sync(["plugins"], call.progress);
  call.print(failures.length === 0 ? "every plugin is at its pin" : table.concat(failures, "\n"));
  return failures.length === 0;
}

const ACTIONS: Dict<(call: Call) => boolean | void> = {
  restore,
  install: (call) => (call.shell ? restore(call) : installMissing()),
  unpin(call) {
    const names = dropOldPins(state.plan);
    call.print(
      names.length === 0 ? "no plugin is held behind Floe's pin" : `${table.concat(names, ", ")}: now on Floe's pins`,
    );
    return names.length === 0 || restore(call);
  },
  cancel: (call) => call.print(cancel() ? "the install is cancelled" : "nothing is being installed"),
  clean(call) {
    // The lines after a mistake have not run, so their plugins would look unused.
    if (problems().some(({ file }) => file !== undefined))
      error("nothing is removed while your files have a problem; run :Floe check", 0);
    const unused: string[] = [];
    for (const name of installedNames()) {
      // Kept under pack too, so that switching back needs no network.
      const plugin = state.plan.allPlugins[name];
      if (name !== "lazy.nvim" && !plugin?.enabled && !plugin?.resting) unused.push(name);
    }
    for (const name of unused) discard(`${paths.pluginRoot()}/${name}`);
    call.print(vim.trim(`removed ${count(unused.length, "plugin")} ${table.concat(unused, ", ")}`));
  },
};

function show(): void {
  const panel = openPanel("Plugins", pluginLines(), "I: install  X: clean  R: restore  C: cancel  q: close");
  const refresh = (): boolean => vim.api.nvim_win_is_valid(panel.window) && (panel.fill(pluginLines()), true);
  for (const [lhs, action] of pairs({ I: "install", X: "clean", R: "restore", C: "cancel" })) {
    panel.on(lhs, action, () => vim.cmd(`Floe plugins ${action}`));
  }
  const watcher = listen(undefined, "User", () => refresh() || vim.api.nvim_del_autocmd(watcher), {
    pattern: ["FloePluginsAdded", "FloeInstalled"],
  });
}

export default defineVerb({
  usage: "[install|clean|restore|unpin|cancel] [--json]",
  summary: "Show each plugin's source, commit and load time",
  args: [0, 1],
  flags: { json: true },
  background: true,
  complete: () => sortedKeys(ACTIONS),
  run(call) {
    const [name] = call.args;
    if (name !== undefined) {
      const result = (
        ACTIONS[name] ?? error(`plugins has no action "${name}"; it has ${table.concat(sortedKeys(ACTIONS), ", ")}`, 0)
      )(call);
      if (name === "restore") vim.api.nvim_exec_autocmds("User", { pattern: "FloeInstalled", modeline: false });
      return result;
    }
    if (call.flags.json !== undefined) printJson(call, pluginRows());
    else if (call.shell) for (const line of pluginLines()) call.print(line);
    else if (running.manager?.name === "lazy") vim.schedule(() => vim.cmd("Lazy"));
    else show();
  },
});
