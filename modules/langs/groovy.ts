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
    },
  },
  linters: ["npm-groovy-lint"],
});
