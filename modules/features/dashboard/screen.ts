import { isInstalled, load, setupPlugin, symbol, use } from "../../../src/api";

export interface DashboardOptions {
  header: string[];
  /** Each button runs a command. One that `needs` a plugin is shown only if that is there. */
  buttons: { key: string; label: string; icon?: string; command: string; needs?: string }[];
}

/** Flags that give Neovim something to do, or to show. */
const BUSY = ["^%+", "^%-$", "^%-[cSqtrLsdRMmbeElop]"];

function button({ key, label, icon = "", command }: DashboardOptions["buttons"][number]): object {
  const run = (): void => vim.cmd(command);
  return {
    type: "button",
    val: vim.trim(`${Ice.icons ? symbol(icon) : ""}  ${label}`),
    on_press: run,
    opts: {
      position: "center",
      width: 32,
      shortcut: key,
      align_shortcut: "right",
      hl_shortcut: "Keyword",
      keymap: ["n", key, run, { nowait: true, desc: label }],
    },
  };
}

export function setup({ header, buttons }: DashboardOptions): void {
  const shown = buttons.filter(({ needs }) => needs === undefined || isInstalled(needs));
  const height = header.length + 2 + shown.length * 2;
  setupPlugin("alpha", {
    layout: [
      { type: "padding", val: () => math.max(0, math.floor((vim.o.lines - height) / 2) - 1) },
      { type: "text", val: header, opts: { position: "center", hl: "Function" } },
      { type: "padding", val: 2 },
      { type: "group", val: shown.map((row) => button(row)), opts: { spacing: 1 } },
    ],
    opts: { autostart: false },
  });
}

export function greet(): void {
  const busy = vim.v.argv.slice(1).some((word) => BUSY.some((pattern) => string.find(word, pattern)[0] !== undefined));
  const empty =
    vim.api.nvim_buf_get_name(0) === "" && vim.fn.line2byte(vim.fn.line("$") + 1) === -1 && !vim.bo.modified;
  if (busy || !empty || vim.api.nvim_list_uis().length === 0 || !load("dashboard", "start screen")) return;
  use<{ start(this: void, onStart: boolean): void }>("alpha").start(true);
}
