import { defineLanguage, isSealed } from "../../src/api";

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
  },
});
