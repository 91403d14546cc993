-- Generated from modules/langs/haskell.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local HINTS = "ignore suggest suggestion hint warn warning error group package fixity smell modules extensions flags\n  functions arguments=--color|--color=auto|--cpp-simple|--cpp-ansi|--cross|-j|-XCPP|-XQuasiQuotes|-XTemplateHaskell\n  arguments=-XTypeApplications|-XRecursiveDo|-XOverloadedRecordDot|-XNoPatternSynonyms|-XNoStarIsType|-XArrows"
____exports.default = defineLanguage({
    description = "Haskell",
    filetypes = {"haskell"},
    parsers = {"haskell"},
    lsp = {["haskell-language-server"] = {
        server = "hls",
        rivals = "haskell-tools.nvim",
        cmd = {"haskell-language-server-wrapper", "--lsp"},
        roots = {"hie.yaml", "stack.yaml", "cabal.project", "package.yaml"},
        formatter = "ormolu",
        runs = true,
        evidence = "Not shown: a way to check a file without running Template Haskell and preprocessors."
    }},
    linters = {"hlint"},
    tools = {ormolu = {reads = {"*.cabal", ".ormolu"}, evidence = "Utils/Cabal.hs and Fixity.hs: it takes extensions and fixities, and starts no program."}, hlint = {asked_by = {".hlint.yaml"}, runs = {{file = ".hlint.yaml", harmless = HINTS}}, evidence = "Config/Yaml.hs: hints are data, but `arguments` is a command line, on which --git starts git."}},
    tasks = {run = {"runghc"}}
})
return ____exports
