// Finds the first module or plugin whose presence brings a fault. In the plan's order, each comes after what it
// requires, so every leading part of that order is a config that can run.
import { listen } from "../base/events";
import { isTable, sortedKeys } from "../base/table";
import { problems } from "../check/problems";
import type { Plan } from "../model/plan";
import { allModules } from "../model/tree";

/** What a trial runs without. It reaches the trial as JSON in FLOE_BISECT. */
export interface Without {
  modules: string[];
  /** Keys of `Ice.plugins`. */
  plugins: string[];
}

/** In a trial, after the user's files. */
export function switchOff(json: string): void {
  const without = vim.json.decode(json) as Without;
  for (const { name, module } of allModules(Ice.modules, [])) {
    if (!without.modules.includes(name)) continue;
    module.enabled = false;
    for (const key of sortedKeys(module.lsp)) {
      const server = Ice.lsp[key];
      if (isTable(server)) server.enabled = false;
    }
  }
  for (const key of without.plugins) Ice.plugins[key] = undefined;
  if (vim.api.nvim_list_uis().length > 0) return;
  listen(undefined, "VimLeavePre", () => problems().length > 0 && io.stderr.write("\nError: Floe has a problem\n"));
  listen(undefined, "User", () => vim.schedule(() => vim.cmd("qall!")), { pattern: "FloeReady" });
}

interface Suspect {
  label: string;
  without: Without;
  /** The plugins of a module. */
  parts: Suspect[];
}

function merge(suspects: Suspect[]): Without {
  return {
    modules: suspects.flatMap(({ without }) => without.modules),
    plugins: suspects.flatMap(({ without }) => without.plugins),
  };
}

function suspectsOf(plan: Plan): Suspect[] {
  const plugins = (names: string[]): Suspect[] =>
    plan.plugins
      .filter(({ name, keys }) => names.includes(name) && keys.length > 0)
      .map(({ name, keys }) => ({ label: `plugin ${name}`, without: { modules: [], plugins: keys }, parts: [] }));
  // Without the manager's own module, every trial would run under the other manager.
  const modules = plan.modules.filter(({ name }) => name !== "lazy");
  const loose = plan.plugins.filter(({ name }) => !plan.modules.some((module) => module.plugins.includes(name)));
  return [
    ...modules.map(({ name, plugins: own }) => ({
      label: `module ${name}`,
      without: { modules: [name], plugins: [] },
      parts: plugins(own),
    })),
    ...plugins(loose.map(({ name }) => name)),
  ];
}

/** The fault is known to be there with all of the suspects on, and gone with none. */
function firstBad(suspects: Suspect[], alsoOff: Suspect[], isBad: (without: Without) => boolean): number {
  let [good, bad] = [0, suspects.length];
  while (bad - good > 1) {
    const middle = math.floor((good + bad) / 2);
    if (isBad(merge([...suspects.slice(middle), ...alsoOff]))) bad = middle;
    else good = middle;
  }
  return bad - 1;
}

/** Names the cause. Raises if no module or plugin is it. */
export function bisect(plan: Plan, isBad: (without: Without) => boolean): string {
  const suspects = suspectsOf(plan);
  if (!isBad(merge([]))) error("the fault does not show with everything on, so there is nothing to find", 0);
  if (isBad(merge(suspects)))
    error(
      "the fault stays with every module and plugin off, so it is in a custom file or in Neovim; try floe check",
      0,
    );
  const index = firstBad(suspects, [], isBad);
  const { label, parts } = suspects[index] as Suspect;
  const later = suspects.slice(index + 1);
  if (parts.length === 0 || isBad(merge([...parts, ...later]))) return label;
  return `${parts[firstBad(parts, later, isBad)]?.label}, of ${label}`;
}
