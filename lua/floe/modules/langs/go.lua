-- Generated from modules/langs/go.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Go",
    filetypes = {"go", "gomod", "gowork"},
    parsers = {"go", "gomod", "gowork"},
    lsp = {gopls = {cmd = {"gopls"}, roots = {"go.work", "go.mod"}}},
    formatters = {go = {"gofmt"}},
    linters = {go = {"golangcilint"}},
    debuggers = {go = {"delve"}},
    tools = {gofmt = {package = false}, golangcilint = {bin = "golangci-lint", runs = {{file = ".golangci.*", has = "custom"}}}, delve = {bin = "dlv", package = "delve"}}
})
return ____exports
