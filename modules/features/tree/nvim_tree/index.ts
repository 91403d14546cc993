import { Module, plugin } from "../../../../src/api";
import { treeOf } from "../provider";
import defer * as guards from "./guards";
import defer * as view from "./view";

export const nvimTree = {
  provider: "nvim-tree",
  plugins: {
    "nvim-tree": plugin("nvim-tree/nvim-tree.lua", {
      cmd: ["NvimTreeToggle", "NvimTreeOpen", "NvimTreeFocus", "NvimTreeFindFile", "NvimTreeFindFileToggle"],
      opts: {
        view: { width: 32 },
        // netrw keeps :Explore and remote files. Floe opens the tree for a folder on the command line.
        hijack_netrw: false,
        hijack_directories: { enable: false },
        sync_root_with_cwd: true,
        // Its reports name two whole paths, and so would wait for Enter.
        notify: { threshold: vim.log.levels.WARN },
        update_focused_file: { enable: true },
        renderer: { root_folder_label: ":t" },
        filters: { custom: ["^\\.git$"] },
      },
      reads: [".gitignore"],
      evidence: "git/runner.lua, git/utils.lua: unasked it starts only git, by vim.uv.spawn, and so past Floe's guard.",
    }),
  },
  configs: { "nvim-tree": (_, opts) => view.setup(opts) },
  actions: {
    moves: { plugins: "nvim-tree", action: () => guards.followMoves() },
    unsaved: { plugins: "nvim-tree", action: () => guards.askAboutUnsaved() },
    windows: { plugins: "nvim-tree", action: () => view.keepInPlace() },
  },
  exports: treeOf(["nvim-tree"], () => view.view, {
    filetype: "NvimTree",
    panel: true,
    buffers: "[/\\]NvimTree_%d+$",
    backgrounds: ["NvimTreeNormal", "NvimTreeNormalNC", "NvimTreeEndOfBuffer", "NvimTreeWinSeparator"],
  }),
} satisfies Module;
