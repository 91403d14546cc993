-- Generated from src/command/verbs/check.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local paths = require("floe.base.paths")
local ____problems = require("floe.base.problems")
local describe = ____problems.describe
local ____problems = require("floe.check.problems")
local problems = ____problems.problems
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
local printJson = ____verb.printJson
____exports.default = defineVerb({
    usage = "[--json]",
    summary = "Print each problem as file:line: message",
    flags = {json = true},
    run = function(call)
        local rows = problems()
        if call.flags.json ~= nil then
            printJson(
                call,
                __TS__ArrayMap(
                    rows,
                    function(____, ____bindingPattern0)
                        local line
                        local file
                        local message
                        message = ____bindingPattern0.message
                        file = ____bindingPattern0.file
                        line = ____bindingPattern0.line
                        return {message = message, file = file, line = line}
                    end
                )
            )
        elseif #rows == 0 then
            call.print("no problems")
        else
            for ____, row in ipairs(rows) do
                local ____call_print_2 = call.print
                local ____describe_1 = describe
                local ____temp_0
                if call.shell or row.file == nil then
                    ____temp_0 = row.file
                else
                    ____temp_0 = paths.short(row.file)
                end
                ____call_print_2(____describe_1(row, ____temp_0))
            end
        end
        return #rows == 0
    end
})
return ____exports
