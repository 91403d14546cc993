-- Generated from src/command/verbs/reload.ts. Do not edit.
local ____exports = {}
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
____exports.default = defineVerb({
    summary = "Apply the edits to your custom files, with no restart",
    only = "editor",
    run = function(call)
        local ____require_result_0 = require("floe.live.reload")
        local reload = ____require_result_0.reload
        local summary = ____require_result_0.summary
        call.print(summary(reload()))
    end
})
return ____exports
