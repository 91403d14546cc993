import { defineLanguage } from "../../src/api";

/** What makes RuboCop's YAML load or evaluate Ruby. */
const RUBY = ["require", "plugins", "inherit_", "<%%"];

export default defineLanguage({
  description: "Ruby",
  filetypes: ["ruby", "eruby"],
  parsers: ["ruby", "embedded_template"],
  lsp: {
    "ruby-lsp": {
      server: "ruby_lsp",
      cmd: ["ruby-lsp"],
      roots: ["Gemfile"],
      runs: ["Gemfile", "gems.rb", ".ruby-lsp", "**/ruby_lsp", "**/.rubocop*", ".standard.yml"],
    },
  },
  formatters: { ruby: ["rubocop"] },
  linters: { ruby: ["rubocop"] },
  tools: {
    standardrb: {
      asked_by: [".standard.yml", { file: "Gemfile", has: "gem%s+[\"']standard" }],
      replaces: "rubocop",
      runs: [".standard.yml"],
    },
    rubocop: {
      asked_by: [".rubocop.yml"],
      runs: [
        { file: ".rubocop*.yml", has: RUBY },
        { file: ".config/.rubocop.yml", has: RUBY },
        { file: ".config/rubocop/config.yml", has: RUBY },
        { file: ".rubocop", waits: true },
      ],
      safe: ["--force-default-config"],
    },
    // For those who add these.
    solargraph: { runs: ["Gemfile", ".solargraph.yml", ".rubocop*"] },
  },
  tasks: { run: ["ruby"] },
});
