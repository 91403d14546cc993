-- Generated from src/language/tools/failures.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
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
--- Failures in one `field` of a stored file. Each counts until its `stamp` changes, which gives it a new chance.
function ____exports.rememberFailures(file, field, stamp, stampOf)
    local function stored()
        return readEntries((paths.state .. "/") .. file, 1, field)
    end
    --- With no cause, it forgets the failure.
    local function note(name, cause)
        local all = stored()
        if cause == nil and all[name] == nil then
            return
        end
        local ____name_1 = name
        local ____temp_0
        if cause == nil then
            ____temp_0 = nil
        else
            ____temp_0 = {
                cause = cause,
                [stamp] = stampOf(name)
            }
        end
        all[____name_1] = ____temp_0
        pcall(writeVersioned, (paths.state .. "/") .. file, 1, {[field] = all})
    end
    local function known(name)
        local failure = stored()[name]
        return isTable(failure) and failure[stamp] == stampOf(name) and tostring(failure.cause) or nil
    end
    return {note, known}
end
____exports.timeOf = function(path)
    local ____opt_2 = vim.uv.fs_stat(path)
    return ____opt_2 and ____opt_2.mtime.sec or 0
end
____exports.noteRun, ____exports.lastFailure = unpack(
    ____exports.rememberFailures("failures.json", "programs", "time", ____exports.timeOf),
    1,
    2
)
--- Remembers why a program failed, for `:Floe doctor`.
____exports.noteFailure = function(path, cause) return ____exports.noteRun(path, cause) end
--- Forgets that a program has failed.
____exports.noteSuccess = function(path) return ____exports.noteRun(path) end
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
