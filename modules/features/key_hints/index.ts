import { autocmd, bind, defineModule, isLoaded, plugin, whenClosed } from "../../../src/api";
import defer * as hints from "./hints";
import defer * as trees from "./trees";
import defer * as vimsKeys from "./vims_keys";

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
  configs: { "which-key": (_, opts) => hints.setup(opts) },
  binds: [bind("<leader>b", [], "+buffer"), bind("<leader>o", [], "+open"), bind("<leader>u", [], "+ui")],
  autocmds: [
    autocmd("User", () => isLoaded("which-key") && hints.addGroups(), { pattern: "FloeReloaded" }),
    autocmd("BufEnter", ({ buf }) => isLoaded("which-key") && trees.entered(buf)),
    whenClosed((buffer) => isLoaded("which-key") && trees.forget(buffer)),
  ],
  actions: {
    groups: { plugins: "which-key", action: () => hints.addGroups() },
    vims_keys: { plugins: "which-key", action: () => vimsKeys.keepVimsKeys() },
  },
});
