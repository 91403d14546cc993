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
      // Any config may name a schema or a loader that is a module.
      runs: () => [
        ...web.COSMICONFIG,
        "graphql.config.*",
        ".graphqlrc*",
        ".graphqlconfig*",
        { file: "package.json", has: "graphql" },
      ],
    },
  },
});
