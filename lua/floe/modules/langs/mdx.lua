-- Generated from modules/langs/mdx.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local addFiletypes = ____api.addFiletypes
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "MDX",
    filetypes = {"mdx"},
    lsp = {["mdx-analyzer"] = {
        server = "mdx_analyzer",
        cmd = {"mdx-language-server", "--stdio"},
        roots = {"package.json"},
        formatter = "prettier",
        runs = function()
            local ____array_0 = __TS__SparseArrayNew(unpack(require("floe.modules.langs.typescript.web_code").PACKAGES))
            __TS__SparseArrayPush(
                ____array_0,
                unpack(require("floe.modules.langs.typescript.web_code").tsconfigs("mdx.checkMdx"))
            )
            return {__TS__SparseArraySpread(____array_0)}
        end,
        evidence = "lib/index.js loads the TypeScript that it is given, and the mdx.plugins of a tsconfig.",
        replaceable = true
    }},
    exports = {essentials = {["mdx-analyzer"] = function() return require("floe.modules.langs.typescript.web_code").withTypeScript("mdx-language-server") end}},
    setup = function() return addFiletypes({extension = {mdx = "mdx"}}) end,
    ft = function()
        vim.bo.syntax = "markdown"
        return "markdown"
    end
})
return ____exports
