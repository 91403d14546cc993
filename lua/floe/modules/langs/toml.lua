-- Generated from modules/langs/toml.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local isSealed = ____api.isSealed
local TOMBI = {"tombi.toml", ".tombi.toml", {file = "pyproject.toml", has = "%[tool%.tombi"}}
____exports.default = defineLanguage({
    description = "TOML, with the schemas of well-known files",
    exports = {essentials = {taplo = function() return isSealed() and ({settings = {evenBetterToml = {schema = {enabled = false, catalogs = {}}}}}) or ({}) end}},
    filetypes = {"toml"},
    parsers = {"toml"},
    lsp = {
        taplo = {cmd = {"taplo", "lsp", "stdio"}, roots = {".taplo.toml", "taplo.toml"}, formatter = "taplo"},
        tombi = {
            cmd = {"tombi", "lsp"},
            roots = {"tombi.toml", ".tombi.toml", "pyproject.toml"},
            arguments = function() return isSealed() and ({"--offline"}) or ({}) end,
            asked_by = TOMBI,
            replaces = "taplo",
            yields = true
        }
    },
    tools = {tombi = {asked_by = TOMBI, replaces = "taplo"}}
})
return ____exports
