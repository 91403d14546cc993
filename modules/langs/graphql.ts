import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "GraphQL",
  filetypes: ["graphql"],
  parsers: ["graphql"],
  lsp: {
    "graphql-language-service-cli": {
      server: "graphql",
      cmd: ["graphql-lsp", "server", "-m", "stream"],
      roots: [".graphqlrc", ".graphqlrc.json", ".graphqlrc.yml", "graphql.config.js"],
      formatter: "prettier",
    },
  },
});
