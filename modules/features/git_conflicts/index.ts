import { bind, defineModule } from "../../../src/api";
import defer * as conflicts from "./conflicts";

export default defineModule({
  description: "Keys to find and settle merge conflicts",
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
