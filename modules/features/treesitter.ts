import { defineModule, parserCommands, parsers } from "../../src/api";

export default defineModule({
  description: "Highlighting by parsers, each built when its language is first opened",
  plugins: {
    "nvim-treesitter": {
      1: "nvim-treesitter/nvim-treesitter",
      reads: [],
      evidence: "install.lua: it starts programs only to fetch and build the grammars of its own list.",
      branch: "main",
      cmd: ["TSInstall", "TSInstallFromGrammar", "TSUpdate", "TSUninstall", "TSLog"],
      opts: { ensure_installed: [] },
      opts_extend: ["ensure_installed"],
    },
  },
  actions: {
    commands: {
      plugins: "nvim-treesitter",
      action: () => parserCommands().replaceCommands(),
    },
  },
  autocmds: [
    // Ahead of the first ftplugin, which runs before any FileType row.
    { 1: ["BufReadPre", "BufNewFile", "FileType"], 3: () => parsers().guardFtplugins(), once: true },
    { 1: "FileType", 3: ({ buf }) => parsers().follow(buf) },
    { 1: "User", 2: ["FloePluginsAdded", "FloeInstalled"], 3: () => parsers().highlightAll() },
  ],
});
