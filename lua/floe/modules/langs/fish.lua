-- Generated from modules/langs/fish.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "fish",
    filetypes = {"fish"},
    parsers = {"fish"},
    lsp = {["fish-lsp"] = {server = "fish_lsp", cmd = {"fish-lsp", "start"}, roots = {"config.fish"}, formatter = "fish_indent"}},
    linters = {"fish"},
    tools = {fish = {package = false}, fish_indent = {package = false}},
    tasks = {run = {"fish"}}
})
return ____exports
