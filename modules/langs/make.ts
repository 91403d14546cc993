import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Make and Autotools",
  filetypes: ["make", "automake", "config"],
  parsers: ["make"],
  lsp: {
    "autotools-language-server": {
      server: "autotools_ls",
      cmd: ["autotools-language-server"],
      roots: ["configure.ac", "Makefile"],
    },
  },
  linters: { make: ["checkmake"] },
});
