// What is settled before any provider is asked for a list.
import { files, notice, PickerList, PickerOptions, project } from "../../../../src/api";
import type { Backend, Source } from "./backend";
import { standIn } from "./stock";
import { sourceOfSymbols } from "./symbols";

export function canShow(backend: Backend): boolean {
  return vim.api.nvim_list_uis().length > 0 && vim.fn.getcmdwintype() === "" && backend.load();
}

/** The first line of the selection, which ends with this, or else the word under the cursor. */
function word(): string {
  const type = vim.fn.mode();
  if (!["v", "V", "\x16"].includes(type)) return vim.fn.expand("<cword>") as string;
  const [line = ""] = vim.fn.getregion(vim.fn.getpos("v"), vim.fn.getpos("."), { type });
  vim.cmd("normal! \x1b");
  return vim.trim(line);
}

/** Completes the options. Returns why the list cannot be shown, if it cannot. */
function complete(list: PickerList, options: PickerOptions): string | undefined {
  if (options.cwd !== undefined) {
    options.cwd = vim.fs.normalize(vim.fn.fnamemodify(options.cwd, ":p"), { expand_env: false });
    if (!files.isDirectory(options.cwd)) return `${vim.fn.strtrans(options.cwd)} is no folder`;
  }
  if (list === "word" && (options.text ??= word()) === "") return "there is no word under the cursor";
  if (!vim.startswith(list, "git_")) return undefined;
  const file = list === "git_file_history" ? vim.api.nvim_buf_get_name(0) : undefined;
  if (file !== undefined && vim.fn.filereadable(file) === 0) return "this buffer is no file on the disk";
  options.cwd = project.repository(file ?? options.cwd);
  return options.cwd === undefined ? "this folder is in no git repository" : undefined;
}

export function open(backend: Backend, list: PickerList, given: PickerOptions = {}): boolean {
  const options = { ...given };
  const refusal = complete(list, options);
  if (refusal !== undefined) return (notice(refusal), true);
  if (!backend.load()) return standIn(list, options);
  const source: Source | undefined = list === "symbols" || list === "workspace_symbols" ? sourceOfSymbols(list) : list;
  return source === undefined || backend.open(source, options) || standIn(list, options);
}
