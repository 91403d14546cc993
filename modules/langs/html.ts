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
      reads: [],
      evidence: "node/htmlServerMain.js and the files beside it load no module of a project, and start no program.",
    },
  },
  linters: ["htmlhint"],
  tools: {
    htmlhint: {
      asked_by: [".htmlhintrc"],
      reads: [".htmlhintrc"],
      evidence: "dist/cli/htmlhint.js reads it as JSON; only --rulesdir loads code.",
    },
  },
});
