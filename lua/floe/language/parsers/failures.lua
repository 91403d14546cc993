-- Generated from src/language/parsers/failures.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local paths = require("floe.base.paths")
local ____state = require("floe.base.state")
local mirror = ____state.mirror
local ____store = require("floe.base.store")
local readVersioned = ____store.readVersioned
local writeVersioned = ____store.writeVersioned
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local ____find = require("floe.language.tools.find")
local ownTool = ____find.ownTool
local ____compile = require("floe.language.parsers.compile")
local findCompiler = ____compile.findCompiler
local ____grammars = require("floe.language.parsers.grammars")
local grammars = ____grammars.grammars
local FILE = paths.state .. "/parser-failures.json"
local function stored()
    local ____exists_result_2
    if exists(FILE) then
        local ____opt_0 = readVersioned(FILE, 1)
        ____exists_result_2 = ____opt_0 and ____opt_0.parsers
    else
        ____exists_result_2 = nil
    end
    local parsers = ____exists_result_2
    return isTable(parsers) and parsers or ({})
end
local function inputsOf(language)
    local ____opt_3 = findCompiler()
    local programs = {
        ____opt_3 and ____opt_3.command[1] or "",
        ownTool("tree-sitter") or "",
        vim.v.progpath
    }
    local stamps = __TS__ArrayMap(
        programs,
        function(____, path)
            local ____path_7 = path
            local ____opt_5 = vim.uv.fs_stat(path)
            return {____path_7, ____opt_5 and ____opt_5.mtime.sec or 0}
        end
    )
    local settings = {
        vim.env.CC or "",
        vim.env.CFLAGS or "",
        mirror() or ""
    }
    return vim.fn.sha256(vim.inspect({
        grammars()[language] or ({}),
        stamps,
        settings
    }))
end
--- With no cause, it forgets the failure.
function ____exports.noteBuild(language, cause)
    local parsers = stored()
    if cause == nil and not parsers[language] then
        return
    end
    local ____language_9 = language
    local ____temp_8
    if cause == nil then
        ____temp_8 = nil
    else
        ____temp_8 = {
            cause = cause,
            inputs = inputsOf(language)
        }
    end
    parsers[____language_9] = ____temp_8
    pcall(writeVersioned, FILE, 1, {parsers = parsers})
end
function ____exports.knownFailure(language)
    local failure = stored()[language]
    return isTable(failure) and failure.inputs == inputsOf(language) and tostring(failure.cause) or nil
end
return ____exports
