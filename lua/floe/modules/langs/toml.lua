-- Generated from modules/langs/toml.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local mayDownload = ____api.mayDownload
local TOMBI = {"tombi.toml", ".tombi.toml", {file = "pyproject.toml", has = "%[tool%.tombi"}}
local OF_TAPLO = {reads = {".taplo.toml", "taplo.toml"}, evidence = "crates/taplo-common/src/config.rs: no crate loads what its plugins table names, or starts a program."}
local OF_TOMBI = {reads = {"tombi.toml", ".tombi.toml", "pyproject.toml"}, evidence = "crates/tombi-config names these files, and only its build script starts a program."}
____exports.default = defineLanguage({
    description = "TOML, with the schemas of well-known files",
    exports = {essentials = {taplo = function() return not mayDownload() and ({settings = {evenBetterToml = {schema = {enabled = false, catalogs = {}}}}}) or ({}) end}},
    filetypes = {"toml"},
    parsers = {"toml"},
    lsp = {
        taplo = __TS__ObjectAssign({cmd = {"taplo", "lsp", "stdio"}, roots = {".taplo.toml", "taplo.toml"}, formatter = "taplo"}, OF_TAPLO),
        tombi = __TS__ObjectAssign(
            {
                cmd = {"tombi", "lsp"},
                roots = {"tombi.toml", ".tombi.toml", "pyproject.toml"},
                arguments = function() return not mayDownload() and ({"--offline"}) or ({}) end,
                asked_by = TOMBI,
                replaces = "taplo",
                replaceable = true
            },
            OF_TOMBI
        )
    },
    tools = {
        taplo = __TS__ObjectAssign({}, OF_TAPLO),
        tombi = __TS__ObjectAssign({asked_by = TOMBI, replaces = "taplo"}, OF_TOMBI)
    }
})
return ____exports
