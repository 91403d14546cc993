-- Generated from modules/langs/vimscript.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Vim script",
    filetypes = {"vim"},
    parsers = {"vim"},
    lsp = {["vim-language-server"] = {server = "vimls", cmd = {"vim-language-server", "--stdio"}, reads = {}, evidence = "src/server/parser.ts: it parses scripts, and starts only its own scanner."}},
    linters = {"vint"},
    tools = {vint = {asked_by = {".vintrc*"}, runs = {{file = ".vintrc*", format = "yaml", harmless = "cmdargs policies"}}, evidence = "linting/config: options and policies only. Not shown: that every release refuses YAML's Python tags."}}
})
return ____exports
