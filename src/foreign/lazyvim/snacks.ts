// The base of snacks.nvim. A part that would take a role from one of Floe's modules is on only if a spec speaks of it.
import { Dict, isTable } from "../../base/table";
import type { PluginSpec } from "../../model/spec";
import { key, lua } from "./bases";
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

const explorer = (lhs: string, where: string, desc: string) => key(lhs, lua(`Snacks.explorer({ cwd = ${where} })`), desc);

export function base(specs: PluginSpec[], parts: string[]): PluginSpec {
  const opts: Dict<object> = { input: {}, notifier: {}, scope: {}, words: {}, terminal: { win: { keys: {} } } };
  if (speaksOf(specs, "dashboard")) opts.dashboard = dashboard();
  for (const part of ["indent", "scroll"]) if (speaksOf(specs, part)) opts[part] = {};
  if (Ice.roles.picker === "snacks") opts.picker = { sources: {}, actions: {}, win: { input: { keys: {} } } };
  const spec: PluginSpec = { lazy: false, priority: 1000, opts };
  if (!parts.includes("explorer")) return spec;
  opts.explorer = {};
  spec.keys = [
    ...["<leader>e", "<leader>fe"].map((lhs) => explorer(lhs, "LazyVim.root()", "File tree of the project")),
    ...["<leader>E", "<leader>fE"].map((lhs) => explorer(lhs, "nil", "File tree of the working directory")),
  ];
  return spec;
}
