// A warning that must be seen even if the editor is just quitting, as after :wq.
import { listen } from "./events";
import { read, remove, tryWrite } from "./fs";
import { notice } from "./notice";
import * as paths from "./paths";

/** In milliseconds. A notice that was up for less than this when the editor quit has not been read. */
const GLANCE = 1000;

let unread: string[] = [];

function carryOver(): void {
  if (unread.length === 0) return;
  const text = table.concat(unread, "\n");
  const lines = `${string.gsub(text, "[^\n]+", "Floe: %0")[0]}\n`;
  if (vim.api.nvim_list_uis().length === 0) return void io.stderr.write(lines);
  // On the terminal's main screen, which is about to come back. A GUI has none, so the next start says it too.
  vim.api.nvim_ui_send(`\x1b[?1049l${string.gsub(lines, "\n", "\r\n")[0]}\x1b[?1049h`);
  vim.cmd("redraw");
  tryWrite(paths.unreadNotices, text);
}

let watching = false;

export function noticeLasting(text: string): void {
  if (!watching) listen(undefined, "VimLeavePre", carryOver);
  watching = true;
  notice(text, "warn");
  const line = `${vim.fn.strtrans(paths.short(vim.api.nvim_buf_get_name(0)))} was ${text}`;
  unread.push(line);
  vim.defer_fn(() => (unread = unread.filter((each) => each !== line)), GLANCE);
}

/** Shows what the last editor could not. */
export function showUnread(): void {
  const [text = ""] = read(paths.unreadNotices, 1024 * 1024);
  remove(paths.unreadNotices);
  for (const line of vim.split(text, "\n", { trimempty: true })) notice(`when you last quit, ${line}`, "warn");
}
