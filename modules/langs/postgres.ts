import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "PostgreSQL, checked by its own parser",
  filetypes: ["sql"],
  lsp: {
    "postgres-language-server": {
      server: "postgres_lsp",
      cmd: ["postgres-language-server", "lsp-proxy"],
      roots: ["postgres-language-server.jsonc"],
      asked_by: ["postgres-language-server.jsonc"],
      only_if_asked: true,
      // It connects to the database that the project names.
      runs: [{ file: "postgres-language-server.jsonc", has: ["db", "extends"] }],
      yields: true,
    },
  },
});
