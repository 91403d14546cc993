-- Generated from src/language/parsers/failures.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local paths = require("floe.base.paths")
local ____state = require("floe.base.state")
local mirror = ____state.mirror
local ____store = require("floe.base.store")
local readEntries = ____store.readEntries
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
    return readEntries(FILE, 1, "parsers")
end
local function inputsOf(language)
    local ____opt_0 = findCompiler()
    local programs = {
        ____opt_0 and ____opt_0.command[1] or "",
        ownTool("tree-sitter") or "",
        vim.v.progpath
    }
    local stamps = __TS__ArrayMap(
        programs,
        function(____, path)
            local ____path_4 = path
            local ____opt_2 = vim.uv.fs_stat(path)
            return {____path_4, ____opt_2 and ____opt_2.mtime.sec or 0}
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
    local ____language_6 = language
    local ____temp_5
    if cause == nil then
        ____temp_5 = nil
    else
        ____temp_5 = {
            cause = cause,
            inputs = inputsOf(language)
        }
    end
    parsers[____language_6] = ____temp_5
    pcall(writeVersioned, FILE, 1, {parsers = parsers})
end
function ____exports.knownFailure(language)
    local failure = stored()[language]
    return isTable(failure) and failure.inputs == inputsOf(language) and tostring(failure.cause) or nil
end
return ____exports
