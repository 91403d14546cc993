import { defineLanguage, formatting, tasks } from "../../../src/api";
import defer * as configs from "./configs";
import defer * as go from "./support";
import defer * as running from "./tasks";
import defer * as tests from "./tests";

export default defineLanguage({
  description: "Go",
  filetypes: ["go", "gomod", "gowork"],
  parsers: ["go", "gomod", "gowork"],
  lsp: {
    gopls: {
      cmd: ["gopls"],
      roots: ["go.work", "go.mod"],
      reads: ["go.mod", "go.work"],
      evidence: `go/packages/golist.go runs go list with -buildvcs=false. In cmd/go, gover/toolchain.go takes no path for
        a toolchain, and work/security.go passes only listed flags to cgo's compiler.`,
    },
  },
  formatters: { go: ["gofmt"] },
  linters: { go: ["golangcilint"] },
  debuggers: { go: ["delve"] },
  tools: {
    gofmt: { package: false, reads: [], evidence: "cmd/gofmt/gofmt.go: it has no config, and starts no program." },
    goimports: {
      replaces: "gofmt",
      if_installed: true,
      reads: ["go.mod", "go.work"],
      evidence: "internal/gocommand/invoke.go: it asks the go command about modules, as gopls does.",
    },
    gofumpt: {
      replaces: "gofmt",
      asked_by: [{ file: ".golangci.*", has: "gofumpt" }],
      reads: ["go.mod"],
      evidence: "gofmt.go: it parses go.mod itself, and starts no program.",
    },
    golangcilint: {
      asked_by: [".golangci.*"],
      bin: "golangci-lint",
      reads: ["go.mod", "go.work"],
      runs: () => configs.GOLANGCI,
      safe: ["--no-config"],
      evidence:
        "pkg/config, lintersdb/builder_plugin_go.go: custom linters are plugins, and other keys name files to write or use git.",
    },
    delve: { bin: "dlv", package: "delve" },
  },
  tasks: {
    build: (context) => running.build(context),
    run: (context) => running.run(context),
    test: (context) => tasks.test(context, tests.runner, "nearest"),
    test_file: (context) => tasks.test(context, tests.runner, "file"),
    test_all: (context) => tasks.test(context, tests.runner, "all"),
    debug: (context) => running.debug(context),
    switch: (context) => running.switchFile(context),
    fix: (context) => formatting.fixAll(context),
  },
  exports: { essentials: { gopls: () => go.essentials() } },
});
