import { defineLanguage } from "../../src/api";
import defer * as web from "./typescript/web_code";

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
      runs: () => web.graphql(),
      evidence:
        "graphql-config's helpers/cosmiconfig.js loads configs that are code, and any may name a module as a schema.",
    },
  },
});
