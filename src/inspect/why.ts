// Who declared a module, plugin, server or key, who changed it, and why it is on or off.
import { withdrawn } from "../apply/keys/index";
import { current, isPlaced, Mapping, ownerOf } from "../apply/keys/records";
import * as paths from "../base/paths";
import { Dict, entries, Path, toList } from "../base/table";
import { spell } from "../base/words";
import { placesOf } from "../check/locate";
import { savedChoices } from "../config/choices";
import { effects, unmapped } from "../config/effects";
import { outageLines } from "../language/servers/outages";
import { find } from "../manager/registry";
import { keyId } from "../model/key_names";
import type { Plan, PlannedKey, PlannedModule } from "../model/plan";
import { providerName } from "../resolve/roles";
import { heldLine, survey, trustLine } from "./held_back";

const onOff = (on: boolean): string => (on ? "on" : "off");

function changes(path: Path, verb = "changed"): string[] {
  return vim.list.unique(placesOf(path).map(({ file, line }) => `  ${verb} at ${paths.short(file)}:${line}`));
}

function aboutModule(plan: Plan, name: string): string[] {
  const planned = plan.allModules[name];
  if (!planned) return [];
  const choice = savedChoices()[name];
  return [
    `module ${name} is ${onOff(planned.enabled)}: ${planned.reason}`,
    `  declared by ${planned.builtin ? "Floe" : "you"}`,
    ...(choice === undefined ? [] : [`  switched ${onOff(choice)} in :Floe modules`]),
    ...changes(planned.path, planned.builtin ? "changed" : "written"),
    ...entries(planned.module.lsp).flatMap(([key]) =>
      changes(["lsp", key, "enabled"], `its server ${key} is switched`),
    ),
  ];
}

function aboutRole(plan: Plan, name: string): string[] {
  const role = plan.roles[name];
  if (!role) return [];
  const holder = role.holder ? providerName(role.holder) : (role.rival ?? "no one");
  return [
    `role ${name} is held by ${holder}: ${role.reason}`,
    `  providers: ${table.concat(
      role.providers.map((each) => providerName(each)),
      ", ",
    )}`,
    ...changes(["roles", name], "chosen"),
  ];
}

function aboutPlugin(plan: Plan, name: string): string[] {
  const planned = plan.allPlugins[name];
  if (!planned) return [];
  const plugin = find(name);
  const state = plugin
    ? `${paths.short(plugin.dir)}, ${plugin.loaded ? `loaded by ${plugin.loaded.reason}` : "not loaded yet"}`
    : "not installed";
  return [
    `plugin ${planned.name} is ${onOff(planned.enabled)}: ${planned.reason}`,
    `  declared by ${planned.modules.length > 0 ? `module ${table.concat(planned.modules, ", ")}` : spell(planned.path)}`,
    ...planned.keys.flatMap((key) => changes(["plugins", key])),
    ...planned.modules.flatMap((module) => changes(["modules", module, "enabled"], `module ${module} is switched`)),
    ...(planned.enabled ? [`  ${state}`] : []),
  ];
}

function aboutServer(plan: Plan, name: string): string[] {
  const server = plan.servers.find(({ key, entry }) => key === name || entry.server === name);
  if (!server) return [];
  return [
    `server ${server.key} is ${onOff(server.enabled)}: ${server.reason}`,
    `  declared by ${server.module === undefined ? "you" : `module ${server.module}`}`,
    ...changes(["lsp", server.key]),
    ...(server.module === undefined
      ? []
      : changes(["modules", server.module, "enabled"], `module ${server.module} is switched`)),
  ];
}

/** A module that only gives another distribution's keys would explain every stray one, and so is left out while it is off. */
export const declaredKeys = (plan: Plan): PlannedKey[] =>
  plan.declaredKeys().filter((key) => !offModule(plan, key)?.module.overrides);

function owner({ path }: PlannedKey): string {
  return path[0] === "modules" ? `module ${path[1]}` : spell(path[0] === "plugins" ? path.slice(0, 2) : path);
}

/** The module that declares a key, if that is off. */
export function offModule(plan: Plan, key: PlannedKey): PlannedModule | undefined {
  const module = key.path[0] === "modules" ? plan.allModules[key.path[1] as string] : undefined;
  return module?.enabled === false ? module : undefined;
}

export function whyNotSet(plan: Plan, key: PlannedKey): string | undefined {
  const module = offModule(plan, key);
  if (module) return `its module is off: ${module.reason}`;
  const deleted = key.user ? undefined : unmapped[`${key.mode} ${key.id}`];
  if (deleted) return `it is deleted at ${paths.short(deleted.file)}:${deleted.line}`;
  if (withdrawn.has(key)) return "it yields to a mapping that starts the same way";
  const off = key.needs.map((name) => plan.allPlugins[name]).find((plugin) => !plugin?.enabled);
  if (off) return `${off.name} is off: ${off.reason}`;
  const absent = key.needs.find((name) => !find(name));
  return absent === undefined || key.fallback !== undefined ? undefined : `${absent} is not installed`;
}

/** A mapping that is not Floe's, by what it does and where that was written. */
function described(mapping: Mapping, mode: string): string {
  const source =
    typeof mapping.callback === "function" ? debug.getinfo(mapping.callback as () => void, "S") : undefined;
  const [script] = (mapping.sid ?? 0) > 0 ? (vim.fn.getscriptinfo({ sid: mapping.sid }) as { name: string }[]) : [];
  const place = source
    ? `${paths.short(string.sub(source.source ?? "", 2))}:${source.linedefined}`
    : script && paths.short(script.name);
  const from = ownerOf(mapping, mode) === "Neovim" ? ", by Neovim" : place === undefined ? "" : `, from ${place}`;
  return `"${mapping.desc ?? mapping.rhs ?? "a function"}"${mapping.buffer === 1 ? " in this buffer" : ""}${from}`;
}

/** What stands in the place of a key that should be on here. */
function usurper(key: PlannedKey): string | undefined {
  const mapping = current(key);
  if (key.scope !== "global" && mapping.buffer !== 1) return undefined;
  if (isPlaced(key, key.scope === "global" ? 0 : vim.api.nvim_get_current_buf())) return undefined;
  if (mapping.lhs === undefined) return key.action ? undefined : "nothing is mapped to it";
  return `it is mapped to ${described(mapping, key.mode)}`;
}

function aboutKey(plan: Plan, lhs: string): string[] {
  const id = keyId(lhs);
  const lines: string[] = [];
  for (const { kind, target, file, line } of effects) {
    if (kind === "key" && keyId(target[1] as string) === id)
      lines.push(`key ${lhs} (${target[0]}) is yours, and beats any default: mapped at ${paths.short(file)}:${line}`);
  }
  const planned = plan.keys.filter((key) => key.id === id);
  for (const key of planned.length > 0 ? planned : declaredKeys(plan).filter((each) => each.id === id)) {
    const obstacle = whyNotSet(plan, key);
    const other = obstacle === undefined && planned.length > 0 ? usurper(key) : undefined;
    const condition = key.action
      ? `, once ${key.action.id} has run`
      : key.scope === "lsp"
        ? ", where a server is attached"
        : "";
    const on = other === undefined ? `is on${condition}` : `has given way: ${other}`;
    const status = obstacle === undefined ? (planned.length > 0 ? on : "is not set") : `is off, as ${obstacle}`;
    lines.push(
      `key ${lhs} (${key.mode}), "${key.options.desc}", ${status}`,
      `  declared by ${owner(key)}`,
      ...changes(key.path, "written"),
    );
  }
  for (const [from, to] of entries(Ice.remap as Dict<string | false>)) {
    if (keyId(from) !== id && (typeof to !== "string" || keyId(to) !== id)) continue;
    lines.push(
      to === false ? `Ice.remap removes ${from}` : `Ice.remap moves ${from} to ${to}`,
      ...changes(["remap", from], "written"),
    );
  }
  for (const mode of ["n", "x", "s", "o", "i", "c", "t"].filter((each) => !planned.some((key) => key.mode === each))) {
    const mapping = current({ mode, lhs });
    if (mapping.lhs !== undefined) lines.push(`key ${lhs} (${mode}) is mapped to ${described(mapping, mode)}`);
  }
  return lines;
}

/** The names that a subject's tools go by: its own, a server's, or those of all that a language offers. */
function toolNames(plan: Plan, subject: string): string[] {
  const servers = plan.servers.filter(({ key, entry, module }) => [key, entry.server ?? key, module].includes(subject));
  const tools = toList(plan.allModules[subject]?.module.filetypes).flatMap((filetype) => [
    ...(plan.formatters[filetype] ?? []),
    ...(plan.linters[filetype] ?? []),
  ]);
  return [
    subject,
    ...servers.flatMap(({ key, entry }) => [key, entry.server ?? key, entry.cmd?.[0] ?? key]),
    ...tools.flatMap(({ name, bin }) => [name, bin]),
  ];
}

function aboutTrust(plan: Plan, subject: string): string[] {
  const names = toolNames(plan, subject);
  const holds = survey(plan).filter(({ tool }) => subject === "trust" || names.includes(tool));
  return [...(subject === "trust" ? [trustLine()] : []), ...holds.map((entry) => `  ${heldLine(entry)}`)];
}

const aboutOutages = (plan: Plan, subject: string): string[] => outageLines({ names: toolNames(plan, subject) });

export function why(plan: Plan, subject: string): string[] {
  return [aboutRole, aboutModule, aboutPlugin, aboutServer, aboutOutages, aboutTrust, aboutKey].flatMap((about) =>
    about(plan, subject),
  );
}
