-- Generated from src/command/verbs/rollback.ts. Do not edit.
local ____exports = {}
local ____text = require("floe.base.text")
local capture = ____text.capture
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
____exports.default = defineVerb({
    usage = "[generation]",
    summary = "Return to the previous generation, with no network",
    args = {0, 1},
    standalone = true,
    background = true,
    run = function(call)
        local word = unpack(call.args, 1, 1)
        local ____temp_0
        if word == nil then
            ____temp_0 = nil
        else
            ____temp_0 = tonumber(capture(word, "^%d+$")) or error(("\"" .. word) .. "\" is not a number from `floe generations`", 0)
        end
        local id = ____temp_0
        local ____call_shell_1
        if call.shell then
            ____call_shell_1 = require("floe.lifecycle.update.rollback").rollback(call, id)
        else
            ____call_shell_1 = require("floe.command.child").runVerb(
                call,
                {
                    "rollback",
                    unpack(call.args)
                }
            )
        end
        return ____call_shell_1
    end
})
return ____exports
