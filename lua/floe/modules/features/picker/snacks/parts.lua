-- Generated from modules/features/picker/snacks/parts.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local use = ____api.use
____exports.snacks = function() return use("snacks") end
--- One of its keys, in the prompt and in the list.
function ____exports.keys(actions)
    local input = {}
    for lhs, action in pairs(actions) do
        input[lhs] = {[1] = action, mode = {"i", "n"}}
    end
    return {
        input = {keys = input},
        list = {keys = __TS__ObjectAssign({}, actions)}
    }
end
return ____exports
