import { Module, ModuleAction, plugin } from "../../../../src/api";
import { treeOf } from "../provider";
import defer * as guards from "./guards";
import defer * as view from "./view";

export const neoTree = {
  description: "neo-tree as the file tree",
  role: "tree",
  optional: true,
  serves: "neo-tree.nvim",
  plugins: {
    "tree-neo-tree": plugin("nvim-neo-tree/neo-tree.nvim", {
      cmd: "Neotree",
      dependencies: [
        "nvim-lua/plenary.nvim",
        plugin("MunifTanjim/nui.nvim", {
          reads: [],
          evidence: "lua/: it starts no program, and reads no file of a project.",
        }),
      ],
      opts: {},
      reads: [".gitignore", ".ignore", ".neotreeignore"],
      evidence:
        "git/: unasked it starts only git. Its jobs pass Floe's guard; status and ls-files by system() wait where a repository names a program.",
    }),
  },
  configs: { "tree-neo-tree": (_, opts) => view.setup(opts) },
  exports: treeOf(["tree-neo-tree"], () => view.view, {
    filetype: "neo-tree",
    panel: true,
    buffers: "[/\\]neo%-tree %S+ %[%d+%]$",
    backgrounds: ["NeoTreeNormal", "NeoTreeNormalNC", "NeoTreeEndOfBuffer", "NeoTreeWinSeparator"],
  }),
} satisfies Module;

export const neoTreeGuards: ModuleAction = {
  plugins: "tree-neo-tree",
  action: () => (guards.install(), view.keepInPlace()),
};
