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
      runs: true,
      evidence: "Not shown: a way to check a file without compiling it, which runs its annotations.",
    },
  },
  linters: ["npm-groovy-lint"],
  tools: {
    "npm-groovy-lint": {
      asked_by: [".groovylintrc*"],
      runs: true,
      evidence: "Not shown: that it runs neither its config nor a file's annotations.",
    },
  },
});
