// What can be done with the entry under the cursor in the file tree.
import { canPick, contextMenu, copyText, MenuItem, notice, pick, plan, Tree } from "../../../src/api";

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
  if (!canPick() || !pick("grep", { cwd: folder })) vimgrep(folder);
}

export function open(): void {
  // The user may have a second tree beside the holder.
  const trees = (plan().roles.tree?.providers ?? []).map(({ module }) => (module.exports ?? {}) as Tree);
  const chosen = trees.find(({ filetype }) => filetype === vim.bo.filetype)?.entry?.();
  if (!chosen) return;
  const { path, isRoot } = chosen;
  const isFolder = vim.fn.isdirectory(path) === 1;
  const on = (key: string, label: string, action: () => void): MenuItem => ({ key, label, action });
  const opening = [
    on("s", "Open in a split", () => chosen.open("horizontal")),
    on("v", "Open in a vertical split", () => chosen.open("vertical")),
    on("t", "Open in a new tab", () => chosen.open("tab")),
  ];
  const changing = [on("r", "Rename", chosen.rename), on("d", "Delete", chosen.remove)];
  contextMenu(
    [
      ...(isFolder ? [] : opening),
      on("g", "Search in this folder", () => search(isFolder ? path : vim.fs.dirname(path))),
      on("a", "New file or folder", chosen.create),
      on("y", "Copy the path", () => copyText(path, "the path")),
      ...(isRoot ? [] : changing),
    ],
    vim.fs.basename(path),
  );
}
