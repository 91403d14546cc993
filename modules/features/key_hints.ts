import { bind, defineModule, Dict, isLoaded, plan, setupPlugin, use } from "../../src/api";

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

function addGroups(): void {
  const groups = plan().groups.map(({ lhs, name, modes }) => ({
    1: lhs,
    group: string.gsub(name, "^%+", "")[0],
    mode: vim.list.unique(modes),
  }));
  use<{ add(this: void, groups: object[]): void }>("which-key").add(groups);
}

export default defineModule({
  description: "Shows the keys that can follow a prefix",
  plugins: {
    "which-key": {
      1: "folke/which-key.nvim",
      event: "VeryLazy",
      cmd: "WhichKey",
      opts: { delay: 300, icons: { mappings: false } },
    },
  },
  configs: {
    "which-key": (_, opts) =>
      setupPlugin("which-key", vim.tbl_deep_extend("force", opts, Ice.icons ? {} : { icons: plainIcons() })),
  },
  binds: [bind("<leader>b", [], "+buffer"), bind("<leader>o", [], "+open"), bind("<leader>u", [], "+ui")],
  autocmds: [{ 1: "User", 2: "FloeReloaded", 3: () => isLoaded("which-key") && addGroups() }],
  actions: { groups: { plugins: "which-key", action: addGroups } },
});
