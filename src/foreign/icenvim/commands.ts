// IceNvim's commands, other than those that are one of Floe's verbs.
import { columns } from "../../base/columns";
import { notice } from "../../base/notice";
import { run } from "../../base/process";
import { Dict, entries } from "../../base/table";
import { spawn } from "../../base/job";
import { copyText } from "../../core/copying";
import { openPanel } from "../../ui/panel";

function view(command: string): void {
  const lines = vim.split(vim.trim(vim.fn.execute(command)), "\n", { plain: true });
  vim.cmd("enew | setlocal buftype=nofile bufhidden=hide noswapfile");
  vim.api.nvim_buf_set_lines(0, 0, -1, false, lines);
}

function countLines(): void {
  if (vim.fn.executable("tokei") === 0) return notice("tokei is not installed", "warn");
  spawn(() => openPanel("tokei", vim.split(run(["tokei"]).stdout, "\n", { trimempty: true })));
}

const COMMANDS: Dict<(this: void, args: string) => void> = {
  IceAbout: () => vim.cmd("help floe"),
  IceCheckIcons: () => openPanel("Ice.symbols", columns(entries(Ice.symbols))),
  IceCheckPlugins: () => vim.cmd("Floe doctor"),
  IceRepeat: (command) => {
    for (let turn = math.max(1, vim.v.count); turn > 0; turn--) vim.cmd(command);
  },
  IceTokei: countLines,
  IceView: (command) => view(command === "" ? "messages" : command),
  IceYank: (command) => copyText(vim.trim(vim.fn.execute(command)), "the output"),
  LspInfo: () => vim.cmd("checkhealth vim.lsp"),
};

export function perform(name: string, { args, range, line1, line2 }: vim.CommandArguments): void {
  // A count before a key that types `:IceRepeat` arrives as a range of that many lines.
  for (let turn = name === "IceRepeat" && range === 2 && vim.v.count === 0 ? line2 - line1 + 1 : 1; turn > 0; turn--)
    COMMANDS[name]?.(args);
}
