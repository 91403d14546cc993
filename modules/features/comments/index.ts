import { Bind, bind, defineModule, tables } from "../../../src/api";
import defer * as insert from "./insert";
import defer * as lists from "./lists";

const add = (place: "above" | "below" | "end") => (): void => insert.add(place);

const newline = (): string | undefined => (module.settings.lists.includes(vim.bo.filetype) ? lists.enter() : undefined);

function binds(): Bind[] {
  const keys = [
    bind("O", add("above"), "Comment above"),
    bind("o", add("below"), "Comment below"),
    bind("A", add("end"), "Comment at the end of the line"),
  ];
  const rows = [bind("gc", keys, "+comment", { within: "text", yields: true })];
  const { completion } = Ice.modules;
  // Otherwise Enter is the menu's, which hands it on.
  if (!tables.isTable(completion) || completion.enabled === false || Ice.roles.completion === false) {
    const enter = (): string | undefined => (vim.fn.pumvisible() === 1 ? undefined : newline());
    const more = { mode: "i", ft: module.settings.lists, passthrough: true, yields: true };
    rows.push(bind("<CR>", enter, "Continue the list", more));
  }
  return rows;
}

const module = defineModule({
  description: "Starts a comment above, below or at the end of the line, and continues Markdown's lists on Enter",
  hosts: ["nvim", "vscode"],
  settings: {
    /** The filetypes in which Enter continues a list or a quote. */
    lists: ["markdown", "markdown.mdx", "mdx", "rmd", "quarto"],
  },
  exports: { newline },
  binds,
});

export default module;
