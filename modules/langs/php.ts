import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "PHP",
  filetypes: ["php"],
  parsers: ["php"],
  lsp: {
    intelephense: { cmd: ["intelephense", "--stdio"], roots: ["composer.json"], formatter: "php_cs_fixer" },
  },
  linters: ["phpcs"],
  tools: { php_cs_fixer: { bin: "php-cs-fixer" } },
});
