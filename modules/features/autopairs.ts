import { autocmd, defineModule, Dict, isBig, plan, plugin, setupPlugin } from "../../src/api";

type Mapping = { lhs: string; desc?: string };

/** By buffer: its keys for typing, from before vim-visual-multi began. */
const setAside: Dict<Mapping[]> = {};

/** vim-visual-multi takes Backspace, which would then leave half of a pair. With a spec for each, that is as asked for. */
function pause(): void {
  const mappings = vim.api.nvim_buf_get_keymap(0, "i") as Mapping[];
  setAside[tostring(vim.api.nvim_get_current_buf())] = mappings;
  if (plan().allPlugins["nvim-autopairs"]?.theirs) return;
  for (const { lhs, desc = "" } of mappings)
    if (vim.startswith(desc, "autopairs")) vim.api.nvim_buf_del_keymap(0, "i", lhs);
}

/** It ends by unmapping the keys that it took, whoever had them before. */
function resume(): void {
  const buffer = tostring(vim.api.nvim_get_current_buf());
  for (const mapping of setAside[buffer] ?? []) vim.fn.mapset("i", false, mapping);
  setAside[buffer] = undefined;
}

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
      setupPlugin("nvim-autopairs", { ...opts, map_cr: vim.fn.maparg("<CR>", "i") === "" && opts.map_cr !== false }),
  },
  autocmds: [
    autocmd("User", pause, { pattern: "visual_multi_start" }),
    autocmd("User", resume, { pattern: "visual_multi_exit" }),
  ],
});
