import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Typst",
  filetypes: ["typst"],
  parsers: ["typst"],
  lsp: {
    tinymist: { cmd: ["tinymist"], roots: ["typst.toml"], formatter: "typstyle" },
  },
});
