import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Ember and Handlebars",
  filetypes: ["handlebars", "javascript.glimmer", "typescript.glimmer"],
  parsers: ["glimmer", "glimmer_javascript", "glimmer_typescript"],
  lsp: {
    "ember-language-server": {
      server: "ember",
      cmd: ["ember-language-server", "--stdio"],
      roots: ["ember-cli-build.js"],
      filetypes: ["handlebars", "javascript.glimmer", "typescript.glimmer", "javascript", "typescript"],
      asked_by: ["ember-cli-build.*", { file: "package.json", has: "ember%-source" }],
      only_if_asked: true,
      runs: true,
      evidence: "lib/utils/addon-api.js loads the project's addons.",
      replaceable: true,
    },
  },
  formatters: { handlebars: ["prettier"] },
});
