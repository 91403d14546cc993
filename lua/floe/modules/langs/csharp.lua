-- Generated from modules/langs/csharp.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local FORMAT = {"format", "--stdin-path", "$FILENAME"}
local MANIFESTS = {".config/dotnet-tools.json", "dotnet-tools.json"}
local STYLES = {".csharpierrc*", ".csharpierignore", ".editorconfig", "*.csproj"}
--- `sdk.paths` would have dotnet load the project's own SDK.
local SDK = {file = "global.json", harmless = "$schema msbuild-sdks projects test tools sdk.version sdk.rollForward sdk.allowPrerelease\n    sdk.workloadVersion sdk.errorMessage"}
local ____defineLanguage_8 = defineLanguage
local ____temp_4 = {"cs"}
local ____temp_5 = {"c_sharp"}
local ____temp_6 = {omnisharp = {
    peers = "csharp_ls roslyn_ls roslyn",
    rivals = "roslyn.nvim easy-dotnet.nvim csharp.nvim",
    cmd = {
        "OmniSharp",
        "-z",
        "DotNet:enablePackageRestore=false",
        "--encoding",
        "utf-8",
        "--languageserver"
    },
    roots = {"omnisharp.json", "global.json"},
    formatter = "csharpier",
    runs = {
        "**/*.*proj",
        "**/*.sln*",
        "**/*.csx",
        "**/*.cake",
        "omnisharp.json",
        "global.json"
    },
    reads = {".editorconfig"},
    evidence = "ProjectSystem.cs: it loads projects with MSBuild, which runs their tasks. omnisharp.json can name plugins."
}}
local ____temp_7 = {"netcoredbg"}
local ____temp_3 = {args = FORMAT, reads = STYLES, runs = {SDK}, evidence = "Src/CSharpier.Cli: its configs are data, and it starts no program and loads no assembly."}
local ____temp_1 = {
    "csharpier",
    unpack(FORMAT)
}
local ____TS__ArrayMap_result_2 = __TS__ArrayMap(
    MANIFESTS,
    function(____, file) return {file = file, has = "csharpier"} end
)
local ____array_0 = __TS__SparseArrayNew(unpack(MANIFESTS))
__TS__SparseArrayPush(____array_0, SDK)
____exports.default = ____defineLanguage_8({
    description = "C#",
    filetypes = ____temp_4,
    parsers = ____temp_5,
    lsp = ____temp_6,
    debuggers = ____temp_7,
    tools = {
        csharpier = ____temp_3,
        dotnet_csharpier = {
            bin = "dotnet",
            package = false,
            args = ____temp_1,
            asked_by = ____TS__ArrayMap_result_2,
            replaces = "csharpier",
            reads = STYLES,
            runs = {__TS__SparseArraySpread(____array_0)},
            evidence = "Not shown: that a manifest can name only the real csharpier."
        }
    }
})
return ____exports
