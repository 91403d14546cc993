import { defineLanguage } from "../../src/api";

const HARMLESS = `engine files framework linter template_engine version formatter.enabled formatter.exclude
  formatter.include formatter.indentWidth formatter.maxLineLength`;

export default defineLanguage({
  description: "HTML in ERB templates",
  filetypes: ["eruby"],
  lsp: {
    "herb-language-server": {
      server: "herb_ls",
      cmd: ["herb-language-server", "--stdio"],
      roots: ["Gemfile"],
      runs: ["**/.herb", { file: "**/.herb.yml", harmless: HARMLESS }],
      evidence: "dist/herb-language-server.js imports the rules in .herb, and a rewriter may load Tailwind's config.",
      replaceable: true,
    },
  },
});
