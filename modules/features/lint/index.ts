import { autocmd, AutocmdRow, bind, defineModule, later, plan, plugin } from "../../../src/api";
import defer * as linting from "./linters";

const mayLint = (): boolean => plan().allModules.lint?.asked === true || next(plan().linters)[0] !== undefined;

const module = defineModule({
  description:
    "Diagnostics from the languages' linters, where the project has their config; once switched on, everywhere",
  steps_aside: true,
  settings: {
    /** The events after which a buffer is linted, besides being opened. */
    events: ["BufWritePost", "InsertLeave"],
  },
  plugins: {
    lint: plugin("mfussenegger/nvim-lint", {
      reads: [],
      evidence:
        "lint.lua starts linters, behind the gate. Definitions run only `go env`, `git rev-parse` and a version check.",
      lazy: true,
      opts: { linters_by_ft: {}, linters: {} },
    }),
  },
  configs: { lint: (_, opts) => linting.setup(opts) },
  actions: { guard: { plugins: "lint", action: () => linting.guard() } },
  binds: bind("<leader>ll", () => linting.lintNow(), "Lint", { needs: "lint", within: "file", yields: true }),
  autocmds: (): AutocmdRow[] => [
    autocmd(["FileType", ...module.settings.events], ({ buf }) => mayLint() && later("lint", () => linting.lint(buf))),
    autocmd("User", () => mayLint() && vim.api.nvim_list_bufs().forEach((buf) => linting.lint(buf)), {
      pattern: ["FloePluginsAdded", "FloeTrustChanged"],
    }),
  ],
});

export default module;
