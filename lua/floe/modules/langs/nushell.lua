-- Generated from modules/langs/nushell.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Nushell",
    filetypes = {"nu"},
    parsers = {"nu"},
    lsp = {nushell = {cmd = {"nu", "--lsp"}, package = false, runs = true, evidence = "custom_completions.rs, parse_source.rs: it runs the completers that a file defines, and loads the " .. "plugins that it names."}},
    tasks = {run = {"nu"}}
})
return ____exports
