-- Generated from modules/langs/gleam.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Gleam",
    filetypes = {"gleam"},
    parsers = {"gleam"},
    lsp = {gleam = {
        cmd = {"gleam", "lsp"},
        roots = {"gleam.toml"},
        formatter = "gleam",
        package = false,
        runs = {"gleam.toml"}
    }},
    tools = {gleam = {package = false}}
})
return ____exports
