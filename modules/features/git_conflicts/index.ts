import { autocmd, bind, defineModule, isBig } from "../../../src/api";
import defer * as colours from "./colours";
import defer * as conflicts from "./conflicts";

function colour({ buf }: vim.AutocmdEvent): void {
  if (module.settings.colours && !isBig(buf) && vim.fn.search("^<<<<<<<", "cnw") > 0) colours.watch(buf);
}

const module = defineModule({
  description: "Colours for merge conflicts, and keys to find and settle them",
  settings: {
    /** Tint the sides of each conflict. */
    colours: true,
  },
  autocmds: [autocmd("BufReadPost", colour)],
  binds: [
    bind("]x", () => conflicts.move(1), "Next conflict", { within: "file", yields: true }),
    bind("[x", () => conflicts.move(-1), "Previous conflict", { within: "file", yields: true }),
    bind(
      "<leader>gx",
      [
        bind("o", () => conflicts.keep(["ours"]), "Keep ours, the upper"),
        bind("t", () => conflicts.keep(["theirs"]), "Keep theirs, the lower"),
        bind("b", () => conflicts.keep(["ours", "theirs"]), "Keep both"),
        bind("l", () => conflicts.list(), "List the repository's", { within: "main" }),
      ],
      "+conflict",
      { within: "file", yields: true },
    ),
  ],
});

export default module;
