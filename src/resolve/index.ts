// `Ice` in, a plan out. It has no effect on the editor, so any command may call it.
import { suggest } from "../base/problems";
import { entries, isTable, sortedKeys } from "../base/table";
import { ran } from "../config/sources";
import type { IceTable } from "../model/ice";
import type { Plan } from "../model/plan";
import { declaredBy } from "../model/shipped";
import { declaredKeys, resolveKeys } from "./keys";
import { resolveLanguages } from "./languages";
import { resolveModules } from "./modules";
import type { OwnPlugins } from "./own_plugins";
import { resolvePlugins } from "./plugins";
import { resolveRows } from "./rows";
import { guarded, validate } from "./validate";
import defer * as theirs from "./own_plugins";

function resolveColorschemes(ice: IceTable, plan: Plan): void {
  for (const [key, scheme] of entries(ice.colorschemes)) {
    if (scheme === false) continue;
    if (!isTable(scheme) || typeof scheme.name !== "string") {
      plan.problems.push({
        message: `Ice.colorschemes.${key} must be a table with a name`,
        path: ["colorschemes", key],
      });
    } else if (scheme.plugin === undefined || plan.allPlugins[scheme.plugin]?.enabled) {
      plan.colorschemes[key] = scheme;
    } else if (!plan.allPlugins[scheme.plugin] && !declaredBy.has(scheme)) {
      const advice = suggest(scheme.plugin, sortedKeys(plan.allPlugins));
      const message = `the theme ${key} names the plugin ${tostring(scheme.plugin)}, which no one declares${advice}`;
      plan.problems.push({ message, path: ["colorschemes", key, "plugin"] });
    } else if (key === ice.colorscheme) {
      const { name, enabled, module } = plan.allModules[declaredBy.get(scheme) ?? ""] ?? {};
      const message = `the theme ${key} comes with a module that is off; set Ice.modules.${name}.enabled = true`;
      if (!enabled && module?.optional && module.enabled === undefined)
        plan.problems.push({ message, path: ["colorscheme"], note: true });
    }
  }
  if (ice.colorscheme !== undefined && ice.colorschemes[ice.colorscheme] === undefined) {
    const near = suggest(ice.colorscheme, sortedKeys(ice.colorschemes));
    const advice = near === "" ? `; add it there as { name = "${ice.colorscheme}" }` : near;
    const message = `Ice.colorscheme is "${ice.colorscheme}", which is not a key of Ice.colorschemes${advice}`;
    plan.problems.push({ message, path: ["colorscheme"] });
  }
}

/** `plugins` is false under --noplugin, where every plugin is off. `hurried`: a first frame is waiting. */
export function resolve(ice: IceTable, plugins = true, hurried = false): Plan {
  const plan: Plan = {
    modules: [],
    allModules: {},
    roles: {},
    plugins: [],
    allPlugins: {},
    keys: [],
    declaredKeys: () => declaredKeys(ice, plan),
    groups: [],
    actions: [],
    filetypes: [],
    colorschemes: {},
    servers: [],
    parsers: [],
    packages: [],
    formatters: {},
    linters: {},
    debuggers: {},
    tools: {},
    problems: [],
  };
  let own: OwnPlugins | undefined;
  const steps: [string, () => void][] = [
    ["Ice", () => validate(ice, plan.problems)],
    ["Ice.modules", () => resolveModules(ice, plan, (own = ran.code ? theirs.ownPlugins(ice) : undefined))],
    ["Ice.plugins", () => resolvePlugins(ice, plan, plugins)],
    ["Ice.lsp", () => resolveLanguages(ice, plan, own)],
    ["Ice.colorschemes", () => resolveColorschemes(ice, plan)],
    ["Ice.keymap", () => resolveKeys(ice, plan, plugins, hurried)],
  ];
  for (const [label, step] of steps) guarded(plan, label, undefined, step);
  for (const planned of plan.modules) resolveRows(plan, planned);
  return plan;
}
