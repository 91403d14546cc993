// The two windows of a diff. A file's buffer outlives the review, so whatever is done to its window here is undone.
import { files, isBig, isPrivate, windows } from "../../../src/api";
import type { Origin } from "./git";
import type { Side } from "./sides";

export interface Pane {
  window: number;
  buffer: number;
  /** For a file that only the review has opened, its `changedtick` then. */
  opened?: number;
  /** Its code lenses are off meanwhile, as their rows would shift one side. */
  lenses?: boolean;
}

const LOOK = { winbar: "", foldcolumn: "0", signcolumn: "no", relativenumber: false, statuscolumn: "" };

export const within = (window: number, command: string): void =>
  void vim.api.nvim_win_call(window, () => vim.cmd(command));

export function setOptions(window: number, options: Record<string, unknown>): void {
  for (const [name, value] of pairs(options))
    vim.api.nvim_set_option_value(name, value, { win: window, scope: "local" });
}

/** Text as a window's bar shows it literally. */
export const literal = (text: string): string => string.gsub(vim.fn.strtrans(text), "%%", "%%%%")[0];

/** It gets no filetype, for which servers and linters would start. */
function colour(buffer: number, path: string): void {
  const [found, filetype] = pcall(() => vim.filetype.match({ filename: path, buf: buffer } as { filename: string }));
  if (!found || filetype === undefined || isBig(buffer)) return;
  const language = vim.treesitter.language.get_lang(filetype) ?? filetype;
  const parse = () =>
    vim.treesitter.query.get(language, "highlights") && (vim.treesitter.start(buffer, language), true);
  if (pcall(parse)[1] !== true) (vim.bo[buffer] as vim.BufferOptions).syntax = filetype;
}

/** For the statusline and the tabs. Where the name is taken, the buffer does without. */
export function name(buffer: number, text: string): void {
  pcall(() => vim.api.nvim_buf_set_name(buffer, `[${string.gsub(vim.fn.strtrans(text), "/", " ")[0]}]`));
}

export function textBuffer(side: Side, origin: Origin): number {
  const buffer = windows.scratch(side.lines ?? [side.note ?? "", ...(side.withheld ? ["Enter shows it."] : [])]);
  const variables = vim.b[buffer] as vim.Variables;
  variables.floe_origin = side.lines ? origin : { ...origin, commit: undefined };
  if (isPrivate(`${origin.root}/${origin.path}`)) variables.floe_private = true;
  if (side.lines) colour(buffer, origin.path);
  return buffer;
}

/** Neovim remembers a window's options with the buffer that leaves it, and gives them to the next to show that. */
export function undress({ window, buffer, lenses }: Pane): void {
  if (lenses && vim.api.nvim_buf_is_loaded(buffer)) vim.lsp.codelens.enable(true, { bufnr: buffer });
  if (!vim.api.nvim_win_is_valid(window) || !vim.api.nvim_buf_is_loaded(buffer)) return;
  vim.api.nvim_win_call(window, () => {
    const [shown, view] = [vim.api.nvim_get_current_buf(), vim.fn.winsaveview()];
    const enter = (other: number) => vim.cmd(`noautocmd silent! keepalt keepjumps hide buffer ${other}`);
    // The user has gone on to another buffer.
    const away = shown !== buffer && vim.bo.bufhidden === "";
    if (away) enter(buffer);
    vim.cmd("diffoff");
    for (const [name] of pairs(LOOK)) vim.cmd(`setlocal ${name}<`);
    if (!away) return;
    enter(shown);
    vim.fn.winrestview(view);
  });
}

/** A file that was only looked at is closed again, and one that was changed joins the user's. */
export function letGo({ buffer, opened }: Pane, keep = false): void {
  if (opened === undefined || !vim.api.nvim_buf_is_valid(buffer)) return;
  const options = vim.bo[buffer] as vim.BufferOptions;
  const touched = vim.api.nvim_buf_get_changedtick(buffer) !== opened;
  if (touched || keep || options.buflisted || vim.fn.win_findbuf(buffer).length > 0) options.buflisted = true;
  else pcall(() => vim.api.nvim_buf_delete(buffer, {}));
}

export function put(window: number, buffer: number): Pane {
  const fixed = vim.wo[window]?.winfixbuf;
  setOptions(window, { winfixbuf: false });
  within(window, `silent keepalt keepjumps hide buffer ${buffer}`);
  setOptions(window, { winfixbuf: fixed });
  return { window, buffer };
}

/** Raises if it cannot be opened. */
export function putFile(window: number, file: string): Pane {
  const known = vim.fn.bufexists(file) === 1;
  const short = vim.fn.fnamemodify(file, ":.");
  const buffer = vim.fn.bufadd(vim.startswith(short, "~") ? file : short);
  if (vim.api.nvim_buf_is_loaded(buffer) && files.exists(file)) vim.cmd(`silent! checktime ${buffer}`);
  // A swap file raises, even once the user has chosen to go on.
  const [, cause] = pcall(windows.askingAtOnce, () => put(window, buffer));
  if (vim.api.nvim_win_get_buf(window) !== buffer) error(tostring(cause), 0);
  return { window, buffer, opened: known ? undefined : vim.api.nvim_buf_get_changedtick(buffer) };
}

export function dress(pane: Pane, bar: string, compared: boolean): void {
  const [{ window }, filter] = [pane, { bufnr: pane.buffer }];
  pane.lenses ||=
    compared && _G.package.loaded["vim.lsp.codelens"] !== undefined && vim.lsp.codelens.is_enabled(filter);
  if (pane.lenses) vim.lsp.codelens.enable(false, filter);
  if (compared) within(window, "diffthis | setlocal foldlevel=0");
  setOptions(window, { ...LOOK, winbar: bar });
}
