// Advice for the mistakes that a nearest name does not explain.
import type { Dict, Path } from "../base/table";
import { spell } from "../base/words";
import { fits, Shape } from "../model/shape";

const SERVER_CONFIG = "settings on_attach on_init capabilities init_options root_dir root_markers handlers";

/** Names from other distributions and managers, by the record that they were tried in. */
const RENAMED: Dict<Dict<string>> = {
  Ice: { theme: "colorscheme", keys: "keymap", mappings: "keymap", servers: "lsp", autoformat: "format_on_save" },
  Module: { keys: "binds", keymaps: "binds", commands: "cmds", dependencies: "requires", opts: "settings" },
  PluginSpec: { requires: "dependencies", run: "build", setup: "config", options: "opts", settings: "opts" },
  ModuleAction: { callback: "action", run: "action" },
};

export const renamed = (record: string, field: string): string | undefined => RENAMED[record]?.[field];

/** Where a field belongs that is real, but not here. */
export function misplaced(record: string, field: string): string | undefined {
  if (record === "Server" && vim.split(SERVER_CONFIG, " ").includes(field))
    return `it belongs in setup = { ${field} = ... }`;
  if (record === "KeyEntry") return `options go in a fourth item, { ${field} = ... }`;
  if (record === "Ice" && (field === "leader" || field === "mapleader")) return "set vim.g.mapleader";
  if (record === "Ice" && pcall(vim.api.nvim_get_option_info2, field, {})[0]) return `set vim.o.${field}`;
  return undefined;
}

export function typeHint(path: Path, shape: Shape, value: unknown): string {
  const switched = shape.record === "Module" || shape.record === "Server" || shape.record === "PluginSpec";
  if (switched && value === true) return `; its switch is ${spell(path)}.enabled`;
  if (shape.items && fits(shape.items, value) && typeof value === "string") return `; write { ${vim.inspect(value)} }`;
  const quoted =
    (shape.takes.boolean && (value === "true" || value === "false")) ||
    (shape.takes.number && tonumber(value) !== undefined);
  return quoted ? "; leave out the quotes" : "";
}
