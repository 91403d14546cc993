import { askForTrust, bind, defineModule, plugin, project } from "../../../src/api";
import type { Builder } from "./diffs";
import defer * as diffs from "./diffs";
import defer * as hunks from "./hunks";
import defer * as losses from "./losses";

/** Neogit's git keeps the programs that the repository names, and runs them as soon as it opens. */
const open = (command: string) => (): void => {
  const cwd = vim.fn.getcwd();
  if (!project.gitNeedsTrust(cwd) || askForTrust("Opening Neogit", cwd)) vim.cmd(command);
};

export default defineModule({
  description: "Stage, commit, branch and push in neogit",
  role: "git_ui",
  provider: "neogit",
  rivals: "vim-fugitive lazygit.nvim vimagit gin.vim fugit2.nvim",
  steps_aside: true,
  plugins: {
    neogit: plugin("NeogitOrg/neogit", {
      dependencies: ["nvim-lua/plenary.nvim"],
      cmd: "Neogit",
      opts: { builders: { NeogitDiffPopup: (builder: Builder) => diffs.fill(builder) } },
      reads: [],
      evidence:
        "process.lua: git by jobstart, and only once it is opened. Its keys ask first if git's config is not plain.",
    }),
  },
  actions: {
    hunks: { plugins: "neogit", action: () => hunks.keepExact() },
    losses: { plugins: "neogit", action: () => losses.survive() },
  },
  binds: bind(
    "<leader>g",
    [
      bind("g", open("Neogit"), "Status"),
      bind("c", open("Neogit commit"), "Commit"),
      bind("l", open("Neogit log"), "Log"),
    ],
    "+git",
    { needs: "neogit", yields: true },
  ),
});
