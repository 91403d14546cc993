-- Generated from modules/langs/csharp.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "C#",
    filetypes = {"cs"},
    parsers = {"c_sharp"},
    lsp = {omnisharp = {cmd = {
        "OmniSharp",
        "-z",
        "DotNet:enablePackageRestore=false",
        "--encoding",
        "utf-8",
        "--languageserver"
    }, roots = {"omnisharp.json", "global.json"}, formatter = "csharpier", runs = {
        "**/*.*proj",
        "**/*.sln*",
        "**/*.csx",
        "**/*.cake",
        "omnisharp.json",
        "global.json"
    }}},
    debuggers = {"netcoredbg"},
    tools = {csharpier = {runs = {".config/dotnet-tools.json", "dotnet-tools.json", {file = "global.json", has = "paths"}}}}
})
return ____exports
