// Tints each side of a conflict, in a buffer that has had one since it was read.
import { parse } from "./conflicts";

const GROUPS = {
  FloeConflictOurs: "DiffAdd",
  FloeConflictBase: "DiffDelete",
  FloeConflictTheirs: "DiffText",
  FloeConflictMarker: "Folded",
};

const namespace = vim.api.nvim_create_namespace("floe_conflicts");
const watched = new LuaSet<number>();

function paint(buffer: number): void {
  vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1);
  for (const { first, last, ours, base, theirs } of parse(vim.api.nvim_buf_get_lines(buffer, 0, -1, false))) {
    // Below the syntax, which keeps its colours.
    const tint = (group: keyof typeof GROUPS, line: number, count: number, priority = 20): unknown =>
      count > 0 &&
      vim.api.nvim_buf_set_extmark(buffer, namespace, line - 1, 0, {
        end_row: line - 1 + count,
        hl_group: group,
        hl_eol: true,
        priority,
      });
    const middle = last - theirs.length - 1;
    tint("FloeConflictOurs", first + 1, ours.length);
    tint("FloeConflictBase", middle - base.length, base.length);
    tint("FloeConflictTheirs", middle + 1, theirs.length);
    for (const line of vim.list.unique([first, first + ours.length + 1, middle, last]))
      tint("FloeConflictMarker", line, 1, 150);
  }
}

export function watch(buffer: number): void {
  for (const [name, link] of pairs(GROUPS)) vim.api.nvim_set_hl(0, name, { link, default: true });
  paint(buffer);
  if (watched.has(buffer)) return;
  watched.add(buffer);
  let due = false;
  function changed(): void {
    if (due) return;
    due = true;
    vim.schedule(() => {
      due = false;
      if (vim.api.nvim_buf_is_loaded(buffer)) paint(buffer);
    });
  }
  function detached(): void {
    watched.delete(buffer);
    changed();
  }
  vim.api.nvim_buf_attach(buffer, false, { on_lines: changed, on_reload: changed, on_detach: detached });
}
