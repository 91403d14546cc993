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
    }, roots = {"omnisharp.json", "global.json"}, formatter = "csharpier"}},
    debuggers = {"netcoredbg"}
})
return ____exports
