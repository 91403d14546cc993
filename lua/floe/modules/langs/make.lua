-- Generated from modules/langs/make.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Make and Autotools",
    filetypes = {"make", "automake", "config"},
    parsers = {"make"},
    lsp = {["autotools-language-server"] = {
        server = "autotools_ls",
        cmd = {"autotools-language-server"},
        roots = {"configure.ac", "Makefile"},
        reads = {},
        evidence = "server.py: it parses with tree-sitter, completes from its own data, and never runs make."
    }},
    linters = {make = {"checkmake"}},
    tools = {checkmake = {asked_by = {"checkmake.ini"}, reads = {"checkmake.ini"}, evidence = "cmd/checkmake/main.go: rule options and a report format. It parses the Makefile and starts no program."}}
})
return ____exports
