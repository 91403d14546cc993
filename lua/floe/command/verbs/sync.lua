-- Generated from src/command/verbs/sync.ts. Do not edit.
local ____exports = {}
local ____sync = require("floe.lifecycle.sync")
local PARTS = ____sync.PARTS
local sync = ____sync.sync
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
____exports.default = defineVerb({
    usage = "[--only plugins|parsers|tools]",
    summary = "Install what is on, at the pins, and wait for it",
    flags = {only = PARTS},
    background = true,
    run = function(call)
        local ____call_flags_0 = call.flags
        local only = ____call_flags_0.only
        local failures = sync(
            type(only) == "string" and ({only}) or PARTS,
            call.progress
        )
        for ____, failure in ipairs(failures) do
            call.print(failure)
        end
        if #failures == 0 then
            call.print("everything is in place")
        end
        return #failures == 0
    end
})
return ____exports
