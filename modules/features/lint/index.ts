import { autocmd, AutocmdRow, bind, defineModule, later, plugin } from "../../../src/api";
import defer * as linting from "./linters";

const module = defineModule({
  description: "Diagnostics from the linters of the languages that are on",
  optional: true,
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
  binds: bind("<leader>ll", () => linting.lintNow(), "Lint", { needs: "lint", within: "file" }),
  autocmds: (): AutocmdRow[] => [
    autocmd(["FileType", ...module.settings.events], ({ buf }) => later("lint", () => linting.lint(buf))),
    autocmd("User", () => vim.api.nvim_list_bufs().forEach((buf) => linting.lint(buf)), {
      pattern: ["FloePluginsAdded", "FloeTrustChanged"],
    }),
  ],
});

export default module;
