import { notice, paths, plan, PlannedModule, store, tables } from "../../../src/api";

const FILE = `${paths().state}/hints.json`;
const VERSION = 1;

const { entries, isTable, toList } = tables();

const seen = new LuaSet<string>();

/** The language to suggest for a filetype. Those with no parser, such as Emmet, only add to another. */
function languageOf(filetype: string): PlannedModule | undefined {
  const { allModules, servers } = plan();
  const offering = entries(allModules)
    .map(([, planned]) => planned)
    .filter(({ module }) => module.parsers !== undefined && toList(module.filetypes).includes(filetype));
  const ownServer = servers.some(
    (each) => each.enabled && each.module === undefined && each.filetypes?.includes(filetype),
  );
  // One that the user has switched off is no news to them.
  const decided = offering.some(({ enabled, module }) => enabled || module.enabled === false);
  return ownServer || decided ? undefined : offering.find(({ builtin }) => builtin);
}

export function hint(filetype: string): void {
  // With no screen, the one telling would be spent on nobody.
  if (seen.has(filetype) || vim.api.nvim_list_uis().length === 0) return;
  seen.add(filetype);
  const language = languageOf(filetype);
  if (!language) return;
  const stored = store().readVersioned<{ told: string[] }>(FILE, VERSION)?.told;
  const told = isTable(stored) ? stored : [];
  if (told.includes(language.name)) return;
  // If the state folder cannot be written, the hint comes again in the next session.
  pcall(store().writeVersioned, FILE, VERSION, { told: [...told, language.name] });
  notice(
    `support for ${language.name} is off. Turn it on in :Floe modules, or with Ice.modules.${language.name}.enabled = true`,
  );
}
