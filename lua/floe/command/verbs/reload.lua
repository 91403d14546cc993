-- Generated from src/command/verbs/reload.ts. Do not edit.
local ____exports = {}
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
____exports.default = defineVerb({
    summary = "Apply the edits to your custom files, with no restart",
    only = "editor",
    run = function(call)
        call.print(require("floe.lifecycle.reload").summary(require("floe.lifecycle.reload").reload()))
    end
})
return ____exports
