import { defineLanguage, formatting, tasks } from "../../../src/api";
import defer * as configs from "./configs";
import defer * as running from "./tasks";
import defer * as tests from "./tests";
import defer * as web from "./web_code";

const SCRIPTS = ["typescript", "typescriptreact", "javascript", "javascriptreact"];
const ESLINT_CONFIG = ["eslint.config.*", ".eslintrc*", { file: "package.json", has: "eslintConfig" }];
const BIOME = ["biome.json*", ".biome.json*"];
const DENO = ["deno.json*", "deno.lock"];
const BIOME_EVIDENCE = "biome_plugin_loader/src/lib.rs evaluates JavaScript plugins, which an extended file may name.";
const OXLINT_EVIDENCE = "configuration_schema.json: jsPlugins and extends lead to code; typeAware starts tsgolint.";

export default defineLanguage({
  description: "TypeScript and JavaScript, for Node and Deno",
  filetypes: SCRIPTS,
  parsers: ["typescript", "tsx", "javascript"],
  lsp: {
    "typescript-language-server": {
      peers: "vtsls tsgo tsserver",
      server: "ts_ls",
      rivals: "typescript-tools.nvim typescript.nvim",
      cmd: ["typescript-language-server", "--stdio"],
      roots: ["tsconfig.json", "jsconfig.json", "package.json"],
      formatter: "prettier",
      // A Node package inside a Deno project.
      asked_by: () => ["*-lock.*", "yarn.lock", "bun.lock*"].map((file) => ({ file, unless: "deno.*" })),
      runs: ["node_modules/typescript", ".yarn/sdks/typescript", ".vscode/pnpify/typescript"],
      safe: (program: string | undefined) => web.ownTypeScript(program),
      reads: ["tsconfig.json", "jsconfig.json", "package.json"],
      evidence: "lib/cli.mjs prefers the project's TypeScript; tsserver seeks a tsconfig's plugins only beside itself.",
    },
    deno: {
      server: "denols",
      cmd: ["deno", "lsp"],
      roots: ["deno.json", "deno.jsonc", "deno.lock"],
      asked_by: DENO,
      replaces: "typescript-language-server",
      reads: ["package.json", "tsconfig.json", "deno.lock"],
      runs: () => web.deno(),
      evidence: "cli/lsp/lint.rs loads lint.plugins; cli/lsp/config.rs installs packages without their scripts.",
      replaceable: true,
    },
    "eslint-lsp": {
      server: "eslint",
      cmd: ["vscode-eslint-language-server", "--stdio"],
      roots: ["package.json"],
      filetypes: [...SCRIPTS, "vue", "svelte", "astro"],
      asked_by: ESLINT_CONFIG,
      only_if_asked: true,
      runs: () => web.ESLINT,
      evidence: "eslint-language-server/eslint.js loads the project's ESLint, whose configs are or name code.",
      replaceable: true,
    },
    oxlint: {
      cmd: ["oxlint", "--lsp"],
      asked_by: [".oxlintrc*", "oxlint.config.*"],
      only_if_asked: true,
      runs: () => web.oxlint().map((rule) => web.anywhere(rule)),
      evidence: OXLINT_EVIDENCE,
      replaceable: true,
    },
    biome: {
      cmd: ["biome", "lsp-proxy"],
      roots: ["biome.json", "biome.jsonc"],
      asked_by: BIOME,
      only_if_asked: true,
      runs: () => web.biome(),
      evidence: BIOME_EVIDENCE,
      replaceable: true,
    },
  },
  linters: ["eslint_d"],
  debuggers: ["js-debug-adapter"],
  tools: {
    prettier: {
      asked_by: [".prettierrc*", "prettier.config.*", { file: "package.json", has: '"prettier"%s*:%s*{' }],
      reads: [".editorconfig", ".prettierignore", ".gitignore"],
      runs: () => web.prettier(),
      safe: ["--no-config"],
      evidence: "index.mjs imports a config that is code or only a string, and each of its plugins.",
    },
    biome: {
      asked_by: BIOME,
      replaces: "prettier",
      filetypes: [...SCRIPTS, "json", "jsonc", "css", "graphql"],
      runs: () => web.biome(),
      evidence: BIOME_EVIDENCE,
    },
    deno_fmt: {
      bin: "deno",
      asked_by: DENO,
      replaces: "prettier",
      filetypes: [...SCRIPTS, "json", "jsonc", "markdown", "css", "html", "yaml"],
      reads: ["deno.json", "deno.jsonc", ".editorconfig"],
      evidence: "cli/tools/fmt.rs: its formatters are built in, and it starts no program.",
    },
    eslint_d: {
      asked_by: ESLINT_CONFIG,
      only_if_asked: true,
      served_by: "eslint-lsp",
      runs: () => web.ESLINT,
      evidence: "lib/resolver.js loads the project's ESLint, whose configs are or name code.",
    },
    // For those who add these.
    "typescript-tools": {
      runs: true,
      evidence: "Not shown: a way to keep it from the project's TypeScript and its plugins.",
    },
    eslint: {
      asked_by: ESLINT_CONFIG,
      only_if_asked: true,
      runs: () => web.ESLINT,
      evidence: "lib/config/config-loader.js imports its config; the older format names plugins and parsers.",
    },
    oxlint: { runs: () => web.oxlint(), evidence: OXLINT_EVIDENCE },
    prettierd: {
      runs: () => [...web.prettier(), "node_modules/prettier", "node_modules/prettier.*"],
      evidence: "dist/service.js loads the project's Prettier, and has it resolve its config.",
    },
  },
  tasks: {
    build: (context) => running.build(context),
    run: (context) => running.run(context),
    test: (context) => tasks.test(context, tests.runner, "nearest"),
    test_file: (context) => tasks.test(context, tests.runner, "file"),
    test_all: (context) => tasks.test(context, tests.runner, "all"),
    debug: (context) => running.debug(context),
    switch: (context) => tests.switchFile(context),
    fix: (context) => formatting.fixAll(context),
    source: (context) => running.goToSource(context),
  },
  exports: {
    essentials: {
      "typescript-language-server": () => configs.typescript(),
      deno: () => configs.deno(),
      "eslint-lsp": () => configs.eslint(),
    },
  },
});
