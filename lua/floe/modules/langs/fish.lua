-- Generated from modules/langs/fish.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "fish",
    filetypes = {"fish"},
    parsers = {"fish"},
    lsp = {["fish-lsp"] = {
        server = "fish_lsp",
        cmd = {"fish-lsp", "start"},
        roots = {"config.fish"},
        formatter = "fish_indent",
        runs = true,
        evidence = "src/hover.ts, fish_files/get-completion.fish: a hover has fish evaluate words of the file."
    }},
    linters = {"fish"},
    tools = {fish = {package = false, reads = {}, evidence = "fish(1): with --no-execute it only checks the syntax."}, fish_indent = {package = false, reads = {}, evidence = "fish_indent(1): it lays out standard input, and has no config."}},
    tasks = {run = {"fish"}}
})
return ____exports
