import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Emmet abbreviations in markup and style sheets",
  filetypes: [
    "astro",
    "css",
    "eruby",
    "html",
    "htmldjango",
    "javascriptreact",
    "less",
    "sass",
    "scss",
    "svelte",
    "typescriptreact",
    "vue",
  ],
  lsp: {
    "emmet-ls": {
      peers: "emmet_language_server",
      server: "emmet_ls",
      cmd: ["emmet-ls", "--stdio"],
      reads: [],
      evidence: "out/server.js opens no file, and starts no program.",
    },
  },
});
