import { bind, defineModule, plugin } from "../../../src/api";
import defer * as cursors from "./cursors";

export default defineModule({
  description: "Several cursors, at matches or on lines, that all take Vim's commands",
  optional: true,
  plugins: {
    multicursor: plugin("jake-stewart/multicursor.nvim", {
      reads: [],
      evidence: "lua/: it starts no program, and reads no file of a project.",
      main: "multicursor-nvim",
      lazy: true,
      opts: {},
    }),
  },
  actions: {
    keys: { plugins: "multicursor", action: () => cursors.addKeys() },
    pairs: { plugins: "multicursor", action: () => cursors.pausePairs() },
  },
  binds: () =>
    bind(
      "<leader>v",
      [
        bind("n", () => cursors.plugin().matchAddCursor(1), "Add one at the next match"),
        bind("N", () => cursors.plugin().matchAddCursor(-1), "Add one at the previous match"),
        bind("a", () => cursors.plugin().matchAllAddCursors(), "One at every match"),
        bind("j", () => cursors.plugin().lineAddCursor(1), "Add one below"),
        bind("k", () => cursors.plugin().lineAddCursor(-1), "Add one above"),
        bind("v", () => cursors.plugin().restoreCursors(), "Bring the last ones back", { mode: "n" }),
      ],
      "+cursors",
      { mode: ["n", "x"], needs: "multicursor", within: "text", yields: true },
    ),
});
