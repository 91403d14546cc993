import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Julia",
  filetypes: ["julia"],
  parsers: ["julia"],
  lsp: {
    "julia-lsp": {
      server: "julials",
      cmd: ["julia", "--startup-file=no", "--history-file=no", "-e", "using LanguageServer; runserver()"],
      roots: ["Project.toml", "JuliaProject.toml"],
      // mason's package is a wrapper with other arguments; this runs the LanguageServer.jl of Julia's own.
      package: false,
      runs: ["**/Project.toml", "**/Manifest*.toml", "**/Julia*.toml", "**/.JuliaFormatter.toml"],
      evidence:
        "requests/init.jl: it watches these in every folder. Not shown: that it lists symbols without loading packages.",
    },
  },
  tasks: { run: ["julia"] },
});
