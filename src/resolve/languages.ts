// Collects what the languages offer: servers, parsers, tools by filetype, and FileType callbacks.
import { addOnce, Dict, entries, isTable, Path, toList } from "../base/table";
import { wordsOf } from "../base/text";
import { ServerKinds } from "../model/generated/kinds";
import type { IceTable } from "../model/ice";
import type { Server, Tool, ToolNames } from "../model/language";
import type { FiletypeCallback } from "../model/module";
import type { Plan, PlannedModule, PlannedServer, PlannedTool } from "../model/plan";
import { declaredBy, isReplaceable } from "../model/shipped";
import type { OwnPlugins } from "./own_plugins";
import { mend } from "./validate";

const byName = (a: PlannedModule, b: PlannedModule): boolean => a.name < b.name;

function planServer(key: string, entry: Server, owners: PlannedModule[]): PlannedServer {
  const owner = owners.find((each) => each.enabled) ?? owners[0];
  const declared = owner?.module.lsp?.[key];
  if (isTable(declared) && declared !== entry && isReplaceable(declared)) {
    const { server, cmd, roots, runs, safe } = declared;
    return planServer(key, { server, cmd, roots, runs, safe, package: declared.package, ...entry }, []);
  }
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
  // This runs over every language at each start, so only what has more than one owner is sorted.
  for (const [, planned] of pairs(plan.allModules)) {
    if (!isTable(planned.module.lsp)) continue;
    for (const [key] of pairs(planned.module.lsp)) {
      const list = (owners[key] ??= []);
      if (list.push(planned) > 1) table.sort(list, byName);
    }
  }
  for (const [key, entry] of entries<Server | false>(ice.lsp)) {
    if (key === "keymap" || entry === false) continue;
    if (isTable(entry)) {
      const named = owners[key] ?? [];
      if (entry.enabled !== undefined || named[0]?.enabled !== false)
        mend(entry, "Server", ServerKinds, ["lsp", key], plan.problems);
      plan.servers.push(planServer(key, entry, named));
    } else {
      const message = `Ice.lsp.${key} must be a table, not a ${type(entry)}; its switch is Ice.lsp.${key}.enabled`;
      plan.problems.push({ message, path: ["lsp", key] });
    }
  }
}

/** The user's own entry may have the name that nvim-lspconfig has for the server, or another spelling of mason's. */
function replaceServers({ servers }: Plan): void {
  for (const own of servers.filter(
    ({ module, entry }) => module === undefined || !(declaredBy.has(entry) || isReplaceable(entry)),
  )) {
    const name = own.entry.server ?? own.key;
    const shipped = servers.find(
      (each) => each !== own && isReplaceable(each.entry) && (each.entry.server ?? each.key) === name,
    );
    if (shipped) [shipped.enabled, shipped.reason] = [false, `you have an entry of your own, Ice.lsp.${own.key}`];
  }
}

function yieldToPlugins({ servers, problems }: Plan, own: OwnPlugins): void {
  for (const server of servers.filter(({ entry }) => typeof entry.rivals === "string" && entry.enabled === undefined)) {
    const rival = (server.rival = wordsOf(server.entry.rivals).find((each) => own.uses(each)));
    if (rival === undefined || !server.enabled) continue;
    [server.enabled, server.reason] = [false, `you have ${rival}`];
    const message = `${rival} brings a server, so ${server.key} is off; Ice.lsp["${server.key}"].enabled = true keeps both`;
    problems.push({ message, path: own.uses(rival), note: true });
  }
}

function addCallback(plan: Plan, pattern: string, callback: FiletypeCallback | false, path: Path): void {
  if (typeof callback === "function") plan.filetypes.push([pattern, callback]);
  else if (callback !== false)
    plan.problems.push({ message: `ft.${pattern} must be a function, not a ${type(callback)}`, path });
}

/** What any module says of a tool holds wherever it is named, and the user's word beats Floe's. */
function resolveTools(plan: Plan): void {
  const owners: Dict<PlannedModule> = {};
  for (const [, from] of pairs(plan.allModules)) {
    if (!isTable(from.module.tools)) continue;
    for (const [name, tool] of pairs(from.module.tools)) {
      if (!isTable(tool)) continue;
      const [rival, theirs] = [owners[name], plan.tools[name]];
      const wins = !rival || (rival.builtin === from.builtin ? byName(rival, from) : rival.builtin);
      if (wins) owners[name] = from;
      const [winner, loser] = wins ? [tool, theirs] : [theirs as Tool, tool];
      // Naming another program for a tool must not take it out of the trust gate.
      plan.tools[name] = loser ? { ...loser, bin: undefined, package: undefined, args: undefined, ...winner } : winner;
    }
  }
}

export function plannedTool(plan: Plan, name: string, path?: Path): PlannedTool {
  const { bin = name, package: source = bin } = plan.tools[name] ?? {};
  return { name, bin, package: source === false ? undefined : source, path };
}

function offer(
  plan: Plan,
  into: Dict<PlannedTool[]>,
  names: ToolNames | undefined,
  filetypes: string[],
  path?: Path,
): void {
  if (names === undefined || (names as unknown) === false) return;
  const tools = (list: string[]): PlannedTool[] => toList(list).map((name) => plannedTool(plan, name, path));
  const common = tools(names as string[]);
  if (common.length > 0) for (const filetype of filetypes) into[filetype] = common;
  for (const [filetype, own] of entries(names as Dict<string[]>)) into[filetype] = tools(own);
}

/** Also called when a server starts, if only its config knew its filetypes. */
export function offerServerFormatter(plan: Plan, server: PlannedServer, filetypes: string[] = []): void {
  const { formatter } = server.entry;
  if (formatter === undefined) return;
  const path = plan.allModules[server.module ?? ""]?.builtin ? ["lsp", server.key, "formatter"] : undefined;
  if (formatter === false) for (const filetype of filetypes) plan.formatters[filetype] = undefined;
  const open = filetypes.filter((filetype) => server.enabled || !plan.formatters[filetype]);
  if (formatter !== false) offer(plan, plan.formatters, toList(formatter), open, path);
}

export function resolveLanguages(ice: IceTable, plan: Plan, own?: OwnPlugins): void {
  resolveServers(ice, plan);
  resolveTools(plan);
  if (own) replaceServers(plan);
  if (own) yieldToPlugins(plan, own);

  for (const { module, path, builtin } of plan.modules) {
    const filetypes = toList(module.filetypes);
    for (const parser of toList(module.parsers)) addOnce(plan.parsers, parser);
    for (const field of ["formatters", "linters", "debuggers"] as const) {
      if (module[field] !== undefined)
        offer(plan, plan[field], module[field], filetypes, builtin ? [...path, field] : undefined);
    }
    const { ft } = module;
    if (typeof ft === "function") for (const filetype of filetypes) plan.filetypes.push([filetype, ft]);
    else for (const [pattern, callback] of entries(ft)) addCallback(plan, pattern, callback, [...path, "ft", pattern]);
  }
  // The user's own servers come last, so that their formatters win.
  for (const shipped of [true, false]) {
    for (const server of plan.servers) {
      const owner = plan.allModules[server.module ?? ""];
      // A formatter belongs to the language, and stays when only the server is switched off.
      if ((server.enabled || owner?.enabled) && (owner?.builtin === true) === shipped)
        offerServerFormatter(plan, server, server.filetypes);
    }
  }
  for (const [pattern, callback] of entries(ice.ft)) addCallback(plan, pattern, callback, ["ft", pattern]);
}
