import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Markdown",
  filetypes: ["markdown"],
  parsers: ["markdown", "markdown_inline"],
  lsp: {
    marksman: {
      peers: "markdown_oxide",
      cmd: ["marksman", "server"],
      roots: [".marksman.toml"],
      formatter: "prettier",
      reads: [".marksman.toml", ".gitignore", ".hgignore", ".ignore"],
      evidence: "Marksman/Folder.fs reads these as data, and nothing in Marksman/ starts a program.",
    },
  },
  linters: ["markdownlint"],
  tools: {
    markdownlint: {
      asked_by: [".markdownlint.*", ".markdownlintrc"],
      reads: [
        ".markdownlint.json",
        ".markdownlint.jsonc",
        ".markdownlint.yaml",
        ".markdownlint.yml",
        ".markdownlintrc",
        ".markdownlintignore",
      ],
      evidence: "markdownlint.js parses these, and what they extend, as data; only --config and --rules load code.",
    },
  },
});
