-- Generated from modules/langs/cmake.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "CMake",
    filetypes = {"cmake"},
    parsers = {"cmake"},
    lsp = {neocmakelsp = {server = "neocmake", cmd = {"neocmakelsp", "stdio"}, roots = {".neocmake.toml", "CMakePresets.json"}, formatter = "gersemi"}},
    linters = {"cmakelint"},
    tools = {gersemi = {runs = {{file = ".gersemirc", has = "extensions"}}}}
})
return ____exports
