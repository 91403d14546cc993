// Trees that Floe does not install. With a spec of the user's, the role's keys go to them.
import { Module, use } from "../../../src/api";
import { treeOf, View } from "./provider";

interface Pickers {
  explorer(this: void, options: { cwd?: string }): void;
  get(this: void, filter: { source: string }): { close(this: unknown): void }[];
}

const explorer: View = {
  open: (cwd) => use<Pickers>("snacks.picker").explorer({ cwd }),
  close() {
    const shown = use<Pickers>("snacks.picker").get({ source: "explorer" });
    for (const picker of shown) picker.close();
    return shown.length > 0;
  },
};

export const snacks: Module = {
  description: "Your own snacks.nvim's explorer as the file tree",
  role: "tree",
  optional: true,
  serves: "snacks.nvim:explorer",
  exports: treeOf(["snacks.nvim"], () => explorer, { filetype: "snacks_layout_box", panel: true }),
};

interface Files {
  open(this: void, path?: string): void;
  /** Nothing if it was not shown, and false if the user keeps it for its pending changes. */
  close(this: void): boolean | undefined;
}

const columns: View = {
  open: (folder) => use<Files>("mini.files").open(folder),
  close: () => use<Files>("mini.files").close() !== undefined,
};

export const miniFiles: Module = {
  description: "Your own mini.files as the file tree",
  role: "tree",
  provider: "mini.files",
  optional: true,
  serves: "mini.files mini.nvim:files",
  exports: treeOf(["mini.files", "mini.nvim"], () => columns, { filetype: "minifiles" }),
};
