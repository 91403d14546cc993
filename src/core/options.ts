import { enableFiletypes } from "./filetypes";
import { colourFirstFrame } from "./first_frame";
import defer * as lateUi from "./late_ui";

export function setLeaders(): void {
  vim.g.mapleader = " ";
  vim.g.maplocalleader = ",";
}

/** What is known at once. Of any other terminal, Neovim asks whether it has 24-bit colour, and acts on the answer. */
function hasTrueColour(): boolean {
  const uis = vim.api.nvim_list_uis() as { rgb: boolean }[];
  if (uis.length === 0 && vim.v.argv.includes("--listen")) return (lateUi.followTerminals(), false);
  return uis.every(({ rgb }) => rgb) || vim.env.COLORTERM === "truecolor" || vim.env.COLORTERM === "24bit";
}

export function setOptions(): void {
  setLeaders();

  const { o } = vim;
  o.number = true;
  o.relativenumber = true;
  // Always there, so that the text does not move when the first sign arrives.
  o.signcolumn = "yes";
  o.cursorline = true;
  o.scrolloff = 4;
  o.sidescrolloff = 8;
  if (hasTrueColour()) o.termguicolors = true;
  o.splitright = true;
  o.splitbelow = true;
  o.winborder = "rounded";
  o.pumheight = 12;

  o.expandtab = true;
  o.shiftwidth = 4;
  o.softtabstop = -1;
  // Enter continues a comment.
  o.formatoptions = `${o.formatoptions}r`;
  o.ignorecase = true;
  o.smartcase = true;
  o.inccommand = "split";

  o.undofile = true;
  o.confirm = true;
  // Saving must not add a final newline that the file did not have.
  o.fixendofline = false;
  o.updatetime = 500;

  colourFirstFrame();

  enableFiletypes();
}
