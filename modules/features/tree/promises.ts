// What every provider does about unsaved text, importers and previews.
import { files, isPrivate, notice, texts, windows } from "../../../src/api";

/** To be called just before a move. Returns what to call once it has succeeded, and the buffers have followed. */
export function mendImporters(from: string, to: string): () => void {
  const finish = files.prepareMove(from, to);
  return () => {
    const changed = finish();
    if (changed > 0) notice(`mended ${texts.count(changed, "file")}`);
  };
}

export const isThere = (path: string): boolean => vim.uv.fs_lstat(path) !== undefined;

/** Closes the buffers of a deleted file or folder, with the question about unsaved changes. */
export function closeDeleted(path: string): void {
  for (const { bufnr, name } of vim.fn.getbufinfo({ buflisted: 1 }) as { bufnr: number; name: string }[])
    if (files.isInside(path, name) && !isThere(name)) windows.closeBuffer(bufnr);
}

/** Why a file is not previewed, if it is not. */
export function withheld(path: string): string | undefined {
  const stat = vim.uv.fs_stat(path);
  if (!stat || stat.type === "directory") return undefined;
  if (isPrivate(path)) return "private";
  return stat.type !== "file" ? "no ordinary file" : stat.size > Ice.max_file_size ? "big" : undefined;
}
