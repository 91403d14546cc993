-- Generated from modules/langs/make.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Make and Autotools",
    filetypes = {"make", "automake", "config"},
    parsers = {"make"},
    lsp = {["autotools-language-server"] = {server = "autotools_ls", cmd = {"autotools-language-server"}, roots = {"configure.ac", "Makefile"}}},
    linters = {make = {"checkmake"}}
})
return ____exports
