import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "XML",
  filetypes: ["xml", "xsd", "xslt", "svg"],
  parsers: ["xml"],
  lsp: {
    lemminx: { cmd: ["lemminx"] },
  },
});
