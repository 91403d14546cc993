-- Generated from modules/langs/graphql.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "GraphQL",
    filetypes = {"graphql"},
    parsers = {"graphql"},
    lsp = {["graphql-language-service-cli"] = {
        server = "graphql",
        cmd = {"graphql-lsp", "server", "-m", "stream"},
        roots = {".graphqlrc", ".graphqlrc.json", ".graphqlrc.yml", "graphql.config.js"},
        formatter = "prettier",
        runs = function()
            local ____array_0 = __TS__SparseArrayNew(unpack(require("floe.modules.langs.typescript.web_code").COSMICONFIG))
            __TS__SparseArrayPush(
                ____array_0,
                "graphql.config.*",
                ".graphqlrc*",
                ".graphqlconfig*",
                {file = "package.json", has = "graphql"}
            )
            return {__TS__SparseArraySpread(____array_0)}
        end
    }}
})
return ____exports
