import { autocmd, bind, defineModule, isBig, plugin } from "../../../src/api";
import defer * as hidden from "./hidden";
import defer * as lostFolder from "./lost_folder";
import defer * as patches from "./patches";
import defer * as views from "./views";

export default defineModule({
  description: "Changed lines in the gutter, and keys for their hunks",
  plugins: {
    gitsigns: plugin("lewis6991/gitsigns.nvim", {
      event: "VeryLazy",
      cmd: "Gitsigns",
      opts: { on_attach: (buffer: number) => !isBig(buffer) },
      reads: [".gitattributes", ".git-blame-ignore-revs"],
      evidence: "git/cmd.lua: it starts git by vim.system, and so past Floe's guard; gh.lua starts gh only if told to.",
    }),
  },
  exports: { diff: (base?: string) => views.diff(base) },
  actions: {
    staging: { plugins: "gitsigns", action: () => patches.install() },
    hidden: { plugins: "gitsigns", action: () => hidden.waitUntilShown() },
    lost_folder: { plugins: "gitsigns", action: () => lostFolder.survive() },
  },
  autocmds: [autocmd("FileType", () => views.closeWithFile(), { pattern: "gitsigns-blame" })],
  binds: [
    bind("]h", "<Cmd>Gitsigns nav_hunk next<CR>", "Next hunk", { needs: "gitsigns", within: "file" }),
    bind("[h", "<Cmd>Gitsigns nav_hunk prev<CR>", "Previous hunk", { needs: "gitsigns", within: "file" }),
    bind("ih", ":<C-u>Gitsigns select_hunk<CR>", "A hunk", {
      needs: "gitsigns",
      mode: ["x", "o"],
      silent: true,
      yields: true,
    }),
    bind(
      "<leader>g",
      [
        bind("p", "<Cmd>Gitsigns preview_hunk<CR>", "Preview hunk"),
        bind("s", ":Gitsigns stage_hunk<CR>", "Stage or unstage hunk", { mode: ["n", "x"], silent: true }),
        bind("r", ":Gitsigns reset_hunk<CR>", "Reset hunk", { mode: ["n", "x"], silent: true }),
        bind("b", "<Cmd>Gitsigns blame_line<CR>", "Blame line"),
        bind("a", () => views.blame(), "Blame the file", { yields: true, within: "window" }),
        bind("d", () => views.diff(), "Diff against the index", { within: "window" }),
      ],
      "+git",
      { needs: "gitsigns", within: "file" },
    ),
  ],
});
