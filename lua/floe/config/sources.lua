-- Generated from src/config/sources.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
function ____exports.freshRun()
    return {
        sources = {},
        code = false,
        turns = {},
        imported = {},
        awaited = {},
        packaged = {},
        waiting = nil,
        addedAt = {},
        required = {},
        lost = {},
        unknown = {}
    }
end
--- In running order, and anew for each `Ice`. While no file has `code`, there is nothing to check.
____exports.ran = ____exports.freshRun()
--- What a `require` throws when its file could not return a value. That file's own problem has been told.
____exports.TOLD = "its file has a problem"
--- The variable or field that one of Lua's own errors names as nil.
____exports.blamedName = function(message) return capture(message, "attempt to [%a ]+ '([%w_]+)' %(a nil value%)") end
--- Whether a failed statement of a file would have set this variable or field.
____exports.isLost = function(file, name)
    local ____opt_0 = ____exports.ran.lost[file or ""]
    return (____opt_0 and __TS__ArraySome(
        ____exports.ran.lost[file or ""],
        function(____, target) return capture(target, "[%w_]*$") == name end
    )) == true
end
--- Notes that a part of what the running file returned is now at `place`.
function ____exports.mount(part, place)
    local ____opt_2 = ____exports.ran.sources[#____exports.ran.sources]
    if ____opt_2 ~= nil then
        local ____opt_3 = ____exports.ran.sources[#____exports.ran.sources]
        local ____temp_5 = ____opt_3 and ____opt_3.mounts
        ____temp_5[#____temp_5 + 1] = {part, place}
    end
end
--- Notes a file that is about to run.
function ____exports.addSource(file, text)
    local ____exports_ran_sources_7 = ____exports.ran.sources
    ____exports_ran_sources_7[#____exports_ran_sources_7 + 1] = {file = file, text = text, mounts = {}}
    local ____exports_ran_8, ____code_9 = ____exports.ran, "code"
    if not ____exports_ran_8[____code_9] then
        ____exports_ran_8[____code_9] = matches("\n" .. text, "[\r\n][ \t]*[^-%s]") or matches(text, "%]=*%]")
    end
end
return ____exports
