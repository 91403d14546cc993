import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Twig",
  filetypes: ["twig"],
  parsers: ["twig"],
  lsp: {
    "twiggy-language-server": {
      server: "twiggy_language_server",
      cmd: ["twiggy-language-server", "--stdio"],
      roots: ["composer.json"],
      formatter: "twig-cs-fixer",
      // It asks the project's console for its templates and routes.
      runs: ["bin/console", "craft", "vendor"],
      yields: true,
    },
  },
  linters: ["twig-cs-fixer"],
  tools: { "twig-cs-fixer": { runs: [".twig-cs-fixer*.php"] } },
});
