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
    runs = {{file = "postgres*.jsonc", harmless = "$schema files format linter migrations pglinter plpgsqlCheck splinter typecheck vcs"}},
    evidence = "docs/schema.json: db names a database that it connects to, and extends another config.",
    replaceable = true
}}})
return ____exports
