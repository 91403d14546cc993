import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "YAML",
  filetypes: ["yaml"],
  parsers: ["yaml"],
  lsp: {
    "yaml-language-server": { server: "yamlls", cmd: ["yaml-language-server", "--stdio"], formatter: "prettier" },
  },
  linters: ["yamllint"],
});
