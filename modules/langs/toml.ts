import { defineLanguage, isSealed } from "../../src/api";

const TOMBI = ["tombi.toml", ".tombi.toml", { file: "pyproject.toml", has: "%[tool%.tombi" }];

export default defineLanguage({
  description: "TOML, with the schemas of well-known files",
  // The server fetches its list of schemas as it starts.
  exports: {
    essentials: {
      taplo: () => (isSealed() ? { settings: { evenBetterToml: { schema: { enabled: false, catalogs: [] } } } } : {}),
    },
  },
  filetypes: ["toml"],
  parsers: ["toml"],
  lsp: {
    taplo: { cmd: ["taplo", "lsp", "stdio"], roots: [".taplo.toml", "taplo.toml"], formatter: "taplo" },
    tombi: {
      cmd: ["tombi", "lsp"],
      roots: ["tombi.toml", ".tombi.toml", "pyproject.toml"],
      arguments: () => (isSealed() ? ["--offline"] : []),
      asked_by: TOMBI,
      replaces: "taplo",
      yields: true,
    },
  },
  tools: { tombi: { asked_by: TOMBI, replaces: "taplo" } },
});
