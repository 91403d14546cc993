import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "PHP",
  filetypes: ["php"],
  parsers: ["php"],
  lsp: {
    intelephense: { cmd: ["intelephense", "--stdio"], roots: ["composer.json"], formatter: "php_cs_fixer" },
  },
  linters: ["phpcs"],
  tools: {
    php_cs_fixer: {
      bin: "php-cs-fixer",
      runs: [".php-cs-fixer*.php", ".php_cs", ".php_cs.dist"],
    },
    phpcs: { runs: ["phpcs.xml*", ".phpcs.xml*"], safe: ["--standard=PSR12"] },
    // For those who name these.
    phpstan: { runs: true },
    pint: { runs: ["pint.json"] },
  },
  tasks: { run: ["php"] },
});
