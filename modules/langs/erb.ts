import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "HTML in ERB templates",
  filetypes: ["eruby"],
  lsp: {
    "herb-language-server": {
      server: "herb_ls",
      cmd: ["herb-language-server", "--stdio"],
      roots: ["Gemfile"],
      runs: ["**/.herb", { file: ".herb.yml", has: "rewriter" }],
      yields: true,
    },
  },
});
