import { Module, ModuleAction, plugin } from "../../../../src/api";
import { offer } from "../common/offer";
import defer * as guards from "./guards";
import defer * as opening from "./open";

export const snacks: Module = {
  description: "The picker of snacks.nvim",
  role: "picker",
  optional: true,
  serves: "snacks.nvim:picker",
  plugins: {
    "picker-snacks": plugin("folke/snacks.nvim", {
      reads: [".gitignore", ".ignore", ".rgignore", ".fdignore"],
      evidence:
        "Only the parts that `opts` names are on. picker/source/proc.lua runs rg, fd and git with no shell. The git of previews is guarded, and images are off.",
      lazy: true,
      // The role's module serves `vim.ui.select`.
      opts: { picker: { ui_select: false } },
    }),
  },
  exports: offer("picker-snacks", () => opening.backend),
};

export const snacksGuards: ModuleAction = { plugins: "picker-snacks", action: () => guards.install() };
