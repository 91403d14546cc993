-- Generated from modules/langs/nushell.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Nushell",
    filetypes = {"nu"},
    parsers = {"nu"},
    lsp = {nushell = {cmd = {"nu", "--lsp"}, package = false}},
    tasks = {run = {"nu"}}
})
return ____exports
