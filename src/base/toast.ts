// The corner window that shows notices and progress, and the history of the notices.
import { Float, float } from "./float";
import { Dict, entries } from "./table";

export type Level = "info" | "warn" | "error";

const SHOWN_FOR = 8000;
const MOST = 4;
const GROUPS = { info: "NormalFloat", warn: "DiagnosticWarn", error: "DiagnosticError" };

const REMEMBERED = 200;

let messages: { text: string; level: Level }[] = [];
const past: { text: string; level: Level; time: string }[] = [];
const statuses: Dict<string> = {};
const marks = vim.api.nvim_create_namespace("floe.toast");
let shown: Float | undefined;

function colour(buffer: number, rows: { level: Level }[]): void {
  for (const [line, { level }] of ipairs(rows))
    vim.api.nvim_buf_set_extmark(buffer, marks, line - 1, 0, { end_row: line, hl_group: GROUPS[level] });
}

function draw(): void {
  shown?.close();
  const rows = [...messages.slice(-MOST), ...entries(statuses).map(([, text]) => ({ text, level: "info" as Level }))];
  if (rows.length === 0) return;
  const lines = rows.map(({ text }) => string.gsub(text, "%s*\n%s*", " ")[0]);
  shown = float(lines, { at: "corner" });
  colour(shown.buffer, rows);
}

/** Windows cannot be opened or closed in the command-line window, so it tries again a little later. */
function redraw(): void {
  if (vim.fn.getcmdwintype() === "") pcall(draw);
  else vim.defer_fn(redraw, 500);
}

/** Adds to :messages. What is echoed for that is cleared at once, and never waits for Enter. */
function record(text: string): void {
  const { more, messagesopt } = vim.o;
  vim.o.more = false;
  vim.o.messagesopt = `wait:0,${string.match(messagesopt, "history:%d+")[0]}`;
  pcall(vim.api.nvim_echo, [[text]], true, {});
  // Drawing runs the code of statuslines, which may fail.
  pcall(vim.cmd, "redraw | echo ''");
  vim.o.more = more;
  vim.o.messagesopt = messagesopt;
}

let due = false;

/** A plugin may send hundreds at once. */
export function redrawSoon(): void {
  if (!due) vim.schedule(() => ((due = false), redraw()));
  due = true;
}

export function show(text: string, level: Level, longest = math.huge): void {
  showAgain(text, level, longest);
  record(text);
}

/** For what is in :messages already. */
export function showAgain(text: string, level: Level, longest: number): void {
  const cut = vim.fn.strchars(text) > longest;
  const message = { text: cut ? `${vim.fn.strcharpart(text, 0, longest)}... (see :messages)` : text, level };
  messages.push(message);
  if (past.push({ text, level, time: os.date("%H:%M:%S") }) > REMEMBERED) past.shift();
  redrawSoon();
  vim.defer_fn(() => {
    if (messages[0] === message) messages.shift();
    redrawSoon();
  }, SHOWN_FOR);
}

/** Takes the notices off the screen. They stay in the history. */
export function dismiss(): void {
  messages = [];
  redraw();
}

/** Shows the notices so far, whole, with the latest first. */
export function showHistory(): void {
  dismiss();
  const rows: { text: string; level: Level }[] = [];
  for (const index of $range(past.length - 1, 0, -1)) {
    const { text, level, time } = past[index] as (typeof past)[number];
    for (const [number, line] of ipairs(vim.split(text, "\r?\n", { trimempty: true })))
      rows.push({ text: `${string.format("%-15s", number === 1 ? `${time} ${level}` : "")}${line}`, level });
  }
  const lines = rows.length === 0 ? ["There has been no notice."] : rows.map(({ text }) => text);
  const { buffer, window, fill } = float([], { title: "Notices", footer: "q: close" });
  vim.api.nvim_win_call(window, () => vim.cmd("setlocal breakindent breakindentopt=column:15"));
  fill(lines);
  colour(buffer, rows);
}

/**
 * It is a progress message of Neovim's too, for statuslines and the terminal's bar. But the command line would show only
 * the last of them, over any other message, and would ask for Enter after a long one.
 */
export function status(id: string, text: string | undefined, percent?: number): void {
  if (text === undefined && statuses[id] === undefined) return;
  statuses[id] = text === undefined ? undefined : `Floe: ${text}`;
  const { messagesopt } = vim.o;
  vim.o.messagesopt = string.gsub(messagesopt, "progress:c", "progress:")[0];
  const message = { kind: "progress", id: `floe.${id}`, source: "floe", title: "Floe", percent };
  pcall(vim.api.nvim_echo, [[text ?? ""]], false, { ...message, status: text === undefined ? "success" : "running" });
  vim.o.messagesopt = messagesopt;
  redraw();
}
