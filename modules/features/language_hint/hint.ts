import { notice, noticeOnce, plan, PlannedModule, tables } from "../../../src/api";

const { entries, toList } = tables;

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
    (each) =>
      (each.rival !== undefined || (each.enabled && each.module === undefined)) && each.filetypes?.includes(filetype),
  );
  // One that the user has switched off is no news to them.
  const decided = offering.some(({ enabled, module }) => enabled || module.enabled === false);
  return ownServer || decided ? undefined : offering.find(({ builtin }) => builtin);
}

export function hint(filetype: string): void {
  const language = languageOf(filetype);
  if (!language) return;
  const { name } = language;
  const key = plan().keys.find(({ path }) => path[1] === "language_hint");
  const mapped = key && (vim.fn.maparg(key.lhs, "n", false, true) as { desc?: string }).desc === key.options.desc;
  const means = mapped ? vim.fn.keytrans(vim.keycode(key.lhs)) : `:Floe enable ${name}`;
  const text = `support for ${name} is off. Turn it on with ${means}, or Ice.modules.${name}.enabled = true`;
  noticeOnce(name, text, "info", true);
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
