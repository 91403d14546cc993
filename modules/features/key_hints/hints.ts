// What which-key is told: the titles of prefixes, and the states of toggles.
import { Dict, keyState, plan, row, setupPlugin, tables, use } from "../../../src/api";

const NAMED_KEYS = [
  "Up",
  "Down",
  "Left",
  "Right",
  "CR",
  "Esc",
  "ScrollWheelDown",
  "ScrollWheelUp",
  "NL",
  "BS",
  "Space",
  "Tab",
];

function plainIcons(): object {
  const keys: Dict<string> = { C: "C-", M: "M-", D: "D-", S: "S-" };
  for (const name of NAMED_KEYS) keys[name] = name;
  for (let number = 1; number <= 12; number++) keys[`F${number}`] = `F${number}`;
  return { mappings: false, keys };
}

/** The prefixes that the user's options have a title for. */
const titled = new LuaSet<string>();

export function setup(opts: { spec?: { 1?: unknown }[] }): void {
  for (const entry of opts.spec ?? []) if (typeof entry[1] === "string") titled.add(vim.keycode(entry[1]));
  setupPlugin("which-key", vim.tbl_deep_extend("force", opts, Ice.icons ? {} : { icons: plainIcons() }));
}

function languageTitle(): string {
  const { filetype } = vim.bo;
  const language = plan().modules.find(({ module }) => tables.toList(module.filetypes).includes(filetype));
  const [name] = string.match(language?.module.description ?? filetype, "^[^,:(]*[^,:( ]");
  return name ?? "local leader";
}

/** A leader would otherwise have the title of what it does in Vim. */
function leaderTitles(): Dict<object> {
  const entries: Dict<object> = {};
  for (const [lhs, group] of [
    ["<localleader>", languageTitle],
    ["<leader>", "leader"],
  ] as const) {
    const id = vim.keycode(lhs);
    if (id !== " " && !titled.has(id)) entries[`n ${id}`] = row([lhs], { group, mode: "n" });
  }
  return entries;
}

/** Where all of Floe's keys below a prefix yield, and the user has some there, Floe's title would be wrong for those. */
function isTheirs(lhs: string, mapped: string[]): boolean {
  const id = vim.keycode(lhs);
  const ours = plan().keys.filter((key) => !key.user && key.mode === "n" && vim.startswith(key.id, id));
  if (!vim.startswith(lhs, "<leader>") || !ours.every(({ yields }) => yields)) return false;
  return (
    titled.has(id) ||
    (ours.length > 0 && mapped.some((key) => vim.startswith(key, id) && !ours.some((own) => own.id === key)))
  );
}

/** Its health check warns of any entry that it was given twice. */
export function addGroups(): void {
  const added = (vim.g.floe_hinted ?? {}) as Dict<boolean>;
  const entries = leaderTitles();
  const mapped = (vim.api.nvim_get_keymap("n") as { lhsraw: string }[]).map(({ lhsraw }) => lhsraw);
  // Several modules may add to one group.
  for (const { lhs, name, modes, user } of plan().groups) {
    if (!user && isTheirs(lhs, mapped)) continue;
    for (const mode of modes)
      entries[`${mode} ${vim.keycode(lhs)}`] = row([lhs], { group: string.gsub(name, "^%+", "")[0], mode });
  }
  for (const key of plan().keys.filter(({ state }) => state !== undefined)) {
    const { lhs, mode, options } = key;
    function desc(): string | undefined {
      const mapped = (vim.fn.maparg(lhs, mode, false, true) as { desc?: string }).desc;
      return mapped === options.desc ? keyState(key) : mapped;
    }
    entries[`${mode} ${vim.keycode(lhs)}`] = row([lhs], { desc, mode, real: true });
  }
  // An operator's doubled form is meant that way, but would be warned of as an overlap.
  const operators = plan().keys.filter(({ id, mode, user }) => mode === "n" && !user && id.length === 2);
  for (const { id, mode } of operators) {
    const doubled = id + string.sub(id, -1);
    if (plan().keys.some((key) => key.id === doubled && !key.user))
      entries[`${mode} ${doubled}`] = row([doubled], { mode, hidden: true });
  }
  const fresh = tables.entries(entries).filter(([slot]) => !added[slot]);
  for (const [slot] of fresh) added[slot] = true;
  vim.g.floe_hinted = added;
  use<{ add(this: void, entries: object[]): void }>("which-key").add(fresh.map(([, entry]) => entry));
}
