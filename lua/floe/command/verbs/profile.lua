-- Generated from src/command/verbs/profile.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____columns = require("floe.base.columns")
local columns = ____columns.columns
local ____profile = require("floe.base.profile")
local timings = ____profile.timings
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
local printJson = ____verb.printJson
local TITLES = {{"phase", "Phases, before the first frame"}, {"module", "Modules and custom files, within the phases"}, {"plugin", "Plugins, with their dependencies"}, {"deferred", "After the first frame, in slices"}}
--- Those under this many milliseconds are summed up in one line.
local NEGLIGIBLE = 0.1
local function section(kind)
    local rows = __TS__ArrayFilter(
        timings,
        function(____, each) return each.kind == kind end
    )
    if kind ~= "phase" then
        table.sort(
            rows,
            function(a, b) return a.ms > b.ms end
        )
    end
    local shown = __TS__ArrayFilter(
        rows,
        function(____, row) return kind == "phase" or row.ms >= NEGLIGIBLE end
    )
    local rest = __TS__ArrayFilter(
        rows,
        function(____, row) return not __TS__ArrayIncludes(shown, row) end
    )
    if #rest > 0 then
        shown[#shown + 1] = {
            kind = kind,
            name = tostring(#rest) .. " others",
            ms = __TS__ArrayReduce(
                rest,
                function(____, sum, row) return sum + row.ms end,
                0
            )
        }
    end
    return __TS__ArrayMap(
        shown,
        function(____, ____bindingPattern0)
            local ms
            local name
            name = ____bindingPattern0.name
            ms = ____bindingPattern0.ms
            return {
                string.format("%8.1f ms", ms),
                name
            }
        end
    )
end
____exports.default = defineVerb({
    usage = "[--json]",
    summary = "Show what start-up cost, by phase, module and plugin",
    flags = {json = true},
    run = function(call)
        if call.flags.json ~= nil then
            return printJson(call, timings)
        end
        for ____, ____value in ipairs(TITLES) do
            local kind = ____value[1]
            local title = ____value[2]
            local ____array_0 = __TS__SparseArrayNew(
                title,
                unpack(columns(section(kind)))
            )
            __TS__SparseArrayPush(____array_0, "")
            for ____, line in ipairs({__TS__SparseArraySpread(____array_0)}) do
                call.print(line)
            end
        end
    end
})
return ____exports
