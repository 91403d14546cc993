import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "TypeScript and JavaScript",
  filetypes: ["typescript", "typescriptreact", "javascript", "javascriptreact"],
  parsers: ["typescript", "tsx", "javascript"],
  lsp: {
    "typescript-language-server": {
      server: "ts_ls",
      cmd: ["typescript-language-server", "--stdio"],
      roots: ["tsconfig.json", "jsconfig.json", "package.json"],
      formatter: "prettier",
    },
  },
  linters: ["eslint_d"],
  debuggers: ["js-debug-adapter"],
});
