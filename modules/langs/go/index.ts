import { defineLanguage, formatting } from "../../../src/api";
import defer * as go from "./support";

export default defineLanguage({
  description: "Go",
  filetypes: ["go", "gomod", "gowork"],
  parsers: ["go", "gomod", "gowork"],
  lsp: { gopls: { cmd: ["gopls"], roots: ["go.work", "go.mod"] } },
  formatters: { go: ["gofmt"] },
  linters: { go: ["golangcilint"] },
  debuggers: { go: ["delve"] },
  tools: {
    gofmt: { package: false },
    goimports: { replaces: "gofmt", if_installed: true },
    gofumpt: { replaces: "gofmt", asked_by: [{ file: ".golangci.*", has: "gofumpt" }] },
    golangcilint: { bin: "golangci-lint", runs: [{ file: ".golangci.*", has: "custom" }] },
    delve: { bin: "dlv", package: "delve" },
  },
  tasks: {
    run: ({ file, run }) => run(vim.fs.dirname(file), ["go", "run", "."]),
    test: (context) => go.test(context),
    test_file: (context) => go.testFile(context),
    debug: (context) => go.debug(context),
    switch: (context) => go.switchFile(context),
    fix: (context) => formatting().fixAll(context),
  },
  exports: { essentials: { gopls: () => go.essentials() } },
});
