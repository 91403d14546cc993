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
      runs: true,
      evidence: "dist/src/core/node-host.js loads the JavaScript that any file imports.",
      replaceable: true,
    },
  },
});
