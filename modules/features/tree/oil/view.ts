import { plan, setupPlugin, use, windows } from "../../../../src/api";
import { filetypeOf } from "../layout";
import type { View } from "../provider";

interface Oil {
  open(this: void, folder?: string): void;
  close(this: void): void;
  save(this: void): void;
  select(this: void, where: object): void;
  get_current_dir(this: void): string | undefined;
  get_cursor_entry(this: void): { name: string; parsed_name: string } | undefined;
}

const oil = (): Oil => use<Oil>("oil");

/** As Floe's other trees behave. netrw keeps :Explore and remote files. */
const HABITS = {
  default_file_explorer: false,
  silence_scp_warning: true,
  view_options: { show_hidden: true, is_always_hidden: (name: string) => name === ".git" },
};

export function setup(opts: object): void {
  const habits = plan().allPlugins["tree-oil"]?.theirs ? {} : HABITS;
  setupPlugin("oil", vim.tbl_deep_extend("force", habits, Ice.icons ? {} : { columns: [] }, opts));
}

/** Asks for a name, and has oil carry out the lines that are made of it, in the place of those from `first` to `last`. */
function edit(
  question: { prompt: string; default?: string },
  first: number,
  last: number,
  lineFor: (name: string) => string,
): void {
  const buffer = vim.api.nvim_get_current_buf();
  vim.ui.input(question, (name) => {
    if (name === undefined || name === "") return;
    vim.api.nvim_buf_set_lines(buffer, first, last, true, [lineFor(name)]);
    oil().save();
  });
}

export const view: View = {
  open(folder) {
    windows.enterForFile();
    oil().open(folder);
  },
  close() {
    const window = [vim.api.nvim_get_current_win(), ...vim.api.nvim_tabpage_list_wins(0)].find(
      (each) => filetypeOf(each) === "oil",
    );
    if (window === undefined) return false;
    vim.api.nvim_set_current_win(window);
    // With no buffer to go back to, oil would throw the pending changes away.
    const original = vim.w.oil_original_buffer as number | undefined;
    if (vim.bo.modified && !(original !== undefined && vim.api.nvim_buf_is_valid(original))) vim.cmd("hide enew");
    else oil().close();
    return true;
  },
  entry() {
    const [folder, entry] = [oil().get_current_dir(), oil().get_cursor_entry()];
    if (folder === undefined) return undefined;
    const name = entry?.name === ".." ? undefined : entry?.name;
    const [row, line] = [vim.fn.line("."), vim.api.nvim_get_current_line()];
    // The name is followed by a slash or a link's target, if by anything.
    const around = `^(.- )${vim.pesc(entry?.parsed_name ?? "")}`;
    const renamed = (to: string): string => string.gsub(line, around, (before) => before + to, 1)[0];
    return {
      path: vim.fs.normalize(folder + (name ?? ""), { expand_env: false }),
      isRoot: name === undefined,
      open: (where) => oil().select({ [where]: true }),
      create: () => edit({ prompt: "Create: " }, row, row, (text) => text),
      rename: () => edit({ prompt: "Rename to: ", default: name }, row - 1, row, renamed),
      remove: () => (vim.api.nvim_del_current_line(), oil().save()),
    };
  },
};
