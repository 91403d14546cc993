import { files, patch, use, windows } from "../../../../src/api";
import { isThere, mendImporters } from "../promises";

interface Removal {
  remove: (this: void, node: { absolute_path: string }) => boolean;
}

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

interface Events {
  subscribe(
    this: void,
    event: string,
    handler: (this: void, move: { old_name: string; new_name: string }) => void,
  ): void;
}

interface Utils {
  rename_loaded_buffers: (this: void, from: string, to: string) => void;
}

export function followMoves(): void {
  const utils = () => use<Utils>("nvim-tree.utils");
  patch<Utils>("nvim-tree: rename_loaded_buffers", utils, "rename_loaded_buffers", () => (from, to) => {
    files.moveBuffers(from, to);
  });
  const { events } = use<{ events: Events }>("nvim-tree.api");
  let finish: (() => void) | undefined;
  events.subscribe("WillRenameNode", (move) => (finish = mendImporters(move.old_name, move.new_name)));
  events.subscribe("NodeRenamed", () => {
    finish?.();
    finish = undefined;
  });
}
