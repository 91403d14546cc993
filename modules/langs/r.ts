import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "R",
  filetypes: ["r"],
  parsers: ["r"],
  lsp: {
    "r-languageserver": {
      server: "r_language_server",
      cmd: ["R", "--no-echo", "-e", "languageserver::run()"],
      roots: ["DESCRIPTION"],
      formatter: "air",
      // mason's package is a wrapper with another name; this runs the languageserver package of R's own.
      package: false,
      runs: [".Rprofile", ".Renviron", "**/.lintr*"],
    },
  },
  tasks: { run: ["Rscript"] },
});
