-- Generated from modules/langs/elm.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Elm",
    filetypes = {"elm"},
    parsers = {"elm"},
    lsp = {["elm-language-server"] = {
        server = "elmls",
        cmd = {"elm-language-server"},
        roots = {"elm.json"},
        formatter = "elm_format",
        runs = {"**/node_modules"}
    }},
    tools = {elm_format = {bin = "elm-format"}}
})
return ____exports
