import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "JSON",
  filetypes: ["json", "jsonc"],
  parsers: ["json"],
  lsp: {
    "json-lsp": { server: "jsonls", cmd: ["vscode-json-language-server", "--stdio"], formatter: "prettier" },
  },
});
