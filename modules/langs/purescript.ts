import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "PureScript",
  filetypes: ["purescript"],
  parsers: ["purescript"],
  lsp: {
    "purescript-language-server": {
      server: "purescriptls",
      cmd: ["purescript-language-server", "--stdio"],
      roots: ["spago.yaml", "spago.dhall"],
      runs: true,
      evidence: "server.js builds the project with spago.",
      replaceable: true,
    },
  },
});
