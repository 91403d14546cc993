-- Generated from src/language/tools/failures.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local paths = require("floe.base.paths")
local ____store = require("floe.base.store")
local readEntries = ____store.readEntries
local writeVersioned = ____store.writeVersioned
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local ____text = require("floe.base.text")
local matches = ____text.matches
local FILE = paths.state .. "/failures.json"
local function stored()
    return readEntries(FILE, 1, "programs")
end
local function timeOf(path)
    local ____opt_0 = vim.uv.fs_stat(path)
    return ____opt_0 and ____opt_0.mtime.sec or 0
end
--- Remembers why a program failed, for `:Floe doctor`.
function ____exports.noteFailure(path, cause)
    pcall(
        writeVersioned,
        FILE,
        1,
        {programs = __TS__ObjectAssign(
            {},
            stored(),
            {[path] = {
                cause = cause,
                time = timeOf(path)
            }}
        )}
    )
end
--- Forgets that a program has failed.
function ____exports.noteSuccess(path)
    local programs = stored()
    if not programs[path] then
        return
    end
    programs[path] = nil
    pcall(writeVersioned, FILE, 1, {programs = programs})
end
function ____exports.lastFailure(path)
    local failure = stored()[path]
    return isTable(failure) and failure.time == timeOf(path) and tostring(failure.cause) or nil
end
--- The line of a program's output that says what went wrong. A traceback has it far from the top.
function ____exports.gist(output)
    local lines = vim.split((string.gsub(output, "%[[%d;]*m", "")), "\r?\n", {trimempty = true})
    local line = __TS__ArrayFind(
        lines,
        function(____, each) return matches(each, "^[%w.]*Error[%w%s%[%]_]*:") end
    ) or __TS__ArrayFind(
        lines,
        function(____, each) return matches(each, "%S") end
    )
    return string.sub(
        vim.trim(line or ""),
        1,
        200
    )
end
return ____exports
