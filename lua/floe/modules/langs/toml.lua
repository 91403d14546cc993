-- Generated from modules/langs/toml.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local isSealed = ____api.isSealed
____exports.default = defineLanguage({
    description = "TOML, with the schemas of well-known files",
    exports = {essentials = {taplo = function() return isSealed() and ({settings = {evenBetterToml = {schema = {enabled = false, catalogs = {}}}}}) or ({}) end}},
    filetypes = {"toml"},
    parsers = {"toml"},
    lsp = {taplo = {cmd = {"taplo", "lsp", "stdio"}, roots = {".taplo.toml", "taplo.toml"}, formatter = "taplo"}}
})
return ____exports
