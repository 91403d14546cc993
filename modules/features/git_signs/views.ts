// The windows that gitsigns opens beside a file: its diff and its blame. The key that opens one closes it, and so does q.
import { inBuffer, isBig, listen, notice, use } from "../../../src/api";
import defer * as patches from "./patches";

interface Gitsigns {
  diffthis(this: void, base: string | undefined, options: object, done: (this: void) => void): void;
  blame(this: void, options: object, done: (this: void) => void): void;
}

const beside = (scheme: string): number[] =>
  vim.api
    .nvim_tabpage_list_wins(0)
    .filter((window) => vim.startswith(vim.api.nvim_buf_get_name(vim.api.nvim_win_get_buf(window)), `${scheme}://`));

/** The index's side of a diff can be edited, so it may ask. */
function close(scheme: string): void {
  for (const window of beside(scheme)) vim.api.nvim_win_call(window, () => vim.cmd("silent! confirm quit"));
}

/** The file keeps `q` only as long as those windows are there, and only in its window beside them. */
function closeWithQ(scheme: string, file: number): void {
  const opened = beside(scheme);
  if (opened.length === 0 || !vim.api.nvim_win_is_valid(file)) return;
  const all = [file, ...opened];
  function keys(): string {
    if (!all.includes(vim.api.nvim_get_current_win()) || vim.fn.reg_recording() !== "") return "q";
    vim.schedule(() => close(scheme));
    return "";
  }
  const buffers = all
    .map((window) => vim.api.nvim_win_get_buf(window))
    .filter(
      (buffer) => !vim.api.nvim_buf_get_keymap(buffer, "n").some((each) => (each as { lhs: string }).lhs === "q"),
    );
  for (const buffer of buffers)
    vim.keymap.set("n", "q", keys, inBuffer(buffer, { desc: "Close this view", expr: true, nowait: true }));
  const unmap = () => buffers.forEach((buffer) => pcall(vim.keymap.del, "n", "q", inBuffer(buffer)));
  listen(undefined, "WinClosed", unmap, { pattern: tostring(opened[0]), once: true });
}

/** gitsigns closes a blame when its file is hidden. If the file or its window goes otherwise, the blame throws at each event. */
export function closeWithFile(): void {
  if (!beside("gitsigns-blame").includes(vim.api.nvim_get_current_win())) return;
  patches.refuseUncommitted();
  const [view, window] = [vim.api.nvim_get_current_win(), vim.fn.win_getid(vim.fn.winnr("#"))];
  const [buffer, file] = [vim.api.nvim_win_get_buf(view), vim.api.nvim_win_get_buf(window)];
  const group = vim.api.nvim_create_augroup(`floe.blame.${view}`, {});
  function drop(): void {
    vim.api.nvim_del_augroup_by_id(group);
    if (!vim.api.nvim_buf_is_valid(buffer)) return;
    pcall(vim.api.nvim_clear_autocmds, { group: "GitsignsBlame", buffer });
    vim.schedule(() => pcall(vim.api.nvim_buf_delete, buffer, { force: true }));
  }
  // That one only moves a stripe of colour, and throws once git or an edit has outdated the blame.
  vim.schedule(() => pcall(vim.api.nvim_clear_autocmds, { group: "GitsignsBlame", event: "WinResized" }));
  listen(group, ["BufUnload", "BufReadPost"], drop, { buffer: file });
  listen(group, "WinClosed", drop, { pattern: [tostring(window), tostring(view)].join(",") });
}

function toggle(scheme: string, open: (gitsigns: Gitsigns, done: () => void) => void): void {
  if (beside(scheme).length > 0) return close(scheme);
  const [window, buffer] = [vim.api.nvim_get_current_win(), vim.api.nvim_get_current_buf()];
  // It may only just have been opened, or gitsigns loaded.
  const isSigned = () => vim.tbl_get(use<object>("gitsigns.cache"), "cache", buffer, "compare_text") !== undefined;
  if (vim.bo.buftype !== "" || isBig(buffer) || !vim.wait(500, isSigned, 10)[0]) {
    const reason = isBig(buffer) ? "it is too big" : "git does not track it, or takes it for binary";
    return notice(vim.bo.buftype === "" ? `this file has no signs, as when ${reason}` : "this window shows no file");
  }
  open(use<Gitsigns>("gitsigns"), () => vim.schedule(() => closeWithQ(scheme, window)));
}

export function diff(base?: string): void {
  if (vim.wo.diff && beside("gitsigns").length === 0) return notice("this window shows a diff already");
  toggle("gitsigns", ({ diffthis }, done) => diffthis(base, {}, done));
}

export const blame = (): void => toggle("gitsigns-blame", (gitsigns, done) => gitsigns.blame({}, done));
