import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Nushell",
  filetypes: ["nu"],
  parsers: ["nu"],
  lsp: {
    nushell: { cmd: ["nu", "--lsp"], package: false },
  },
  tasks: { run: ["nu"] },
});
