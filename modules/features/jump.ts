import { bind, defineModule } from "../../src/api";

export default defineModule({
  description: "Jump to any word or line on the screen",
  plugins: {
    hop: { 1: "smoka7/hop.nvim", cmd: ["HopWord", "HopLine", "HopChar1", "HopChar2", "HopPattern"], opts: {} },
  },
  binds: bind(
    "<leader>j",
    [
      bind("w", "<Cmd>HopWord<CR>", "Word"),
      bind("l", "<Cmd>HopLine<CR>", "Line"),
      bind("c", "<Cmd>HopChar1<CR>", "Character"),
    ],
    "+jump",
    {
      needs: "hop",
      mode: ["n", "x"],
    },
  ),
});
