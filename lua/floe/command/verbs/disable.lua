-- Generated from src/command/verbs/disable.ts. Do not edit.
local ____exports = {}
local ____switching = require("floe.command.switching")
local switchingVerb = ____switching.switchingVerb
____exports.default = switchingVerb(false)
return ____exports
