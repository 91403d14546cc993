import { Module, ModuleAction, plugin } from "../../../../src/api";
import { treeOf } from "../provider";
import defer * as guards from "./guards";
import defer * as view from "./view";

export const oil = {
  description: "oil as the file tree: a folder is a buffer to edit",
  role: "tree",
  optional: true,
  serves: "oil.nvim",
  plugins: {
    "tree-oil": plugin("stevearc/oil.nvim", {
      cmd: "Oil",
      opts: {},
      reads: [],
      evidence:
        "git.lua: it runs git only if its options ask. ssh and aws need a name with `://`, which no file can have.",
    }),
  },
  configs: { "tree-oil": (_, opts) => view.setup(opts) },
  exports: treeOf(["tree-oil"], () => view.view, { filetype: "oil", buffers: "^oil://" }),
} satisfies Module;

export const oilGuards: ModuleAction = { plugins: "tree-oil", action: () => guards.install() };
