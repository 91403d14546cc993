-- Generated from src/init.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____editor = require("floe.command.editor")
local createCommands = ____editor.createCommands
local ____start = require("floe.lifecycle.start")
local startPhases = ____start.start
local api = require("floe.api")
local floe = __TS__ObjectAssign(
    {},
    api,
    {start = function() return startPhases(createCommands) end}
)
api.use("floe.released").addTo(floe)
local ____exports = floe
return ____exports
