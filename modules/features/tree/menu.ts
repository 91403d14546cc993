// What can be done with the entry under the cursor in the file tree.
import { contextMenu, copyText, load, MenuItem, notice, use } from "../../../src/api";

interface Node {
  absolute_path: string;
  name: string;
  nodes?: Node[];
}

type Act = (this: void, node: Node) => void;

interface Tree {
  tree: { get_node_under_cursor(this: void): Node | undefined; get_nodes(this: void): Node };
  node: { open: Record<"horizontal" | "vertical" | "tab", Act> };
  fs: Record<"create" | "rename" | "remove", Act>;
}

function vimgrep(folder: string): void {
  vim.ui.input({ prompt: "Grep: " }, (text) => {
    if (text === undefined || text === "") return;
    const search = `/\\V${vim.fn.escape(text, "\\/")}/j ${vim.fn.fnameescape(folder)}/**`;
    const [found] = pcall(() => vim.cmd(`silent vimgrep ${search}`));
    if (found) vim.cmd("botright copen");
    else notice(`no match for ${text}`);
  });
}

function search(folder: string): void {
  if (!load("telescope", "tree menu")) return vimgrep(folder);
  use<{ live_grep(this: void, options: object): void }>("telescope.builtin").live_grep({ cwd: folder });
}

export function open(): void {
  const api = use<Tree>("nvim-tree.api");
  const node = api.tree.get_node_under_cursor();
  if (!node) return;
  const path = node.absolute_path;
  const isFolder = vim.fn.isdirectory(path) === 1;
  const on = (key: string, label: string, act: Act): MenuItem => ({ key, label, action: () => act(node) });
  const { horizontal, vertical, tab } = api.node.open;
  const opening = [
    on("s", "Open in a split", horizontal),
    on("v", "Open in a vertical split", vertical),
    on("t", "Open in a new tab", tab),
  ];
  const changing = [on("r", "Rename", api.fs.rename), on("d", "Delete", api.fs.remove)];
  const isRoot = path === api.tree.get_nodes().absolute_path;
  contextMenu(
    [
      ...(isFolder ? [] : opening),
      on("g", "Search in this folder", () => search(isFolder ? path : vim.fs.dirname(path))),
      on("a", "New file or folder", api.fs.create),
      on("y", "Copy the path", () => copyText(path, "the path")),
      ...(isRoot ? [] : changing),
    ],
    vim.fs.basename(path),
  );
}
