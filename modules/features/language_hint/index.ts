import { autocmd, bind, defineModule, later } from "../../../src/api";
import defer * as support from "./hint";

export default defineModule({
  description: "Says once how to turn a language on, when a file of it is opened",
  binds: bind("<leader>L", () => support.turnOn(), "Turn this file's language on", { within: "file", yields: true }),
  autocmds: [
    autocmd(
      "FileType",
      ({ buf, match }) => vim.bo[buf]?.buftype === "" && later("language hint", () => support.hint(match)),
    ),
  ],
});
