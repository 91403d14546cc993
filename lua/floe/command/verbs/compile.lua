-- Generated from src/command/verbs/compile.ts. Do not edit.
local ____exports = {}
local ____job = require("floe.base.job")
local wait = ____job.wait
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
            wait(function(done) return vim.defer_fn(
                function() return done() end,
                100
            ) end)
        end
        busy = true
        local ok, result = pcall(compile, call.progress)
        busy = false
        if not ok then
            error(result, 0)
        end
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
