// Collects what the languages offer: servers, parsers, tools by filetype, and FileType callbacks.
import type { Path } from "../config/problems";
import { declaredBy } from "../config/shipped";
import type { FiletypeCallback, IceTable } from "../config/types";
import { addOnce, Dict, entries, isTable, sortedKeys, toList } from "../util/table";
import type { Plan, PlannedModule, PlannedServer, PlannedTool } from "./plan";
import type { Server, Tool, ToolNames } from "./types";

function planServer(key: string, entry: Server, owners: PlannedModule[]): PlannedServer {
  const owner = owners.find((each) => each.enabled) ?? owners[0];
  const declared = owner?.module.lsp?.[key];
  // The user's replacement keeps what it does not say: how the server is named and started.
  if (isTable(declared) && declared !== entry) {
    entry = vim.tbl_extend("keep", entry, vim.tbl_extend("force", declared, { enabled: owner?.enabled }));
  }
  let [enabled, reason] = [true, `Ice.lsp adds it`];
  if (typeof entry.enabled === "boolean") [enabled, reason] = [entry.enabled, `enabled = ${entry.enabled}`];
  else if (owner) [enabled, reason] = [owner.enabled, `its module ${owner.name} is ${owner.enabled ? "on" : "off"}`];
  else if (declaredBy.has(entry)) [enabled, reason] = [false, "its module was removed"];
  const chosen =
    isTable(entry.setup) && typeof entry.setup !== "function" ? (entry.setup as Server).filetypes : undefined;
  const filetypes = chosen ?? entry.filetypes ?? owner?.module.filetypes;
  return { key, entry, module: owner?.name, enabled, reason, filetypes: isTable(filetypes) ? filetypes : undefined };
}

function resolveServers(ice: IceTable, plan: Plan): void {
  const owners: Dict<PlannedModule[]> = {};
  for (const [, planned] of entries(plan.allModules)) {
    for (const key of sortedKeys(planned.module.lsp)) (owners[key] ??= []).push(planned);
  }
  for (const [key, entry] of entries<Server | false>(ice.lsp)) {
    if (key === "keymap" || entry === false) continue;
    if (isTable(entry)) {
      plan.servers.push(planServer(key, entry, owners[key] ?? []));
    } else {
      const message = `Ice.lsp.${key} must be a table, not a ${type(entry)}; its switch is Ice.lsp.${key}.enabled`;
      plan.problems.push({ message, path: ["lsp", key] });
    }
  }
}

function addCallback(plan: Plan, pattern: string, callback: FiletypeCallback | false, path: Path): void {
  if (typeof callback === "function") plan.filetypes.push([pattern, callback]);
  else if (callback !== false) plan.problems.push({ message: `ft.${pattern} must be a function`, path });
}

export function resolveLanguages(ice: IceTable, plan: Plan): void {
  resolveServers(ice, plan);

  const known: Dict<Tool> = {};
  for (const [, planned] of entries(plan.allModules)) {
    if (isTable(planned.module.tools)) Object.assign(known, planned.module.tools);
  }
  function tool(name: string): PlannedTool {
    const { bin = name, package: source = bin } = known[name] ?? {};
    return { name, bin, package: source === false ? undefined : source };
  }
  function offer(into: Dict<PlannedTool[]>, names: ToolNames | undefined, filetypes: string[]): void {
    if (names === undefined) return;
    const listed = toList(names as string[]);
    if (listed.length > 0) for (const filetype of filetypes) into[filetype] = listed.map((name) => tool(name));
    for (const [filetype, own] of entries(names as Dict<string[]>))
      into[filetype] = toList(own).map((name) => tool(name));
  }

  for (const { module, path } of plan.modules) {
    const filetypes = toList(module.filetypes);
    for (const parser of toList(module.parsers)) addOnce(plan.parsers, parser);
    offer(plan.formatters, module.formatters, filetypes);
    offer(plan.linters, module.linters, filetypes);
    offer(plan.debuggers, module.debuggers, filetypes);
    const { ft } = module;
    if (typeof ft === "function") for (const filetype of filetypes) plan.filetypes.push([filetype, ft]);
    else for (const [pattern, callback] of entries(ft)) addCallback(plan, pattern, callback, [...path, "ft", pattern]);
  }
  for (const server of plan.servers) {
    const { formatter } = server.entry;
    // A formatter belongs to the language, and stays when only the server is switched off.
    const offered = server.enabled || plan.allModules[server.module ?? ""]?.enabled;
    if (formatter === undefined || !offered) continue;
    for (const filetype of server.filetypes ?? []) {
      if (formatter === false) plan.formatters[filetype] = undefined;
      else if (server.enabled || !plan.formatters[filetype]) offer(plan.formatters, toList(formatter), [filetype]);
    }
  }
  for (const [pattern, callback] of entries(ice.ft)) addCallback(plan, pattern, callback, ["ft", pattern]);
}
