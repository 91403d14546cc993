import { bind, defineModule, plan, plugin, role, Surround, SurroundTask } from "../../../src/api";
import defer * as mini from "./mini";

const EVIDENCE = "lua/: it starts no program, and reads no file of a project.";

const key = (lhs: string, task: SurroundTask, name: string, mode = "n") =>
  bind(lhs, () => role("surround")?.keysFor(task) ?? "", name, {
    needs: "role:surround",
    mode,
    within: "text",
    expr: true,
  });

const PLUGS = { motion: "normal", line: "normal-cur", selection: "visual", delete: "delete", change: "change" };

const byMini: Surround = { keysFor: (task) => mini.keysFor(task) };

export default defineModule({
  description: "Add, change and delete surrounding pairs",
  role: "surround",
  provider: "nvim-surround",
  rivals: "vim-surround vim-sandwich surround.nvim",
  hosts: ["nvim", "vscode"],
  plugins: {
    surround: plugin("kylechui/nvim-surround", {
      lazy: true,
      // Floe sets the keys, so that they can be remapped. A spec of the user's gets the plugin's own too.
      init: () => plan().allPlugins.surround?.theirs || (vim.g.nvim_surround_no_mappings = true),
      opts: {},
      reads: [],
      evidence: EVIDENCE,
    }),
  },
  exports: { keysFor: (task) => `<Plug>(nvim-surround-${PLUGS[task]})` } satisfies Surround,
  modules: {
    mini: {
      description: "mini.surround for the surround keys",
      role: "surround",
      provider: "mini.surround",
      optional: true,
      serves: "mini.surround",
      hosts: ["nvim", "vscode"],
      plugins: {
        "surround-mini": plugin("nvim-mini/mini.surround", { lazy: true, opts: {}, reads: [], evidence: EVIDENCE }),
      },
      configs: { "surround-mini": (_, opts) => mini.setup(opts) },
      exports: byMini,
    },
    mini_nvim: {
      description: "The mini.surround in your own mini.nvim for the surround keys",
      role: "surround",
      provider: "mini.nvim",
      optional: true,
      serves: "mini.nvim:surround",
      hosts: ["nvim", "vscode"],
      exports: byMini,
    },
  },
  binds: [
    key("ys", "motion", "Surround a motion"),
    key("yss", "line", "Surround the line"),
    key("ds", "delete", "Delete a surrounding pair"),
    key("cs", "change", "Change a surrounding pair"),
    key("gs", "selection", "Surround the selection", "x"),
  ],
});
