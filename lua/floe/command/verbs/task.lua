-- Generated from src/command/verbs/task.ts. Do not edit.
local ____exports = {}
local ____index = require("floe.tasks")
local performTask = ____index.performTask
local taskNames = ____index.taskNames
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
____exports.default = defineVerb({
    usage = "<task>",
    summary = "Do what a key for tasks or tests does, such as build, run, test, debug, pick, again or stop",
    args = {1, 1},
    only = "editor",
    complete = function() return taskNames() end,
    run = function(call) return performTask(call.args[1]) end
})
return ____exports
