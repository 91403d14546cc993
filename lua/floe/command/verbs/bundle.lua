-- Generated from src/command/verbs/bundle.ts. Do not edit.
local ____exports = {}
local ____pack = require("floe.lifecycle.bundle.pack")
local pack = ____pack.pack
local ____lock = require("floe.lifecycle.lock")
local withLock = ____lock.withLock
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
____exports.default = defineVerb({
    usage = "<file>",
    summary = "Pack Floe, plugins, parsers and tools, for a machine with no network",
    args = {1, 1},
    background = true,
    run = function(call)
        local file = vim.fs.normalize(
            vim.fn.fnamemodify(call.args[1], ":p"),
            {expand_env = false}
        )
        withLock(function() return call.print(string.format(
            "wrote %s (%.1f MB)",
            file,
            pack(file) / 1000000
        )) end)
    end
})
return ____exports
