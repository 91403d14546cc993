-- Generated from modules/langs/purescript.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({description = "PureScript", filetypes = {"purescript"}, parsers = {"purescript"}, lsp = {["purescript-language-server"] = {
    server = "purescriptls",
    cmd = {"purescript-language-server", "--stdio"},
    roots = {"spago.yaml", "spago.dhall"},
    runs = true,
    evidence = "server.js builds the project with spago.",
    replaceable = true
}}})
return ____exports
