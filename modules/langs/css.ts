import { defineLanguage } from "../../src/api";
import defer * as web from "./typescript/web_code";

export default defineLanguage({
  description: "CSS, SCSS and Less",
  filetypes: ["css", "scss", "less"],
  parsers: ["css", "scss"],
  lsp: {
    "css-lsp": {
      server: "cssls",
      cmd: ["vscode-css-language-server", "--stdio"],
      roots: ["package.json"],
      formatter: "prettier",
      setup: { settings: { css: { validate: true }, scss: { validate: true }, less: { validate: true } } },
    },
  },
  linters: ["stylelint"],
  tools: {
    stylelint: {
      asked_by: [
        ".stylelintrc*",
        "stylelint.config.*",
        ".config/stylelintrc.json",
        { file: "package.json", has: '"stylelint"%s*:%s*{' },
      ],
      only_if_asked: true,
      runs: () => {
        const has = ["plugins", "extends", "customSyntax", "processors", "formatter", "%$import"];
        return [
          ...web.COSMICONFIG,
          "stylelint.config.*",
          ".stylelintrc.*js",
          ".stylelintrc.*ts",
          ".config/stylelintrc*",
          { file: ".stylelintrc*", has },
          { file: "package.json", has: "stylelint" },
        ];
      },
    },
  },
});
