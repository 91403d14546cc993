import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Ruby",
  filetypes: ["ruby", "eruby"],
  parsers: ["ruby", "embedded_template"],
  lsp: {
    "ruby-lsp": { server: "ruby_lsp", cmd: ["ruby-lsp"], roots: ["Gemfile"] },
  },
  formatters: { ruby: ["rubocop"] },
  linters: { ruby: ["rubocop"] },
});
