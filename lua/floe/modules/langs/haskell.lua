-- Generated from modules/langs/haskell.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Haskell",
    filetypes = {"haskell"},
    parsers = {"haskell"},
    lsp = {["haskell-language-server"] = {
        server = "hls",
        cmd = {"haskell-language-server-wrapper", "--lsp"},
        roots = {"hie.yaml", "stack.yaml", "cabal.project", "package.yaml"},
        formatter = "ormolu",
        runs = true
    }},
    linters = {"hlint"},
    tasks = {run = {"runghc"}}
})
return ____exports
