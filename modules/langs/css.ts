import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "CSS, SCSS and Less",
  filetypes: ["css", "scss", "less"],
  parsers: ["css", "scss"],
  lsp: {
    "css-lsp": {
      server: "cssls",
      cmd: ["vscode-css-language-server", "--stdio"],
      roots: ["package.json"],
      formatter: "prettier",
      setup: { settings: { css: { validate: true }, scss: { validate: true }, less: { validate: true } } },
    },
  },
  linters: ["stylelint"],
});
