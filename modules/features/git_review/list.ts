// The list of files, above the diff: there it takes none of its width, and notices do not cover it.
import { texts, windows } from "../../../src/api";
import type { Change } from "./changes";
import { literal, name, setOptions, within } from "./panes";

const COLOURS = {
  Added: "/^[A?]\\|\\%(  \\)\\@2<=+\\d\\+\\ze\\%( -\\d\\+\\)\\=$/",
  Removed: "/^[DU]\\| \\@1<=-\\d\\+$/",
  Changed: "/^[MRT]/",
};

function row({ status, path, old, now, added = 0, removed = 0 }: Change): string {
  const moved = status === "R" ? ` (was ${old?.path})` : "";
  const mode = old && now && old.mode !== now.mode ? `  ${old.mode} to ${now.mode}` : "";
  const counts = `${added > 0 ? ` +${added}` : ""}${removed > 0 ? ` -${removed}` : ""}`;
  return `${status} ${vim.fn.strtrans(path + moved)}${mode}${counts === "" ? "" : ` ${counts}`}`;
}

export function openList(root: string): number {
  const buffer = windows.scratch([]);
  name(buffer, "Review");
  (vim.b[buffer] as vim.Variables).floe_origin = { root, path: "" };
  (vim.bo[buffer] as vim.BufferOptions).filetype = "floe-review";
  const window = vim.api.nvim_open_win(buffer, false, { split: "above", win: -1, height: 2, style: "minimal" });
  setOptions(window, { cursorline: true, wrap: false, scrolloff: 1, winfixheight: true, winfixbuf: true });
  for (const [group, pattern] of pairs(COLOURS)) within(window, `syntax match ${group} ${pattern}`);
  return window;
}

export function fillList(window: number, changes: Change[]): void {
  const buffer = vim.api.nvim_win_get_buf(window);
  const options = vim.bo[buffer] as vim.BufferOptions;
  options.modifiable = true;
  vim.api.nvim_buf_set_lines(
    buffer,
    0,
    -1,
    false,
    changes.map((change) => row(change)),
  );
  options.modifiable = false;
}

/** With its bar, it takes a fifth of the screen at most. */
export const fitList = (window: number, files: number): void =>
  within(window, `resize ${math.max(2, math.min(files + 1, math.floor(vim.o.lines / 5)))}`);

export function markList(window: number, title: string, changes: Change[], index: number, hint: string): void {
  let [added, removed] = [0, 0];
  for (const change of changes) [added, removed] = [added + (change.added ?? 0), removed + (change.removed ?? 0)];
  const totals = `${index + 1}/${texts.count(changes.length, "file")} +${added} -${removed}`;
  setOptions(window, { winbar: `${totals}  %<${literal(title)}%=  %#Comment#${literal(hint)}` });
  vim.api.nvim_win_set_cursor(window, [index + 1, 0]);
}
