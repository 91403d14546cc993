-- Generated from src/config/sources.ts. Do not edit.
local ____exports = {}
local ____text = require("floe.base.text")
local matches = ____text.matches
function ____exports.freshRun()
    return {
        sources = {},
        code = false,
        turns = {},
        imported = {},
        awaited = {},
        required = {}
    }
end
--- In running order, and anew for each `Ice`. While no file has `code`, there is nothing to check.
____exports.ran = ____exports.freshRun()
--- Notes that a part of what the running file returned is now at `place`.
function ____exports.mount(part, place)
    local ____opt_0 = ____exports.ran.sources[#____exports.ran.sources]
    if ____opt_0 ~= nil then
        local ____opt_1 = ____exports.ran.sources[#____exports.ran.sources]
        local ____temp_3 = ____opt_1 and ____opt_1.mounts
        ____temp_3[#____temp_3 + 1] = {part, place}
    end
end
--- Notes a file that is about to run.
function ____exports.addSource(file, text)
    local ____exports_ran_sources_5 = ____exports.ran.sources
    ____exports_ran_sources_5[#____exports_ran_sources_5 + 1] = {file = file, text = text, mounts = {}}
    local ____exports_ran_6, ____code_7 = ____exports.ran, "code"
    if not ____exports_ran_6[____code_7] then
        ____exports_ran_6[____code_7] = matches("\n" .. text, "[\r\n][ \t]*[^-%s]") or matches(text, "%]=*%]")
    end
end
return ____exports
