-- Generated from modules/langs/sql.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "SQL",
    filetypes = {"sql", "mysql"},
    parsers = {"sql"},
    lsp = {sqlls = {cmd = {"sql-language-server", "up", "--method", "stdio"}, roots = {".sqllsrc.json"}, formatter = "sql_formatter", runs = {".sqllsrc.json", "**/.sqlintrc.*js"}}},
    linters = {"sqlfluff"},
    tools = {
        sql_formatter = {bin = "sql-formatter"},
        sqlfluff = {
            asked_by = {
                ".sqlfluff",
                unpack(__TS__ArrayMap(
                    {"pyproject.toml", "setup.cfg", "tox.ini"},
                    function(____, file) return {file = file, has = "sqlfluff"} end
                ))
            },
            only_if_asked = true,
            runs = function() return __TS__ArrayMap(
                {
                    ".sqlfluff",
                    "setup.cfg",
                    "tox.ini",
                    "pep8.ini",
                    "pyproject.toml",
                    "*.sql"
                },
                function(____, file) return {file = file, has = {"library_path", "templater"}} end
            ) end,
            safe = {"--library-path=none", "--templater=jinja"}
        }
    }
})
return ____exports
