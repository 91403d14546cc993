-- Generated from src/command/verbs/compile.ts. Do not edit.
local ____exports = {}
local ____job = require("floe.base.job")
local pause = ____job.pause
local ____problems = require("floe.base.problems")
local always = ____problems.always
local ____text = require("floe.base.text")
local count = ____text.count
local ____compile = require("floe.lifecycle.compile")
local compile = ____compile.compile
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
local busy = false
____exports.default = defineVerb({
    summary = "Compile the TypeScript in lua/custom to Lua",
    background = true,
    run = function(call)
        while busy do
            pause(100)
        end
        busy = true
        local result = always(
            function()
                busy = false
                return busy
            end,
            compile,
            call.progress
        )
        for ____, line in ipairs(result.errors) do
            call.print(line)
        end
        if #result.errors > 0 then
            return false
        end
        call.print(("compiled " .. count(#result.sources, "file")) .. (call.shell and "" or "; :Floe reload applies it"))
    end
})
return ____exports
