// A row for a place in a file, in which the match stays in sight however narrow the window is.
import type { Entry, Picker } from "./parts";

const widthOf = (text: string): number => vim.fn.strdisplaywidth(text);

function label({ filename = "", lnum }: Entry, room: number): string {
  const path = vim.fn.strtrans(vim.fn.fnamemodify(filename, ":~:."));
  const name = vim.fs.basename(path);
  const fitting = [path, `…/${vim.fs.basename(vim.fs.dirname(path))}/${name}`].find((form) => widthOf(form) <= room);
  const excess = vim.fn.strchars(name) - room;
  const shown = fitting ?? (excess > 0 ? `…${vim.fn.strcharpart(name, excess + 1)}` : name);
  return lnum === undefined ? shown : `${shown}:${lnum}`;
}

export function placeRow(entry: Entry, picker?: Picker): LuaMultiReturn<[string, object[]]> {
  const width =
    (picker && vim.api.nvim_win_is_valid(picker.results_win) ? vim.api.nvim_win_get_width(picker.results_win) : 80) - 2;
  const place = label(entry, math.max(12, math.floor(width * 0.35)));
  const room = width - widthOf(place) - 2;
  const { text = "", col = 1 } = entry;
  // Far more than can show, so that a minified line costs no more than another.
  const tail = string.sub(text, col, col + 4 * width);
  let head = string.gsub(string.sub(text, math.max(1, col - 4 * width), col - 1), "^%s+", "")[0];
  const kept = math.max(math.floor(room / 3), room - widthOf(tail));
  const excess = vim.fn.strchars(head) - kept;
  if (excess > 0) head = `…${vim.fn.strcharpart(head, excess + 1)}`;
  const line = string.gsub(vim.trim(head + tail), "%c", " ")[0];
  return $multi(`${place}  ${line}`, [[[0, place.length], "TelescopeResultsComment"]]);
}
