-- Generated from src/command/verbs/update.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____state = require("floe.base.state")
local state = ____state.state
local ____child = require("floe.command.child")
local runVerb = ____child.runVerb
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
____exports.default = defineVerb({
    usage = "[--latest [plugin]]",
    summary = "Move to the next release, or plugins to their newest commits, if that brings no new problem",
    flags = {latest = true},
    args = {0, 1},
    background = true,
    complete = function() return __TS__ArrayMap(
        state.plan.plugins,
        function(____, plugin) return plugin.name end
    ) end,
    run = function(call)
        local latest = call.flags.latest == nil and ({}) or ({"--latest"})
        if #latest == 0 and #call.args > 0 then
            error(
                "to move one plugin: update --latest " .. tostring(call.args[1]),
                0
            )
        end
        if not call.shell then
            call.progress("trying the update")
            local ____runVerb_2 = runVerb
            local ____call_1 = call
            local ____array_0 = __TS__SparseArrayNew(
                "update",
                unpack(latest)
            )
            __TS__SparseArrayPush(
                ____array_0,
                unpack(call.args)
            )
            return ____runVerb_2(
                ____call_1,
                {__TS__SparseArraySpread(____array_0)}
            )
        end
        local parts = require("floe.lifecycle.update.update").update(call, #latest > 0, call.args[1])
        if not parts then
            call.print("Already up to date.")
        end
        for ____, part in ipairs(parts or ({})) do
            if not runVerb(call, {"sync", "--only", part}) then
                call.print(("The update stands; `floe sync` tries those " .. part) .. " again.")
            end
        end
        return true
    end
})
return ____exports
