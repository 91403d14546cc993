-- Generated from src/command/verbs/doctor.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____doctor = require("floe.inspect.doctor")
local checkup = ____doctor.checkup
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
local printJson = ____verb.printJson
____exports.default = defineVerb({
    usage = "[--json]",
    summary = "Run each needed tool, and say what a missing one costs",
    flags = {json = true},
    run = function(call)
        if #vim.api.nvim_list_uis() > 0 and call.flags.json == nil then
            return vim.cmd("checkhealth floe")
        end
        local findings = checkup()
        local current
        if call.flags.json ~= nil then
            printJson(call, findings)
        end
        for ____, ____value in ipairs(call.flags.json == nil and findings or ({})) do
            local section = ____value.section
            local level = ____value.level
            local message = ____value.message
            local advice = ____value.advice
            if section ~= current then
                call.print(current == nil and section or "\n" .. section)
            end
            current = section
            call.print(string.format("  %-5s  %s", level, message))
            if advice ~= nil then
                call.print("         " .. advice)
            end
        end
        return not __TS__ArraySome(
            findings,
            function(____, finding) return finding.level == "error" end
        )
    end
})
return ____exports
