import { autocmd, defineModule, parsers, plugin } from "../../src/api";

export default defineModule({
  description: "Highlighting by parsers, each built when its language is first opened",
  plugins: {
    "nvim-treesitter": plugin("nvim-treesitter/nvim-treesitter", {
      reads: [],
      evidence: "install.lua: it starts programs only to fetch and build the grammars of its own list.",
      branch: "main",
      cmd: ["TSInstall", "TSInstallFromGrammar", "TSUpdate", "TSUninstall", "TSLog"],
      opts: { ensure_installed: [] },
      opts_extend: ["ensure_installed"],
    }),
  },
  actions: {
    commands: {
      plugins: "nvim-treesitter",
      // Those of the `master` branch work on other files.
      action: () => vim.fn.exists(":TSInstallInfo") !== 2 && parsers.replaceCommands(),
    },
  },
  autocmds: [
    // Ahead of the first ftplugin, which runs before any FileType row.
    autocmd(["BufReadPre", "BufNewFile", "FileType"], () => parsers.guardFtplugins(), { once: true }),
    autocmd("FileType", ({ buf }) => parsers.follow(buf)),
    autocmd("User", () => parsers.highlightAll(), { pattern: ["FloePluginsAdded", "FloeInstalled"] }),
  ],
});
