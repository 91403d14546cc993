// Neovim's own commands, for when the picker's plugin cannot show a list.
import { notice, PickerList, PickerOptions } from "../../../../src/api";

const type = (keys: string): void => vim.api.nvim_feedkeys(keys, "in", false);

/** Opens `:find` over the whole project, or `:edit` in another folder. */
function find({ cwd = vim.fn.getcwd() }: PickerOptions): void {
  if (cwd !== vim.fn.getcwd()) return type(`:edit ${vim.fn.strtrans(vim.fn.fnameescape(cwd))}/`);
  if (!vim.opt.path.get().includes("**")) vim.opt.path.append("**");
  type(":find ");
}

function search(text: string, cwd?: string, ...flags: string[]): void {
  const before = vim.o.grepprg;
  const place = cwd === undefined ? " ." : "";
  // Neovim's default searches only the files that are named, and with ripgrep also the ignored ones.
  if (vim.startswith(before, "grep -HIn")) vim.o.grepprg = `grep -rHIn --exclude-dir=.git $*${place}`;
  else if (vim.startswith(before, "rg --vimgrep -uu")) vim.o.grepprg = `rg --vimgrep --smart-case $*${place}`;
  const args = [...flags, "-e", vim.fn.shellescape(text), ...(cwd === undefined ? [] : [vim.fn.shellescape(cwd)])];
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
}

function grep({ cwd, text }: PickerOptions): void {
  vim.ui.input({ prompt: "Grep: ", default: text }, (answer) => {
    if (answer !== undefined && answer !== "") search(answer, cwd);
  });
}

/** Keys to type, or a function. */
const STAND_INS: Partial<Record<PickerList, string | ((this: void, options: PickerOptions) => void)>> = {
  files: find,
  git_files: find,
  grep,
  word: ({ text = "", cwd }) => search(text, cwd, "-F"),
  buffers: ":buffer ",
  help: ":help ",
  recent: ":browse oldfiles\r",
  keys: ":map\r",
  diagnostics: () => vim.diagnostic.setqflist(),
  buffer_diagnostics: ":lua vim.diagnostic.setloclist()\r",
  symbols: () => vim.lsp.buf.document_symbol(),
  workspace_symbols: ":lua vim.lsp.buf.workspace_symbol()\r",
  marks: ":marks\r",
  command_history: "q:",
  search_history: "q/",
  commands: ":command\r",
  quickfix: ":copen\r",
  location_list: ":lopen\r",
  registers: ":registers\r",
  jumps: ":jumps\r",
  lines: "/",
  autocommands: ":autocmd ",
  highlights: ":highlight ",
  man_pages: ":Man ",
  options: ":options\r",
  colorschemes: ":colorscheme ",
};

export function standIn(list: PickerList, options: PickerOptions = {}): boolean {
  const action = STAND_INS[list];
  if (typeof action === "string") type(action);
  else if (action !== undefined) action(options);
  else notice(`the picker cannot show the list ${list}`);
  return true;
}
