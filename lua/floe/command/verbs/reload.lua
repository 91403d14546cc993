-- Generated from src/command/verbs/reload.ts. Do not edit.
local ____exports = {}
local ____reload = require("floe.live.reload")
local reload = ____reload.reload
local summary = ____reload.summary
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
____exports.default = defineVerb({
    summary = "Apply the edits to your custom files, with no restart",
    only = "editor",
    run = function(call) return call.print(summary(reload())) end
})
return ____exports
