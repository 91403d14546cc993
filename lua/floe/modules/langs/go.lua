-- Generated from modules/langs/go/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local formatting = ____api.formatting
local tasks = ____api.tasks
____exports.default = defineLanguage({
    description = "Go",
    filetypes = {"go", "gomod", "gowork"},
    parsers = {"go", "gomod", "gowork"},
    lsp = {gopls = {cmd = {"gopls"}, roots = {"go.work", "go.mod"}, reads = {"go.mod", "go.work"}, evidence = "go/packages/golist.go runs go list with -buildvcs=false. In cmd/go, gover/toolchain.go takes no path for\n        a toolchain, and work/security.go passes only listed flags to cgo's compiler."}},
    formatters = {go = {"gofmt"}},
    linters = {go = {"golangcilint"}},
    debuggers = {go = {"delve"}},
    tools = {
        gofmt = {package = false, reads = {}, evidence = "cmd/gofmt/gofmt.go: it has no config, and starts no program."},
        goimports = {replaces = "gofmt", if_installed = true, reads = {"go.mod", "go.work"}, evidence = "internal/gocommand/invoke.go: it asks the go command about modules, as gopls does."},
        gofumpt = {replaces = "gofmt", asked_by = {{file = ".golangci.*", has = "gofumpt"}}, reads = {"go.mod"}, evidence = "gofmt.go: it parses go.mod itself, and starts no program."},
        golangcilint = {
            asked_by = {".golangci.*"},
            bin = "golangci-lint",
            reads = {"go.mod", "go.work"},
            runs = function() return require("floe.modules.langs.go.configs").GOLANGCI end,
            safe = {"--no-config"},
            evidence = "pkg/config, lintersdb/builder_plugin_go.go: custom linters are plugins, and other keys name files to write or use git."
        },
        delve = {bin = "dlv", package = "delve"}
    },
    tasks = {
        build = function(context) return require("floe.modules.langs.go.tasks").build(context) end,
        run = function(context) return require("floe.modules.langs.go.tasks").run(context) end,
        test = function(context) return tasks.test(
            context,
            require("floe.modules.langs.go.tests").runner,
            "nearest"
        ) end,
        test_file = function(context) return tasks.test(
            context,
            require("floe.modules.langs.go.tests").runner,
            "file"
        ) end,
        test_all = function(context) return tasks.test(
            context,
            require("floe.modules.langs.go.tests").runner,
            "all"
        ) end,
        debug = function(context) return require("floe.modules.langs.go.tasks").debug(context) end,
        switch = function(context) return require("floe.modules.langs.go.tasks").switchFile(context) end,
        fix = function(context) return formatting.fixAll(context) end
    },
    exports = {essentials = {gopls = function() return require("floe.modules.langs.go.support").essentials() end}}
})
return ____exports
