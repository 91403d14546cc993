-- Generated from modules/langs/vimscript.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Vim script",
    filetypes = {"vim"},
    parsers = {"vim"},
    lsp = {["vim-language-server"] = {server = "vimls", cmd = {"vim-language-server", "--stdio"}}},
    linters = {"vint"},
    tools = {vint = {runs = {{file = ".vintrc*", has = "python/"}}}}
})
return ____exports
