// Users may add any module, server or plugin. These are the entries that can only have meant one of Floe's.
import { exists } from "../base/fs";
import type { Problem } from "../base/problems";
import { Dict, entries, isTable, sortedKeys, toList } from "../base/table";
import type { IceTable } from "../model/ice";
import type { Server } from "../model/language";
import type { Module } from "../model/module";
import type { Plan } from "../model/plan";
import { builtinNames, declaredBy, shippedModules } from "../model/shipped";
import { bareName } from "../model/spec_names";
import defer * as words from "../base/words";

/** The keys of `Ice[field]` that modules declare, by every other name that they go by. */
function aliases(plan: Plan, field: string): Dict<string> {
  const keys: Dict<string> = {};
  if (field === "modules") {
    for (const [name, { module }] of entries(plan.allModules)) {
      for (const other of [...toList(module.filetypes), ...sortedKeys(module.plugins), ...sortedKeys(module.lsp)])
        keys[other] ??= name;
    }
    for (const name of builtinNames) keys[name] = name;
  } else if (field === "lsp") {
    for (const { key, entry, module } of plan.servers) {
      if (module !== undefined) [keys[key], keys[entry.server ?? key]] = [key, key];
    }
  } else if (field === "plugins") {
    for (const [name, { keys: own, modules }] of entries(plan.allPlugins)) {
      if (modules.length > 0) [keys[name], keys[bareName(name)]] = [own[0], own[0]];
    }
  }
  return keys;
}

/** The declared key of `Ice[field]` that a name probably stands for. */
export function intended(plan: Plan, field: string, name: string, strict: boolean): string | undefined {
  const keys = aliases(plan, field);
  const key = keys[name] ?? keys[words.nearest(name, sortedKeys(keys), strict) ?? ""];
  return key === name ? undefined : key;
}

const onlySwitches = (module: Module): boolean =>
  next(module)[0] !== undefined && sortedKeys(module).every((field) => field === "enabled" || field === "settings");

/** Whether a server says how it starts, or is one that Neovim or nvim-lspconfig knows. */
function standsAlone(key: string, entry: Server, configs: string | undefined): boolean {
  if ((entry.cmd ?? entry.server ?? entry.managed_by_plugin) !== undefined || typeof entry.setup === "function")
    return true;
  if (isTable(entry.setup) && (entry.setup as Server).cmd !== undefined) return true;
  if (configs !== undefined && exists(`${configs}/lsp/${key}.lua`)) return true;
  return vim.api.nvim_get_runtime_file(`lsp/${key}.lua`, false).length > 0;
}

export function checkNames(ice: IceTable, plan: Plan, problems: Problem[], configs?: string): void {
  function unknown(field: string, noun: string, name: string, sure: boolean): void {
    const near = intended(plan, field, name, !sure);
    if (near === undefined && !sure) return;
    const advice = near === undefined ? "; floe modules lists them" : words.meant(near);
    problems.push({ message: `there is no ${noun} ${name}${advice}`, path: [field, name] });
  }

  for (const [name, module] of entries(ice.modules)) {
    const stub = isTable(module) && !shippedModules.has(module) && onlySwitches(module);
    if (!builtinNames.has(name)) {
      if (stub || module === false)
        unknown("modules", "module", name, stub && module.enabled === true && !module.settings);
    } else if (stub && module.enabled !== false) {
      const place = words.spell(["modules", name]);
      const field = module.enabled ? "enabled = true" : "settings";
      problems.push({
        message: `this replaces all of the module ${name}; set ${place}.${field}`,
        path: ["modules", name],
      });
    }
  }
  for (const [key, entry] of entries<Server | false>(ice.lsp)) {
    if (key === "keymap" || (isTable(entry) && (declaredBy.has(entry) || standsAlone(key, entry, configs)))) continue;
    // Under its nvim-lspconfig name, a shipped server is one of the user's own.
    const known = isTable(entry) && plan.servers.some((server) => server.entry.server === key);
    if (!known) unknown("lsp", "server", key, false);
  }
  for (const [key, spec] of entries(ice.plugins)) {
    if (spec === false && !plan.allPlugins[key]?.keys.includes(key)) unknown("plugins", "plugin key", key, false);
  }
}
