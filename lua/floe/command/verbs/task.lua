-- Generated from src/command/verbs/task.ts. Do not edit.
local ____exports = {}
local ____table = require("floe.base.table")
local sortedKeys = ____table.sortedKeys
local ____tasks = require("floe.language.tasks")
local performTask = ____tasks.performTask
local tasksHere = ____tasks.tasksHere
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
____exports.default = defineVerb({
    usage = "<task>",
    summary = "Do what a language key does: run, test, test_file, debug, switch, environment, fix or source",
    args = {1, 1},
    only = "editor",
    complete = function() return sortedKeys(tasksHere()) end,
    run = function(call) return performTask(call.args[1]) end
})
return ____exports
