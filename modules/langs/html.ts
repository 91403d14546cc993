import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "HTML",
  filetypes: ["html"],
  parsers: ["html", "css", "javascript"],
  lsp: {
    "html-lsp": {
      server: "html",
      cmd: ["vscode-html-language-server", "--stdio"],
      roots: ["package.json"],
      formatter: "prettier",
    },
  },
  linters: ["htmlhint"],
});
