// The corner window that shows notices and progress.
import { Dict, entries } from "./table";

export type Level = "info" | "warn" | "error";

const SHOWN_FOR = 8000;
const MOST = 4;
const GROUPS = { info: "NormalFloat", warn: "DiagnosticWarn", error: "DiagnosticError" };

const messages: { text: string; level: Level }[] = [];
const statuses: Dict<string> = {};
const marks = vim.api.nvim_create_namespace("floe.toast");
let window: number | undefined;

function draw(): void {
  if (window !== undefined && vim.api.nvim_win_is_valid(window)) vim.api.nvim_win_close(window, true);
  window = undefined;
  const rows = [...messages.slice(-MOST), ...entries(statuses).map(([, text]) => ({ text, level: "info" as Level }))];
  if (rows.length === 0) return;

  const buffer = vim.api.nvim_create_buf(false, true);
  (vim.bo[buffer] as vim.BufferOptions).bufhidden = "wipe";
  let width = 1;
  for (const [line, { text, level }] of ipairs(rows)) {
    vim.api.nvim_buf_set_lines(buffer, line - 1, -1, false, [text]);
    vim.api.nvim_buf_set_extmark(buffer, marks, line - 1, 0, { end_col: text.length, hl_group: GROUPS[level] });
    width = math.max(width, math.min(vim.api.nvim_strwidth(text), vim.o.columns - 4, 100));
  }
  window = vim.api.nvim_open_win(buffer, false, {
    relative: "editor",
    anchor: "SE",
    row: vim.o.lines - vim.o.cmdheight - 1,
    col: vim.o.columns,
    width,
    height: 1,
    style: "minimal",
    border: "rounded",
    focusable: false,
    noautocmd: true,
    zindex: 55,
  });
  vim.api.nvim_win_call(window, () =>
    vim.cmd("noautocmd setlocal wrap linebreak nobreakindent nodiff noscrollbind nocursorbind"),
  );
  const { all } = vim.api.nvim_win_text_height(window, {}) as { all: number };
  vim.api.nvim_win_set_height(window, math.min(all, math.max(1, math.floor(vim.o.lines / 3))));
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
  vim.api.nvim_echo([[text]], true, {});
  vim.cmd("redraw | echo ''");
  vim.o.more = more;
  vim.o.messagesopt = messagesopt;
}

export function show(text: string, level: Level): void {
  messages.push({ text: string.gsub(text, "%s*\n%s*", " ")[0], level });
  record(text);
  redraw();
  vim.defer_fn(() => {
    messages.shift();
    redraw();
  }, SHOWN_FOR);
}

export function status(id: string, text: string | undefined): void {
  statuses[id] = text;
  redraw();
}
