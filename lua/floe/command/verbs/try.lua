-- Generated from src/command/verbs/try.ts. Do not edit.
local ____exports = {}
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
____exports.default = defineVerb({
    usage = "[nvim arguments]",
    summary = "Run this checkout with data of its own, leaving your config alone",
    only = "shell",
    standalone = true,
    run = function() return error("run it as bin/floe try", 0) end
})
return ____exports
