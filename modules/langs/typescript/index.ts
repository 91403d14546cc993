import { defineLanguage, formatting } from "../../../src/api";
import defer * as configs from "./configs";
import defer * as tasks from "./tasks";
import defer * as web from "./web_code";

const SCRIPTS = ["typescript", "typescriptreact", "javascript", "javascriptreact"];
const ESLINT_CONFIG = ["eslint.config.*", ".eslintrc*", { file: "package.json", has: "eslintConfig" }];
const ESLINT = [...ESLINT_CONFIG, "node_modules/eslint"];
const OXLINT = ["oxlint.config.*", { file: ".oxlintrc*", has: ["jsPlugins", "extends"] }];
const BIOME = ["biome.json*", ".biome.json*"];
const DENO = ["deno.json*", "deno.lock"];

export default defineLanguage({
  description: "TypeScript and JavaScript, for Node and Deno",
  filetypes: SCRIPTS,
  parsers: ["typescript", "tsx", "javascript"],
  lsp: {
    "typescript-language-server": {
      server: "ts_ls",
      cmd: ["typescript-language-server", "--stdio"],
      roots: ["tsconfig.json", "jsconfig.json", "package.json"],
      formatter: "prettier",
      // A Node package inside a Deno project.
      asked_by: () => ["*-lock.*", "yarn.lock", "bun.lock*"].map((file) => ({ file, unless: "deno.*" })),
      runs: ["node_modules/typescript", ".yarn/sdks/typescript", ".vscode/pnpify/typescript"],
      safe: (program: string | undefined) => web.ownTypeScript(program),
    },
    deno: {
      server: "denols",
      cmd: ["deno", "lsp"],
      roots: ["deno.json", "deno.jsonc", "deno.lock"],
      asked_by: DENO,
      replaces: "typescript-language-server",
      runs: [{ file: "**/deno.json*", has: "plugins" }],
      yields: true,
    },
    "eslint-lsp": {
      server: "eslint",
      cmd: ["vscode-eslint-language-server", "--stdio"],
      roots: ["package.json"],
      filetypes: [...SCRIPTS, "vue", "svelte", "astro"],
      asked_by: ESLINT_CONFIG,
      only_if_asked: true,
      runs: ESLINT,
      yields: true,
    },
    oxlint: {
      cmd: ["oxlint", "--lsp"],
      asked_by: [".oxlintrc*", "oxlint.config.*"],
      only_if_asked: true,
      runs: () => [...OXLINT.map((rule) => web.anywhere(rule)), "**/node_modules/*tsgolint*"],
      yields: true,
    },
    biome: {
      cmd: ["biome", "lsp-proxy"],
      roots: ["biome.json", "biome.jsonc"],
      asked_by: BIOME,
      only_if_asked: true,
      yields: true,
    },
  },
  linters: ["eslint_d"],
  debuggers: ["js-debug-adapter"],
  tools: {
    prettier: {
      asked_by: [".prettierrc*", "prettier.config.*", { file: "package.json", has: '"prettier"%s*:%s*{' }],
      runs: () => web.prettier(),
      safe: ["--no-config"],
    },
    biome: { asked_by: BIOME, replaces: "prettier", filetypes: [...SCRIPTS, "json", "jsonc", "css", "graphql"] },
    deno_fmt: {
      bin: "deno",
      asked_by: DENO,
      replaces: "prettier",
      filetypes: [...SCRIPTS, "json", "jsonc", "markdown", "css", "html", "yaml"],
    },
    eslint_d: { asked_by: ESLINT_CONFIG, only_if_asked: true, served_by: "eslint-lsp", runs: ESLINT },
    // For those who add these.
    eslint: { asked_by: ESLINT_CONFIG, only_if_asked: true, runs: ESLINT },
    oxlint: { runs: OXLINT },
    prettierd: { runs: () => [...web.prettier(), "node_modules/prettier"] },
  },
  tasks: {
    run: (context) => tasks.run(context),
    test: (context) => tasks.test(context, true),
    test_file: (context) => tasks.test(context, false),
    debug: (context) => tasks.debug(context),
    switch: (context) => tasks.switchFile(context),
    fix: (context) => formatting().fixAll(context),
    source: (context) => tasks.goToSource(context),
  },
  exports: {
    essentials: {
      "typescript-language-server": () => configs.typescript(),
      deno: () => configs.deno(),
      "eslint-lsp": () => configs.eslint(),
    },
  },
});
