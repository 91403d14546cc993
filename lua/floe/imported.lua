-- Generated from src/imported.ts. Do not edit.
local ____exports = {}
local ____index = require("floe.foreign")
local isRunningFile = ____index.isRunningFile
local ____after_plugins = require("floe.foreign.after_plugins")
local managerNamed = ____after_plugins.managerNamed
local postpone = ____after_plugins.postpone
local runJob = ____after_plugins.runJob
--- Runs a function, or the rest of a Vim script, once the plugins can be used.
function ____exports.after_plugins(job)
    if isRunningFile() then
        postpone(job)
    else
        runJob(job)
    end
end
--- The same, but only if a manager's set-up has been called by now. It is for the body of a loop.
function ____exports.in_turn(job)
    if managerNamed() then
        ____exports.after_plugins(job)
    else
        runJob(job)
    end
end
____exports.source = function(file) return require("floe.foreign.vimscript").source(file) end
____exports.plug = function(repo, options) return isRunningFile() and require("floe.foreign.vim_plug").plug(repo, options) end
____exports.plug_load = function(names) return require("floe.foreign.vim_plug").loadAll(names) end
return ____exports
