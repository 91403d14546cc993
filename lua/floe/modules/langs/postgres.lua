-- Generated from modules/langs/postgres.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({description = "PostgreSQL, checked by its own parser", filetypes = {"sql"}, lsp = {["postgres-language-server"] = {
    server = "postgres_lsp",
    cmd = {"postgres-language-server", "lsp-proxy"},
    roots = {"postgres-language-server.jsonc"},
    asked_by = {"postgres-language-server.jsonc"},
    only_if_asked = true,
    runs = {{file = "postgres-language-server.jsonc", has = {"db", "extends"}}},
    yields = true
}}})
return ____exports
