// The start screen before alpha is there. Like Neovim's intro, it lies over the empty buffer until that is used.
import { inBuffer, listen } from "../../../src/api";
import { DashboardOptions, heightOf, Section, sections, status, WIDTH } from "./contents";

type Line = [text: string, group: string][];

const marks = vim.api.nvim_create_namespace("floe.dashboard");

function linesOf(options: DashboardOptions, all: Section[], window: number, ended: boolean): Line[] {
  const [{ width, height, textoff }] = vim.fn.getwininfo(window) as [Record<string, number>];
  const margin = (size: number): string => string.rep(" ", math.floor(((width ?? 0) - size) / 2) - (textoff ?? 0));
  const centred = (text: string, look: string): Line => [[margin(vim.api.nvim_strwidth(text)) + text, look]];
  const lines: Line[] = [];
  for (let row = 2; row < ((height ?? 0) - heightOf(options, all)) / 2; row++) lines.push([]);
  for (const text of options.header) lines.push(centred(text, "Function"));
  for (const { title, choices } of all) {
    lines.push([]);
    if (title !== undefined) lines.push([[margin(WIDTH) + title, "Comment"]]);
    for (const { key, label } of choices) {
      const gap = string.rep(" ", WIDTH - vim.api.nvim_strwidth(label + key));
      lines.push([
        [margin(WIDTH) + label + gap, "Normal"],
        [key, "Keyword"],
      ]);
    }
  }
  lines.push([], centred(status(ended), "Comment"));
  return lines;
}

/** As alpha has its window, so that nothing moves when it takes over. Returns the function that undoes it. */
function bareWindow(): () => void {
  const window = vim.api.nvim_get_current_win();
  vim.cmd("setlocal nonumber norelativenumber nocursorline signcolumn=no");
  const undo = (): void => vim.cmd("setlocal number< relativenumber< cursorline< signcolumn<");
  return () => vim.api.nvim_win_is_valid(window) && vim.api.nvim_win_call(window, undo);
}

/** Returns a function that takes it away if the user is still looking at it, and says whether it did. */
export function show(options: DashboardOptions, briefly: boolean): () => boolean {
  const restore = briefly ? bareWindow() : undefined;
  const [buffer, group] = [vim.api.nvim_get_current_buf(), vim.api.nvim_create_augroup("floe.dashboard", {})];
  let [ended, shown, keys] = [false, true, [] as string[]];

  function clear(): void {
    vim.api.nvim_buf_clear_namespace(buffer, marks, 0, -1);
    for (const key of keys) pcall(vim.keymap.del, "n", key, inBuffer(buffer));
    keys = [];
  }
  function close(): void {
    if (!shown) return;
    shown = false;
    vim.api.nvim_del_augroup_by_id(group);
    restore?.();
    if (vim.api.nvim_buf_is_valid(buffer)) clear();
  }
  function draw(): void {
    clear();
    const all = sections(options);
    // In the empty buffer, `i` does as its button says.
    for (const { key, label, run } of all.flatMap(({ choices }) => choices).filter((each) => each.key !== "i")) {
      vim.keymap.set("n", key, run, inBuffer(buffer, { nowait: true, desc: label }));
      keys.push(key);
    }
    const lines = linesOf(options, all, vim.fn.bufwinid(buffer), ended);
    vim.api.nvim_buf_set_extmark(buffer, marks, 0, 0, { virt_lines: lines });
  }

  const redraw = (): unknown => vim.fn.bufwinid(buffer) !== -1 && draw();
  listen(group, "User", ({ match }) => ((ended ||= match === "FloeInstalled"), redraw()), {
    pattern: ["FloePluginsAdded", "FloeInstalled"],
  });
  listen(group, ["VimResized", "WinResized"], redraw);
  listen(group, ["InsertEnter", "BufWinLeave", "BufUnload", "BufFilePre", "FileType", "TermOpen"], close, { buffer });
  vim.api.nvim_buf_attach(buffer, false, { on_lines: () => (vim.schedule(close), true) });
  vim.o.shortmess += "I";
  draw();
  return () => {
    const watched = shown && vim.api.nvim_get_current_buf() === buffer && !vim.bo.modified && vim.fn.mode(true) === "n";
    if (watched) close();
    return watched;
  };
}
