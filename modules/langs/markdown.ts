import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Markdown",
  filetypes: ["markdown"],
  parsers: ["markdown", "markdown_inline"],
  lsp: {
    marksman: { cmd: ["marksman", "server"], roots: [".marksman.toml"], formatter: "prettier" },
  },
  linters: ["markdownlint"],
});
