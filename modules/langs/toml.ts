import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "TOML",
  filetypes: ["toml"],
  parsers: ["toml"],
  lsp: {
    taplo: { cmd: ["taplo", "lsp", "stdio"], roots: [".taplo.toml", "taplo.toml"], formatter: "taplo" },
  },
});
