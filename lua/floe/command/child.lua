-- Generated from src/command/child.ts. Do not edit.
local ____exports = {}
local paths = require("floe.base.paths")
local ____process = require("floe.base.process")
local run = ____process.run
--- Runs a verb in a process of its own, which has the code that is on disk now, and passes on what it prints.
function ____exports.runVerb(call, words)
    local outcome = run(
        {
            vim.v.progpath,
            "-l",
            paths.root .. "/init.lua",
            unpack(words)
        },
        {env = {FLOE_SHELL = "1"}}
    )
    local complaint = (string.match("\n" .. outcome.stderr, "\nfloe: (.*)$")) or (outcome.stdout == "" and outcome.stderr or "")
    if call.shell and outcome.ok then
        return true
    end
    for ____, line in ipairs(vim.split(outcome.stdout .. complaint, "\n", {trimempty = true})) do
        call.print(line)
    end
    return outcome.ok
end
return ____exports
