-- Generated from modules/langs/marko.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local addFiletypes = ____api.addFiletypes
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Marko",
    filetypes = {"marko"},
    lsp = {["marko-language-server"] = {
        server = "marko-js",
        cmd = {"marko-language-server", "--stdio"},
        roots = {"package.json"},
        runs = function()
            local ____array_0 = __TS__SparseArrayNew(unpack(require("floe.modules.langs.typescript.web_code").PACKAGES))
            __TS__SparseArrayPush(
                ____array_0,
                "**/marko*.json",
                unpack(require("floe.modules.langs.typescript.web_code").prettier("**/"))
            )
            return {__TS__SparseArraySpread(____array_0)}
        end,
        yields = true
    }},
    setup = function() return addFiletypes({extension = {marko = "marko"}}) end
})
return ____exports
