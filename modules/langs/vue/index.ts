import { defineLanguage } from "../../../src/api";
import type { Context, Requests } from "./relay";
import defer * as web from "../typescript/web_code";
import defer * as support from "./relay";

const relay = (_: unknown, requests: Requests, context: Context) => support.relay(requests, context);
const whenReady: vim.lsp.RootFinder = (buffer, found) => support.whenReady(buffer, found);
const addPlugin = (_: unknown, config: vim.lsp.Config) => support.addPlugin(config);

export default defineLanguage({
  description: "Vue",
  filetypes: ["vue"],
  parsers: ["vue", "css", "javascript", "typescript"],
  lsp: {
    "vue-language-server": {
      peers: "volar vuels",
      server: "vue_ls",
      cmd: ["vue-language-server", "--stdio"],
      roots: ["package.json"],
      formatter: "prettier",
      runs: () => web.vue(),
      evidence: "@vue/language-core's compilerOptions.js loads vueCompilerOptions.plugins, from extended files too.",
    },
    // Vue's server leaves scripts and types to a TypeScript server that has Vue's plugin.
    vtsls: {
      cmd: ["vtsls", "--stdio"],
      roots: ["package.json"],
      runs: () => web.vue(),
      evidence: "@vtsls/language-service keeps to its own TypeScript; Vue's plugin in it loads what Vue's server does.",
    },
  },
  linters: ["eslint_d"],
  exports: {
    essentials: {
      // nvim-lspconfig's on_init puts in a handler that gives up after a second.
      "vue-language-server": { on_init: [], handlers: { "tsserver/request": relay } },
      vtsls: { root_dir: whenReady, before_init: addPlugin, settings: { vtsls: { tsserver: { globalPlugins: [] } } } },
    },
  },
});
