-- Generated from src/command/verbs/check.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local paths = require("floe.base.paths")
local ____problems = require("floe.base.problems")
local describe = ____problems.describe
local ____state = require("floe.base.state")
local state = ____state.state
local ____problems = require("floe.check.problems")
local findings = ____problems.findings
local problems = ____problems.problems
local ____old_pins = require("floe.install.old_pins")
local noteOldPins = ____old_pins.noteOldPins
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
local printJson = ____verb.printJson
____exports.default = defineVerb({
    usage = "[--json]",
    summary = "Print each problem and note as file:line: message",
    flags = {json = true},
    run = function(call)
        noteOldPins(state.plan)
        local rows, sound = findings(), #problems() == 0
        if call.flags.json ~= nil then
            printJson(
                call,
                __TS__ArrayMap(
                    rows,
                    function(____, ____bindingPattern0)
                        local note
                        local line
                        local file
                        local message
                        message = ____bindingPattern0.message
                        file = ____bindingPattern0.file
                        line = ____bindingPattern0.line
                        note = ____bindingPattern0.note
                        return {message = message, file = file, line = line, note = note}
                    end
                )
            )
            return sound
        end
        for ____, row in ipairs(rows) do
            local shown = row.note and __TS__ObjectAssign({}, row, {message = "note: " .. row.message}) or row
            local ____call_print_2 = call.print
            local ____describe_1 = describe
            local ____temp_0
            if call.shell or row.file == nil then
                ____temp_0 = row.file
            else
                ____temp_0 = paths.short(row.file)
            end
            ____call_print_2(____describe_1(shown, ____temp_0))
        end
        if sound then
            call.print("no problems")
        end
        return sound
    end
})
return ____exports
