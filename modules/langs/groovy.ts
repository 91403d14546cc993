import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Groovy",
  filetypes: ["groovy"],
  parsers: ["groovy"],
  lsp: {
    "groovy-language-server": {
      server: "groovyls",
      cmd: ["groovy-language-server"],
      roots: ["Jenkinsfile"],
      formatter: "npm-groovy-lint",
      // Compiling a file runs its annotations.
      runs: true,
    },
  },
  linters: ["npm-groovy-lint"],
  tools: {
    "npm-groovy-lint": { runs: true },
  },
});
