import { bind, defineModule } from "../../src/api";

export default defineModule({
  description: "Stage, commit, branch and push in neogit",
  yields: true,
  plugins: { neogit: { 1: "NeogitOrg/neogit", dependencies: ["nvim-lua/plenary.nvim"], cmd: "Neogit", opts: {} } },
  binds: bind(
    "<leader>g",
    [
      bind("g", "<Cmd>Neogit<CR>", "Status"),
      bind("c", "<Cmd>Neogit commit<CR>", "Commit"),
      bind("l", "<Cmd>Neogit log<CR>", "Log"),
    ],
    "+git",
    { needs: "neogit", yields: true },
  ),
});
