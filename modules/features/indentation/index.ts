import { autocmd, defineModule, isBig, later } from "../../../src/api";
import defer * as byParser from "./by_parser";
import defer * as guessing from "./guess";

/** The runtime file indents by two steps after an open bracket, and leaves the closing one there. */
function mendPython(): void {
  if ((vim.g.python_indent ?? vim.g.pyindent_open_paren) !== undefined) return;
  const step = "shiftwidth()";
  vim.g.python_indent = { open_paren: step, nested_paren: step, continue: step, closed_paren_align_last_line: false };
}

/** EditorConfig, modelines and `Ice.ft` come after this, and so win. */
function prepare({ buf, match }: vim.AutocmdEvent): void {
  const { buftype, indentexpr } = vim.bo[buf] as vim.BufferOptions;
  if (buftype !== "") return;
  if (match === "python") mendPython();
  const stated = (vim.b[buf]?.editorconfig ?? {}) as { indent_style?: string; indent_size?: string };
  if (module.settings.detect && (stated.indent_style ?? stated.indent_size) === undefined) guessing.follow(buf);
  if (module.settings.by_parser.includes(match) && !isBig(buf))
    later("indentation", () => byParser.takeOver(buf, indentexpr));
}

const module = defineModule({
  description: "Indents as EditorConfig says, else as the file does, else as its language does",
  settings: {
    /** Take tabs or the number of spaces from the file's own lines. */
    detect: true,
    /** The filetypes that their parser indents, where it is there, in place of Neovim's runtime file. */
    by_parser: ["javascript", "javascriptreact", "typescript", "typescriptreact"],
  },
  autocmds: [
    autocmd("FileType", prepare),
    autocmd(
      "BufReadPost",
      ({ buf }): unknown => vim.bo[buf]?.filetype === "" && module.settings.detect && guessing.follow(buf),
    ),
  ],
});

export default module;
