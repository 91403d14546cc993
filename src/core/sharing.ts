// What no assistant is given.
import { isBig } from "./big_files";
import { isPrivate } from "./private_files";

/** Why a file's text must not be sent, if it must not. */
export function fileWithheld(file: string): string | undefined {
  const name = vim.fs.basename(file);
  if (isPrivate(file)) return `${name} is private, so it is not sent (Ice.private_files)`;
  return (vim.uv.fs_stat(file)?.size ?? 0) > Ice.max_file_size
    ? `${name} is big, so it is not sent (Ice.max_file_size)`
    : undefined;
}

/** Why a buffer's text must not be sent, if it must not. It may have grown, or have been private under an earlier name. */
export function bufferWithheld(buffer: number): string | undefined {
  const file = vim.api.nvim_buf_get_name(buffer);
  const cause = fileWithheld(file);
  if (cause !== undefined || !vim.api.nvim_buf_is_loaded(buffer)) return cause;
  if (vim.b[buffer]?.floe_private === true) return "this buffer was private, so it is not sent (Ice.private_files)";
  const size = vim.api.nvim_buf_get_offset(buffer, vim.api.nvim_buf_line_count(buffer));
  return isBig(buffer) || size > Ice.max_file_size
    ? "this buffer is big, so it is not sent (Ice.max_file_size)"
    : undefined;
}
