-- Generated from src/init.ts. Do not edit.
local ____exports = {}
local ____editor = require("floe.command.editor")
local createCommands = ____editor.createCommands
local ____start = require("floe.lifecycle.start")
local startPhases = ____start.start
do
    local ____export = require("floe.api")
    for ____exportKey, ____exportValue in pairs(____export) do
        if ____exportKey ~= "default" then
            ____exports[____exportKey] = ____exportValue
        end
    end
end
function ____exports.start()
    startPhases(createCommands)
end
return ____exports
