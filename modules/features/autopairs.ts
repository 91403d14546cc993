import {
  autocmd,
  defineModule,
  Dict,
  isBig,
  isLoaded,
  plan,
  plugin,
  relyOn,
  setupPlugin,
  use,
  whenClosed,
} from "../../src/api";

type Mapping = { lhs: string; mode: string; desc?: string };

/** By buffer: the keys that vim-visual-multi may take while it runs. */
const setAside: Dict<Mapping[]> = {};

/** It takes Backspace, which would then leave half of a pair; and it refuses `[` and `]` while a hint waits on them. */
function pause(): void {
  const hints = (vim.api.nvim_buf_get_keymap(0, "n") as Mapping[]).filter(
    ({ lhs, desc = "" }) => (lhs === "[" || lhs === "]") && vim.startswith(desc, "which-key-trigger"),
  );
  const typing = vim.api.nvim_buf_get_keymap(0, "i") as Mapping[];
  setAside[tostring(vim.api.nvim_get_current_buf())] = [...hints, ...typing];
  // Whoever has a spec for each has asked for pairs there.
  const asked = plan().allPlugins["nvim-autopairs"]?.theirs === true;
  const closing = typing.filter(({ desc = "" }) => !asked && vim.startswith(desc, "autopairs"));
  for (const { mode, lhs } of [...hints, ...closing]) vim.api.nvim_buf_del_keymap(0, mode, lhs);
}

/** It ends by unmapping the keys that it took, whoever had them before. */
function resume(): void {
  const buffer = tostring(vim.api.nvim_get_current_buf());
  for (const mapping of setAside[buffer] ?? []) vim.fn.mapset(mapping.mode === "n" ? "n" : "i", false, mapping);
  setAside[buffer] = undefined;
}

/** It makes its rules and its autocommand again when the buffer is next entered, unless that is marked as attached. */
function forget(buffer: number): void {
  if (vim.api.nvim_buf_is_valid(buffer)) (vim.b[buffer] as vim.Variables)["nvim-autopairs"] = undefined;
  use<{ set_buf_rule(this: void, rules: undefined, buffer: number): void }>("nvim-autopairs").set_buf_rule(
    undefined,
    buffer,
  );
  pcall(vim.api.nvim_del_augroup_by_name, `autopairs_insert_${buffer}`);
}

const isEnterTaken = (): boolean => (vim.api.nvim_get_keymap("i") as Mapping[]).some(({ lhs }) => lhs === "<CR>");

export default defineModule({
  description: "Closes brackets and quotes as you type",
  role: "pairs",
  provider: "nvim-autopairs",
  rivals:
    "mini.pairs mini.nvim:pairs ultimate-autopair.nvim autoclose.nvim blink.pairs auto-pairs delimitMate lexima.vim pear-tree",
  plugins: {
    "nvim-autopairs": plugin("windwp/nvim-autopairs", {
      event: "VeryLazy",
      reads: [],
      evidence: "lua/: it starts no program, and reads no file of a project.",
      opts: { enabled: (buffer: number) => !isBig(buffer) },
    }),
  },
  configs: {
    // Enter may be the user's, or the completion menu's, which hands it on.
    "nvim-autopairs": (_, opts) =>
      setupPlugin("nvim-autopairs", { ...opts, map_cr: !isEnterTaken() && opts.map_cr !== false }),
  },
  autocmds: [
    whenClosed((buffer) => isLoaded("nvim-autopairs") && relyOn("nvim-autopairs: on_attach", () => forget(buffer))),
    autocmd("User", pause, { pattern: "visual_multi_start" }),
    autocmd("User", resume, { pattern: "visual_multi_exit" }),
  ],
});
