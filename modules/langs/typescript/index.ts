import { defineLanguage } from "../../../src/api";
import defer * as web from "./web_code";

const ESLINT = ["eslint.config.*", ".eslintrc*", "node_modules/eslint", { file: "package.json", has: "eslintConfig" }];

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
      runs: ["node_modules/typescript", ".yarn/sdks/typescript", ".vscode/pnpify/typescript"],
      safe: (program: string | undefined) => web.ownTypeScript(program),
    },
  },
  linters: ["eslint_d"],
  debuggers: ["js-debug-adapter"],
  tools: {
    prettier: { runs: () => web.prettier(), safe: ["--no-config"] },
    eslint_d: { runs: ESLINT },
    // For those who add these.
    eslint: { runs: ESLINT },
    oxlint: { runs: ["oxlint.config.*", { file: ".oxlintrc*", has: ["jsPlugins", "extends"] }] },
    prettierd: { runs: () => [...web.prettier(), "node_modules/prettier"] },
  },
});
