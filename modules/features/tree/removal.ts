import { files, patch, use, windows } from "../../../src/api";

interface Removal {
  remove: (this: void, node: { absolute_path: string }) => boolean;
}

const isThere = (path: string): boolean => vim.uv.fs_lstat(path) !== undefined;
const list = (buffer: number, on: 0 | 1) => vim.cmd(`noautocmd call setbufvar(${buffer}, "&buflisted", ${on})`);

/** With a file, the tree deletes its buffer by force, if that is listed. So unsaved ones are not listed meanwhile. */
export function askAboutUnsaved(): void {
  const removal = () => use<Removal>("nvim-tree.actions.fs.remove-file");
  patch<Removal>("nvim-tree: remove", removal, "remove", (remove) => (node) => {
    const all = vim.fn.getbufinfo({ buflisted: 1, bufmodified: 1 }) as { bufnr: number; name: string }[];
    const unsaved = all.filter(({ name }) => files.isInside(node.absolute_path, name) && isThere(name));
    for (const { bufnr } of unsaved) list(bufnr, 0);
    const [ok, removed] = pcall(remove, node);
    for (const { bufnr } of unsaved) list(bufnr, 1);
    for (const { bufnr, name } of unsaved) if (!isThere(name)) windows.closeBuffer(bufnr);
    return ok ? removed : error(removed, 0);
  });
}
