import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Elm",
  filetypes: ["elm"],
  parsers: ["elm"],
  lsp: {
    "elm-language-server": {
      server: "elmls",
      cmd: ["elm-language-server"],
      roots: ["elm.json"],
      formatter: "elm_format",
      runs: ["**/node_modules"],
    },
  },
  tools: { elm_format: { bin: "elm-format" } },
});
