import {
  autocmd,
  bind,
  defineModule,
  Dict,
  isLoaded,
  keyState,
  plan,
  plugin,
  row,
  setupPlugin,
  tables,
  use,
} from "../../../src/api";
import defer * as vimsKeys from "./vims_keys";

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

/** Its health check warns of any entry that it was given twice. */
function addGroups(): void {
  const added = (vim.g.floe_hinted ?? {}) as Dict<boolean>;
  const entries: Dict<object> = {};
  // Several modules may add to one group.
  for (const { lhs, name, modes } of plan().groups) {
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

export default defineModule({
  description: "Shows the keys that can follow a prefix",
  role: "key_hints",
  provider: "which-key",
  rivals: "mini.clue mini.nvim:clue vim-which-key",
  plugins: {
    "which-key": plugin("folke/which-key.nvim", {
      event: "VeryLazy",
      cmd: "WhichKey",
      opts: { delay: 300, icons: { mappings: false }, spec: [] },
      opts_extend: ["spec"],
      reads: [],
      evidence: "lua/: it starts no program, and the only file that it opens is its log.",
    }),
  },
  configs: {
    "which-key": (_, opts) =>
      setupPlugin("which-key", vim.tbl_deep_extend("force", opts, Ice.icons ? {} : { icons: plainIcons() })),
  },
  binds: [bind("<leader>b", [], "+buffer"), bind("<leader>o", [], "+open"), bind("<leader>u", [], "+ui")],
  autocmds: [autocmd("User", () => isLoaded("which-key") && addGroups(), { pattern: "FloeReloaded" })],
  actions: {
    groups: { plugins: "which-key", action: addGroups },
    vims_keys: { plugins: "which-key", action: () => vimsKeys.keepVimsKeys() },
  },
});
