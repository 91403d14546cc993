import { notice, paths, plan, PlannedModule, store, tables } from "../../../src/api";

const FILE = `${paths.state}/hints.json`;
const VERSION = 1;

const { entries, isTable, toList } = tables;

const seen = new LuaSet<string>();

/** The languages for a filetype. Those with no parser, such as Emmet, only add to another. */
function offeringFor(filetype: string): PlannedModule[] {
  return entries(plan().allModules)
    .map(([, planned]) => planned)
    .filter(({ module }) => module.parsers !== undefined && toList(module.filetypes).includes(filetype));
}

/** The one to suggest. */
function languageOf(filetype: string): PlannedModule | undefined {
  const { servers } = plan();
  const offering = offeringFor(filetype);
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
  const stored = store.read<{ told: string[] }>(FILE, VERSION)?.told;
  const told = isTable(stored) ? stored : [];
  if (told.includes(language.name)) return;
  // If the state folder cannot be written, the hint comes again in the next session.
  pcall(store.write, FILE, VERSION, { told: [...told, language.name] });
  const { name } = language;
  const key = plan().keys.find(({ path }) => path[1] === "language_hint");
  const mapped = key && (vim.fn.maparg(key.lhs, "n", false, true) as { desc?: string }).desc === key.options.desc;
  const means = mapped ? vim.fn.keytrans(vim.keycode(key.lhs)) : `:Floe enable ${name}`;
  notice(`support for ${name} is off. Turn it on with ${means}, or Ice.modules.${name}.enabled = true`);
}

export function turnOn(): void {
  const { filetype } = vim.bo;
  const offering = offeringFor(filetype);
  const on = offering.find(({ enabled }) => enabled);
  const language = offering.find(({ builtin }) => builtin);
  if (on) notice(`${on.name} is on already`);
  else if (language) vim.cmd(`Floe enable ${language.name}`);
  else notice(filetype === "" ? "this file has no filetype" : `no module is for ${filetype}; :Floe modules lists them`);
}
