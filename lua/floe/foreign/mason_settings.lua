-- Generated from src/foreign/mason_settings.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local function size(code)
    return #string.dump(code, true)
end
function ____exports.wouldStart(____bindingPattern0, name)
    local handlers
    local automatic
    automatic = ____bindingPattern0.automatic_enable
    handlers = ____bindingPattern0.handlers
    if isTable(automatic) then
        local ____automatic_exclude_0
        if automatic.exclude then
            ____automatic_exclude_0 = not __TS__ArrayIncludes(automatic.exclude, name)
        else
            ____automatic_exclude_0 = __TS__ArrayIncludes(automatic, name)
        end
        return ____automatic_exclude_0
    end
    if automatic ~= nil then
        return automatic
    end
    local handler = handlers and handlers[name]
    return type(handler) ~= "function" or size(handler) > size(function()
    end)
end
--- The servers that it would install and then start.
____exports.ensured = function(settings) return __TS__ArrayFilter(
    __TS__ArrayMap(
        settings.ensure_installed or ({}),
        function(____, name) return (string.gsub(name, "@.*", "")) end
    ),
    function(____, name) return ____exports.wouldStart(settings, name) end
) end
return ____exports
