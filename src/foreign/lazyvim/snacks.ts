// The base of snacks.nvim. A part that would take a role from one of Floe's modules is on only if a spec speaks of it.
import { state } from "../../base/state";
import { Dict, isTable } from "../../base/table";
import type { PluginSpec } from "../../model/spec";
import defer * as picking from "./pick";

function speaksOf(specs: PluginSpec[], part: string): boolean {
  return specs.some(({ opts }) =>
    typeof opts === "function"
      ? string.dump(opts as () => void).includes(part)
      : isTable(opts) && (opts as Dict<unknown>)[part] !== undefined,
  );
}

function dashboard(): object {
  const item = (letter: string, desc: string, action: unknown): object => ({ key: letter, desc, action, icon: "" });
  const keys = [
    item("f", "Find a file", () => picking.open("files")),
    item("n", "New file", ":enew | startinsert"),
    item("g", "Find text", () => picking.open("grep")),
    item("r", "Recent files", () => picking.open("oldfiles")),
    item("c", "Your config files", () => picking.configFiles()),
    item("s", "Restore the session", "<leader>qs"),
    item("x", "Modules", ":Floe modules"),
    item("l", "Plugins", ":Floe plugins"),
    item("q", "Quit", ":confirm qall"),
  ];
  return { preset: { keys, pick: (list: string, options?: object) => picking.open(list, options) } };
}

export function base(specs: PluginSpec[]): PluginSpec {
  const opts: Dict<object> = { input: {}, notifier: {}, scope: {}, words: {}, terminal: { win: { keys: {} } } };
  if (speaksOf(specs, "dashboard")) opts.dashboard = dashboard();
  for (const part of ["indent", "scroll"]) if (speaksOf(specs, part)) opts[part] = {};
  if (Ice.roles.picker === "snacks") opts.picker = { sources: {}, actions: {}, win: { input: { keys: {} } } };
  if (Ice.roles.tree === "snacks") opts.explorer = {};
  return { lazy: false, priority: 1000, opts };
}

/** Only one tree may open a folder. */
export function leaveFolders({ explorer }: { explorer?: { replace_netrw?: boolean } }): undefined {
  const other = ["oil.nvim", "neo-tree.nvim", "nvim-tree.lua"].some((name) => state.plan.allPlugins[name]?.enabled);
  if (isTable(explorer) && other) explorer.replace_netrw ??= false;
}
