// The corner window that shows notices and progress.
import { Float, float } from "./float";
import { Dict, entries } from "./table";

export type Level = "info" | "warn" | "error";

const SHOWN_FOR = 8000;
const MOST = 4;
const GROUPS = { info: "NormalFloat", warn: "DiagnosticWarn", error: "DiagnosticError" };

const messages: { text: string; level: Level }[] = [];
const statuses: Dict<string> = {};
const marks = vim.api.nvim_create_namespace("floe.toast");
let shown: Float | undefined;

function draw(): void {
  shown?.close();
  const rows = [...messages.slice(-MOST), ...entries(statuses).map(([, text]) => ({ text, level: "info" as Level }))];
  if (rows.length === 0) return;
  const lines = rows.map(({ text }) => string.gsub(text, "%s*\n%s*", " ")[0]);
  shown = float(lines, { at: "corner" });
  for (const [line, { level }] of ipairs(rows))
    vim.api.nvim_buf_set_extmark(shown.buffer, marks, line - 1, 0, { end_row: line, hl_group: GROUPS[level] });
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
function redrawSoon(): void {
  if (!due) vim.schedule(() => ((due = false), redraw()));
  due = true;
}

export function show(text: string, level: Level, longest = math.huge): void {
  const cut = vim.fn.strchars(text) > longest;
  messages.push({ text: cut ? `${vim.fn.strcharpart(text, 0, longest)}... (see :messages)` : text, level });
  record(text);
  redrawSoon();
  vim.defer_fn(() => {
    messages.shift();
    redrawSoon();
  }, SHOWN_FOR);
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
