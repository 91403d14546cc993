import { patch, setupPlugin, use, windows } from "../../../../src/api";
import { filetypeOf, keepCompany } from "../layout";
import type { View } from "../provider";

interface Node {
  absolute_path: string;
}

type Act = (this: void, node: Node) => void;

interface Api {
  tree: {
    open(this: void, options: { path?: string }): void;
    close_in_this_tab(this: void): void;
    is_visible(this: void): boolean;
    resize(this: void): void;
    get_node_under_cursor(this: void): Node | undefined;
    get_nodes(this: void): Node;
  };
  node: { open: Record<"horizontal" | "vertical" | "tab", Act> };
  fs: Record<"create" | "rename" | "remove", Act>;
}

const api = (): Api => use<Api>("nvim-tree.api");

const PLAIN = {
  icons: {
    show: { file: false, folder: false },
    symlink_arrow: " -> ",
    glyphs: {
      symlink: "",
      bookmark: "*",
      hidden: ".",
      folder: { arrow_closed: "▸", arrow_open: "▾" },
      git: { unmerged: "U", deleted: "D" },
    },
  },
};

export function setup(opts: object): void {
  // Its own way is to ask, and among the choices are floats and windows with 'winfixbuf'.
  const theirs = vim.tbl_get(opts, "actions", "open_file", "window_picker") !== undefined;
  const door = theirs ? {} : { actions: { open_file: { window_picker: { picker: () => windows.forFile() } } } };
  setupPlugin("nvim-tree", vim.tbl_deep_extend("force", door, Ice.icons ? {} : { renderer: PLAIN }, opts));
}

export function keepInPlace(): void {
  type Explorer = { get_cursor_position: (this: void, explorer: object) => unknown };
  patch<Explorer>(
    "nvim-tree: get_cursor_position",
    "nvim-tree.explorer",
    "get_cursor_position",
    (get) => (explorer) => (vim.bo.filetype === "NvimTree" ? vim.api.nvim_win_get_cursor(0) : get(explorer)),
  );
  keepCompany("nvim-tree", {
    isIn: (window) => filetypeOf(window) === "NvimTree",
    isOnRight: () => vim.tbl_get(Ice.plugins, "nvim-tree", "opts", "view", "side") === "right",
    resize: () => api().tree.resize(),
  });
}

export const view: View = {
  open: (path) => api().tree.open({ path }),
  close() {
    const shown = api().tree.is_visible();
    if (shown) api().tree.close_in_this_tab();
    return shown;
  },
  entry() {
    const { tree, node: acts, fs } = api();
    const node = tree.get_node_under_cursor();
    if (!node) return undefined;
    return {
      path: node.absolute_path,
      isRoot: node.absolute_path === tree.get_nodes().absolute_path,
      open: (where) => acts.open[where](node),
      create: () => fs.create(node),
      rename: () => fs.rename(node),
      remove: () => fs.remove(node),
    };
  },
};
