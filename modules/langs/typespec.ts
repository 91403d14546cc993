import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "TypeSpec",
  filetypes: ["typespec"],
  parsers: ["typespec"],
  lsp: {
    "tsp-server": {
      server: "tsp_server",
      cmd: ["tsp-server", "--stdio"],
      roots: ["tspconfig.yaml"],
      // A file may import JavaScript.
      runs: true,
      yields: true,
    },
  },
});
