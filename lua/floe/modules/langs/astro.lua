-- Generated from modules/langs/astro.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Astro",
    filetypes = {"astro"},
    parsers = {"astro", "css", "typescript"},
    lsp = {["astro-language-server"] = {
        server = "astro",
        cmd = {"astro-ls", "--stdio"},
        roots = {"package.json", "tsconfig.json", "jsconfig.json"},
        runs = function()
            local ____array_0 = __TS__SparseArrayNew(unpack(require("floe.modules.langs.typescript.web_code").PACKAGES))
            __TS__SparseArrayPush(
                ____array_0,
                unpack(require("floe.modules.langs.typescript.web_code").prettierInServer())
            )
            return {__TS__SparseArraySpread(____array_0)}
        end,
        reads = {"tsconfig.json", "jsconfig.json"},
        evidence = "dist/importPackage.js loads the project's integrations and Prettier, which resolves its config."
    }},
    exports = {essentials = {["astro-language-server"] = function() return require("floe.modules.langs.typescript.web_code").withTypeScript("astro-ls") end}}
})
return ____exports
