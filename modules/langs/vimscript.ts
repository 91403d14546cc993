import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Vim script",
  filetypes: ["vim"],
  parsers: ["vim"],
  lsp: {
    "vim-language-server": { server: "vimls", cmd: ["vim-language-server", "--stdio"] },
  },
  linters: ["vint"],
  tools: {
    vint: { runs: [{ file: ".vintrc*", has: "python/" }] },
  },
});
