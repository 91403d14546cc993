-- Generated from modules/langs/sql.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "SQL",
    filetypes = {"sql", "mysql"},
    parsers = {"sql"},
    lsp = {sqlls = {cmd = {"sql-language-server", "up", "--method", "stdio"}, roots = {".sqllsrc.json"}, formatter = "sql_formatter"}},
    linters = {"sqlfluff"},
    tools = {sql_formatter = {bin = "sql-formatter"}}
})
return ____exports
