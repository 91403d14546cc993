// The base of snacks.nvim. A part that would take a role from one of Floe's modules is on only if a spec speaks of it.
import { state } from "../../base/state";
import { Dict, isTable } from "../../base/table";
import type { PluginSpec } from "../../model/spec";
import defer * as picking from "./pick";
import { BUTTONS } from "./start_screens";

function speaksOf(specs: PluginSpec[], part: string): boolean {
  return specs.some(({ opts }) =>
    typeof opts === "function"
      ? string.dump(opts as () => void).includes(part)
      : isTable(opts) && (opts as Dict<unknown>)[part] !== undefined,
  );
}

function dashboard(): object {
  const keys = BUTTONS.map(([key, desc, command]) => ({ key, desc, action: `:${command}`, icon: "" }));
  return { preset: { keys, pick: (list: string, options?: object) => picking.open(list, options) } };
}

export function base(specs: PluginSpec[], has: (name: string) => boolean): PluginSpec {
  const opts: Dict<object> = { input: {}, notifier: {}, scope: {}, words: {}, terminal: { win: { keys: {} } } };
  // It would cut each of Floe's notices short.
  opts.styles = { notification: { wo: { wrap: true } } };
  const free = (role: string, ...plugins: string[]): boolean =>
    !(role in Ice.roles) && !plugins.some((name) => has(name));
  if (speaksOf(specs, "dashboard"))
    opts.dashboard = { ...dashboard(), enabled: free("start_screen", "alpha-nvim", "dashboard-nvim", "mini.starter") };
  if (speaksOf(specs, "indent")) opts.indent = { enabled: free("indent_guides", "indent-blankline.nvim") };
  if (speaksOf(specs, "scroll")) opts.scroll = {};
  if (Ice.roles.picker === "snacks") opts.picker = { sources: {}, actions: {}, win: { input: { keys: {} } } };
  if (Ice.roles.tree === "snacks") opts.explorer = {};
  return { lazy: false, priority: 1000, opts };
}

/** Only one tree may open a folder. */
export function leaveFolders({ explorer }: { explorer?: { replace_netrw?: boolean } }): undefined {
  const other = ["oil.nvim", "neo-tree.nvim", "nvim-tree.lua"].some((name) => state.plan.allPlugins[name]?.enabled);
  if (isTable(explorer) && other) explorer.replace_netrw ??= false;
}
