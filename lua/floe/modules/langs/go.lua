-- Generated from modules/langs/go/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local formatting = ____api.formatting
____exports.default = defineLanguage({
    description = "Go",
    filetypes = {"go", "gomod", "gowork"},
    parsers = {"go", "gomod", "gowork"},
    lsp = {gopls = {cmd = {"gopls"}, roots = {"go.work", "go.mod"}}},
    formatters = {go = {"gofmt"}},
    linters = {go = {"golangcilint"}},
    debuggers = {go = {"delve"}},
    tools = {
        gofmt = {package = false},
        goimports = {replaces = "gofmt", if_installed = true},
        gofumpt = {replaces = "gofmt", asked_by = {{file = ".golangci.*", has = "gofumpt"}}},
        golangcilint = {bin = "golangci-lint", runs = {{file = ".golangci.*", has = "custom"}}},
        delve = {bin = "dlv", package = "delve"}
    },
    tasks = {
        run = function(____bindingPattern0)
            local run
            local file
            file = ____bindingPattern0.file
            run = ____bindingPattern0.run
            return run(
                vim.fs.dirname(file),
                {"go", "run", "."}
            )
        end,
        test = function(context) return require("floe.modules.langs.go.support").test(context) end,
        test_file = function(context) return require("floe.modules.langs.go.support").testFile(context) end,
        debug = function(context) return require("floe.modules.langs.go.support").debug(context) end,
        switch = function(context) return require("floe.modules.langs.go.support").switchFile(context) end,
        fix = function(context) return formatting().fixAll(context) end
    },
    exports = {essentials = {gopls = function() return require("floe.modules.langs.go.support").essentials() end}}
})
return ____exports
