-- Generated from src/command/verbs/enable.ts. Do not edit.
local ____exports = {}
local ____switching = require("floe.command.switching")
local switchingVerb = ____switching.switchingVerb
____exports.default = switchingVerb(true)
return ____exports
