import { Dict, Module, ModuleAction, plugin } from "../../../../src/api";
import { offer } from "../common/offer";
import defer * as leftovers from "./leftovers";
import defer * as opening from "./open";
import defer * as setup from "./setup";

export const telescope: Module = {
  provider: "telescope",
  plugins: {
    telescope: plugin("nvim-telescope/telescope.nvim", {
      reads: [".gitignore", ".ignore", ".rgignore", ".fdignore"],
      evidence:
        "rg and fd take only patterns from these. previewers/: a file is shown as text, and the check by shell is off.",
      dependencies: [
        plugin("nvim-lua/plenary.nvim", {
          reads: [],
          evidence: "A library. filetype.lua loads its tables from 'runtimepath' only.",
        }),
      ],
      cmd: "Telescope",
      opts: {
        defaults: {
          sorting_strategy: "ascending",
          dynamic_preview_title: true,
          layout_config: { prompt_position: "top", horizontal: { preview_cutoff: 80, preview_width: 0.55 } },
        },
        pickers: {},
        extensions: {},
      },
    }),
  },
  configs: { telescope: (_, opts) => setup.setup(opts) },
  exports: offer("telescope", () => opening.backend),
};

export const telescopeActions: Dict<ModuleAction> = {
  leftovers: { plugins: "telescope", action: () => leftovers.leaveNothing() },
  previews: { plugins: "telescope", action: () => setup.guardPreviews() },
  symbols: { plugins: "telescope", action: () => setup.provideLocals() },
};
