// Neovim's own :find and :grep, for when telescope is not installed.
import { notice } from "../../../src/api";

/** Opens `:find` over the whole project. */
export function find(): void {
  if (!vim.opt.path.get().includes("**")) vim.opt.path.append("**");
  vim.api.nvim_feedkeys(":find ", "in", false);
}

export function grep(): void {
  vim.ui.input({ prompt: "Grep: " }, (text) => {
    if (text === undefined || text === "") return;
    const before = vim.o.grepprg;
    // Neovim's default searches only the files that are named, and with ripgrep also the ignored ones.
    if (vim.startswith(before, "grep -HIn")) vim.o.grepprg = "grep -rHIn --exclude-dir=.git $* .";
    else if (vim.startswith(before, "rg --vimgrep -uu")) vim.o.grepprg = "rg --vimgrep --smart-case $* .";
    const args = ["-e", vim.fn.shellescape(text)];
    const [ok, message] = pcall(vim.cmd, {
      cmd: "grep",
      args,
      bang: true,
      mods: { silent: true },
      magic: { file: false, bar: false },
    });
    vim.o.grepprg = before;
    if (!ok) notice(message, "error");
    else if ((vim.fn.getqflist() as unknown[]).length === 0) notice(`no match for ${text}`);
    else vim.cmd("copen");
  });
}
