-- Generated from modules/langs/sql.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local CORE = "dialect templater=jinja|raw|python|placeholder rules exclude_rules ignore* warn* verbose nocolor encoding\n  disable_noqa* sql_file_exts fix_even_unparsable processes max_* large_file_* output_line_length *_limit *rust_*"
local JINJA = "apply_dbt_builtins load_macros_from_path exclude_macros_from_path loader_search_path"
local STYLE = "*indent* tab_space_size spacing_* *line_position* align* *_policy *_style aliasing force_enable allow_*\n  prefer_* blocked_* trailing_comments single_table_references select_clause_trailing_comma *_alias_length"
local function sqlfluffFiles()
    local function below(section, keys)
        return (string.gsub(keys, "%S+", section .. ".%0"))
    end
    local own = ((below("sqlfluff", CORE) .. " ") .. below("sqlfluff:templater:jinja", JINJA)) .. " sqlfluff:indentation\n    sqlfluff:layout* sqlfluff:rules* sqlfluff:templater.unwrap_wrapped_queries sqlfluff:templater:placeholder*\n    sqlfluff:templater:*:context* sqlfluff:templater:jinja:macros"
    local toml = ((below("core", CORE) .. " ") .. below("templater.jinja", JINJA .. " macros")) .. " indentation layout rules\n    templater.unwrap_wrapped_queries templater.placeholder templater.*.context"
    local shared = {within = "sqlfluff*", harmless = (((CORE .. " ") .. JINJA) .. " ") .. STYLE}
    local comment = {has = "sqlfluff[^\n]*library_path", waits = true}
    local ____array_0 = __TS__SparseArrayNew(
        {file = ".sqlfluff", format = "ini", harmless = own},
        {file = "pyproject.toml", within = "tool.sqlfluff", harmless = toml},
        unpack(__TS__ArrayMap(
            {"setup.cfg", "tox.ini", "pep8.ini"},
            function(____, file) return __TS__ObjectAssign({file = file}, shared) end
        ))
    )
    __TS__SparseArrayPush(
        ____array_0,
        __TS__ObjectAssign({file = "%"}, comment)
    )
    return {__TS__SparseArraySpread(____array_0)}
end
____exports.default = defineLanguage({
    description = "SQL",
    filetypes = {"sql", "mysql"},
    parsers = {"sql"},
    lsp = {sqlls = {
        peers = "sqls",
        cmd = {"sql-language-server", "up", "--method", "stdio"},
        roots = {".sqllsrc.json"},
        formatter = "sql_formatter",
        runs = {".sqllsrc.json", "**/.sqlintrc.*js"},
        reads = {".sqlintrc.json", ".sqlintrc.yaml", ".sqlintrc.yml"},
        evidence = "createServer.ts: it connects to the databases that this names. sqlint's loadConfig.ts reads only data."
    }},
    linters = {"sqlfluff"},
    tools = {
        sql_formatter = {bin = "sql-formatter", reads = {".sql-formatter.json"}, evidence = "Its command's script: it reads the file as JSON of style options, and starts no program."},
        sqlfluff = {
            asked_by = {
                ".sqlfluff",
                unpack(__TS__ArrayMap(
                    {"pyproject.toml", "setup.cfg", "tox.ini"},
                    function(____, file) return {file = file, has = "sqlfluff"} end
                ))
            },
            only_if_asked = true,
            runs = sqlfluffFiles,
            safe = {"--library-path=/dev/null", "--templater=jinja"},
            evidence = "templaters/jinja.py: templates run in Jinja's sandbox, but library_path imports Python. Not shown: that " .. "templaters from plugins, such as dbt's, are safe."
        }
    }
})
return ____exports
