-- Generated from modules/langs/graphql.ts. Do not edit.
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
        runs = function() return require("floe.modules.langs.typescript.web_code").graphql() end,
        evidence = "graphql-config's helpers/cosmiconfig.js loads configs that are code, and any may name a module as a schema."
    }}
})
return ____exports
