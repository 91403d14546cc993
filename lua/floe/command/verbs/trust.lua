-- Generated from src/command/verbs/trust.ts. Do not edit.
local ____exports = {}
local ____project = require("floe.config.project")
local projectFile = ____project.projectFile
local paths = require("floe.core.paths")
local ____fs = require("floe.util.fs")
local makeDirectory = ____fs.makeDirectory
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
____exports.default = defineVerb({
    summary = "Trust this project's .floe.lua as it is now",
    standalone = true,
    run = function(call)
        local path = projectFile() or error("there is no .floe.lua here or in a folder above", 0)
        makeDirectory(vim.fn.stdpath("state"))
        local ok, message = vim.secure.trust({action = "allow", path = path})
        if not ok then
            error(message, 0)
        end
        if call.shell then
            return call.print("trusted " .. path)
        end
        local ____require_result_0 = require("floe.live.reload")
        local reload = ____require_result_0.reload
        local summary = ____require_result_0.summary
        call.print((("trusted " .. paths.short(path)) .. ", and ") .. summary(reload()))
    end
})
return ____exports
