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
        reads = {"elm.json"},
        runs = {"**/node_modules", "**/elm-analyse.json*"},
        evidence = "node/fileSystem.js prefers the project's programs; elmAnalyseJsonService.js loads its file as a module."
    }},
    tools = {elm_format = {bin = "elm-format", reads = {}, evidence = "src/ElmFormat/Cli.hs only looks whether elm.json exists."}}
})
return ____exports
