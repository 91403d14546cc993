import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Cucumber",
  filetypes: ["cucumber"],
  lsp: {
    "cucumber-language-server": {
      server: "cucumber_language_server",
      cmd: ["cucumber-language-server", "--stdio"],
      reads: [],
      evidence: "dist/cjs/src parses step definitions as text, and starts no program.",
      replaceable: true,
    },
  },
});
