-- Generated from modules/langs/rescript.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "ReScript",
    filetypes = {"rescript"},
    parsers = {"rescript"},
    lsp = {["rescript-language-server"] = {
        server = "rescriptls",
        cmd = {"rescript-language-server", "--stdio"},
        roots = {"rescript.json", "bsconfig.json"},
        runs = function()
            local ____array_0 = __TS__SparseArrayNew(unpack(require("floe.modules.langs.typescript.web_code").PACKAGES))
            __TS__SparseArrayPush(____array_0, "**/lib/bs")
            return {__TS__SparseArraySpread(____array_0)}
        end,
        reads = {"rescript.json", "bsconfig.json"},
        evidence = "out/cli.js starts the compiler in the project's node_modules, with arguments from lib/bs.",
        replaceable = true
    }}
})
return ____exports
