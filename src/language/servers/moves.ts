// Tells servers of a file or folder that moves, and applies what they say must change with it.
import { listen } from "../../base/events";
import { isDirectory, isInside, makeDirectory, onFile, rename, walk } from "../../base/fs";
import { notice } from "../../base/notice";
import { state } from "../../base/state";
import { Dict, entries } from "../../base/table";
import { count } from "../../base/text";
import { isPrivate } from "../../core/private_files";

/** In milliseconds: for a server to start, and to answer. It may have to read the whole project first. */
const [STARTING, ANSWERING] = [4000, 15000];

interface Filter {
  pattern: { glob: string; matches?: "file" | "folder" };
}

interface Edit {
  changes?: Dict<object[]>;
  documentChanges?: { textDocument?: { uri: string; version?: unknown } }[];
}

function listeners(operation: "willRename" | "didRename", path: string, folder: boolean): vim.lsp.Client[] {
  const fits = ({ pattern: { glob, matches } }: Filter): boolean =>
    matches !== (folder ? "file" : "folder") &&
    pcall(() => vim.glob.to_lpeg(glob).match(path) !== undefined)[1] === true;
  return vim.lsp.get_clients().filter(({ server_capabilities: can, root_dir: root }) => {
    const filters = vim.tbl_get(can, "workspace", "fileOperations", operation, "filters") as Filter[] | undefined;
    return (root === undefined || isInside(root, path)) && (filters ?? []).some((filter) => fits(filter));
  });
}

/** A server starts with its first buffer, and in the tree a file can move before any is open. */
function startServerFor(path: string): void {
  const served = state.plan.servers.filter(({ enabled }) => enabled).flatMap(({ filetypes = [] }) => filetypes);
  const files = isDirectory(path) ? walk(path, 2) : [path];
  const file = files.find((filename) => served.includes(vim.filetype.match({ filename }) ?? ""));
  if (file === undefined) return;
  const buffer = vim.fn.bufadd(file);
  if (vim.api.nvim_buf_is_loaded(buffer)) return;
  vim.fn.bufload(buffer);
  vim.wait(STARTING, () => vim.lsp.get_clients({ bufnr: buffer }).length > 0, 20);
}

/** Makes an edit that speaks of the files before the move speak of them after it. Returns the files that it changes. */
function redirect(edit: Edit, from: string, to: string): string[] {
  const files: string[] = [];
  function moved(uri: string): string {
    const old = vim.uri_to_fname(uri);
    const file = isInside(from, old) ? to + string.sub(old, from.length + 1) : old;
    files.push(file);
    return vim.uri_from_fname(file);
  }
  const changes: Dict<object[]> = {};
  for (const [uri, edits] of entries(edit.changes)) changes[moved(uri)] = edits;
  if (edit.changes) edit.changes = changes;
  for (const { textDocument: document } of edit.documentChanges ?? []) {
    if (document) [document.uri, document.version] = [moved(document.uri), vim.NIL];
  }
  return files;
}

/** Saves each changed file, unless it had unsaved changes already. Returns how many there were. */
function applyEdit(edit: Edit, encoding: string, files: string[]): number {
  const buffers = vim.list.unique(files.map((file) => vim.fn.bufadd(file)));
  const before = buffers.map((buffer) => ({
    buffer,
    listed: vim.bo[buffer]?.buflisted,
    dirty: vim.bo[buffer]?.modified,
  }));
  vim.lsp.util.apply_workspace_edit(edit, encoding);
  for (const { buffer, listed, dirty } of before) {
    if (!dirty) pcall(vim.api.nvim_buf_call, buffer, () => vim.cmd("silent update"));
    const options = vim.bo[buffer] as vim.BufferOptions;
    if (!listed && !options.modified) options.buflisted = false;
  }
  return buffers.length;
}

/**
 * Asks the servers, just before a move. Returns the function to call once it has succeeded, which changes the other
 * files and says how many.
 */
export function prepare(from: string, to: string): () => number {
  startServerFor(from);
  const folder = isDirectory(from);
  const parameters = { files: [{ oldUri: vim.uri_from_fname(from), newUri: vim.uri_from_fname(to) }] };
  const answers: { edit: Edit; encoding: string }[] = [];
  for (const client of listeners("willRename", from, folder)) {
    const answer = client.request_sync("workspace/willRenameFiles", parameters, ANSWERING, 0);
    if (!answer || answer.err !== undefined) notice(`${client.name} did not say what imports the file`, "warn");
    else if (typeof answer.result === "object")
      answers.push({ edit: answer.result as Edit, encoding: client.offset_encoding });
  }
  return () => {
    let changed = 0;
    const done: string[] = [];
    for (const { edit, encoding } of answers) {
      const files = redirect(edit, from, to);
      // A second server for the same language would make the same change again.
      if (files.some((file) => done.includes(file))) continue;
      vim.list_extend(done, files);
      changed += applyEdit(edit, encoding, files);
    }
    for (const client of listeners("didRename", from, folder)) client.notify("workspace/didRenameFiles", parameters);
    return changed;
  };
}

const bufferOf = (file: string): number | undefined =>
  vim.api.nvim_list_bufs().find((buffer) => vim.api.nvim_buf_get_name(buffer) === file);

/** Gives the current buffer another name, and writes nothing: `:saveas` would save its changes. */
function renameBuffer(from: string, to: string): void {
  const buffer = vim.api.nvim_get_current_buf();
  let clients: vim.lsp.Client[] = [];
  function leave(): void {
    clients = vim.lsp.get_clients({ bufnr: buffer });
    for (const { id } of clients) vim.lsp.buf_detach_client(buffer, id);
  }
  // After the other listeners, so that a client that one of them takes away stays away.
  listen(undefined, "BufFilePre", leave, { buffer, once: true });
  onFile("file", to, { keepalt: true, silent: true });
  if (vim.bo.buftype === "") {
    // Until a renamed buffer has been written once, `:write` takes its file for another's. This write does nothing.
    const instead = listen(undefined, "BufWriteCmd", () => undefined, { buffer });
    vim.cmd("silent! write!");
    vim.api.nvim_del_autocmd(instead);
  }
  const left = bufferOf(from);
  if (left !== undefined && left !== buffer) vim.api.nvim_buf_delete(left, {});
  const kind = vim.filetype.match({ filename: to });
  if (kind !== undefined && kind !== vim.filetype.match({ filename: from })) vim.bo.filetype = kind;
  else for (const { id } of clients) vim.lsp.buf_attach_client(buffer, id);
}

/** Has the buffers of a file or folder follow it, each with its unsaved changes and its undo history. */
export function moveBuffers(from: string, to: string): void {
  for (const buffer of vim.api.nvim_list_bufs()) {
    const old = vim.api.nvim_buf_is_loaded(buffer) ? vim.api.nvim_buf_get_name(buffer) : "";
    if (!isInside(from, old)) continue;
    const file = to + string.sub(old, from.length + 1);
    const other = bufferOf(file);
    if (other !== undefined && other !== buffer) {
      if (vim.bo[other]?.modified) {
        vim.api.nvim_buf_call(other, () => vim.cmd("silent keepalt 0file"));
        notice(`the unsaved text that was called ${vim.fs.basename(file)} is in buffer ${other}`, "warn");
      } else vim.api.nvim_buf_delete(other, {});
    }
    if (isPrivate(file)) vim.uv.fs_unlink(vim.fn.undofile(old));
    else vim.uv.fs_rename(vim.fn.undofile(old), vim.fn.undofile(file));
    vim.api.nvim_buf_call(buffer, () => renameBuffer(old, file));
  }
}

/** Moves a file with its buffer, and returns what to tell the user. Raises if it cannot. */
export function move(from: string, to: string): string {
  const shown = vim.fn.fnamemodify(to, ":~:.");
  if (vim.uv.fs_lstat(to)) error(`${shown} is there already`, 0);
  if (vim.uv.fs_lstat(from)?.type === "link") error("this file is a link; move it in the tree or a shell", 0);
  const other = bufferOf(to);
  if (other !== undefined && vim.bo[other]?.modified) error(`${shown} is an unsaved buffer already`, 0);
  const finish = prepare(from, to);
  makeDirectory(vim.fs.dirname(to));
  rename(from, to);
  moveBuffers(from, to);
  const changed = finish();
  return `moved to ${shown}${changed > 0 ? `, and mended ${count(changed, "file")}` : ""}`;
}
