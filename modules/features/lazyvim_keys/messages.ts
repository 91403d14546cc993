// What LazyVim has noice for. Neovim keeps the messages, Floe's notices among them.
import { Bind, bind, copyText, dismissNotices, notice, showNotices, windows } from "../../../src/api";
import { group } from "./rows";

function show(title: string, lines: string[]): void {
  if (lines.length === 0) return notice("there is nothing to show");
  windows.float(lines, { title });
}

const outputOf = (command: string): string[] => vim.split(vim.fn.execute(command), "\n", { trimempty: true });

function history(): void {
  const lines = outputOf("messages");
  show("Messages", lines);
  if (lines.length > 0) vim.cmd("normal! G");
}

const pick = (): void =>
  vim.ui.select(
    outputOf("messages").reverse(),
    { prompt: "Messages" },
    (line) => line !== undefined && copyText(line, "it"),
  );

/** It leaves the command line as Escape does, which keeps the command in the history. */
function redirect(): string {
  if (vim.fn.getcmdtype() !== ":") return "<CR>";
  const command = vim.fn.getcmdline();
  vim.schedule(() => {
    const [ok, lines] = pcall(outputOf, command);
    if (!ok) notice(string.gsub(lines, "^.*E%d+: ", "")[0], "error");
    else if (lines.length > 0) show(command, lines);
  });
  return "<C-c>";
}

/** Scrolls the window of a hover or a signature, if one is open. */
const scroll = (key: string) => (): string | undefined => {
  const window = vim.b.lsp_floating_preview as number | undefined;
  if (window === undefined || !vim.api.nvim_win_is_valid(window)) return undefined;
  return `<Cmd>call win_execute(${window}, 'normal! 4' .. nr2char(${string.byte(vim.keycode(key))}))<CR>`;
};

interface Notifier {
  hide(this: void): void;
  show_history(this: void): void;
}

/** snacks has the notices where a spec has turned its notifier on. */
function notifier(): Notifier {
  const snacks = _G.package.loaded.snacks as
    { notifier: Notifier; config: { notifier?: { enabled?: boolean } } } | undefined;
  return snacks?.config.notifier?.enabled ? snacks.notifier : { hide: dismissNotices, show_history: showNotices };
}

export const binds = (): Bind[] => [
  group("<leader>sn", "messages"),
  ...["a", "h"].map((lhs) => bind(`<leader>sn${lhs}`, history, "All messages")),
  bind("<leader>n", () => notifier().show_history(), "History of notices"),
  ...["un", "snd"].map((lhs) => bind(`<leader>${lhs}`, () => notifier().hide(), "Dismiss the notices")),
  bind("<leader>snl", () => show("The last message", outputOf("1messages")), "The last message"),
  bind("<leader>snt", pick, "Pick a message to copy"),
  bind("<S-CR>", redirect, "Run it, with its output in a window", { mode: "c", expr: true }),
  bind("<C-f>", scroll("<C-e>"), "Scroll down, the hover first", { mode: ["n", "i", "s"], passthrough: true }),
  bind("<C-b>", scroll("<C-y>"), "Scroll up, the hover first", { mode: ["n", "i", "s"], passthrough: true }),
];
