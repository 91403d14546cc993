-- Generated from src/model/shipped.ts. Do not edit.
local ____exports = {}
--- Each reload makes the shipped tables anew, and the old ones must be free to go.
local function byTable()
    return setmetatable({}, {__mode = "k"})
end
--- Shipped modules, with whether each was on, whatever else the user has, and a copy of its settings.
____exports.shippedModules = byTable()
--- Shipped key entries, with the key that each was on.
____exports.shippedKeys = byTable()
--- Every spec, server and theme that a module has declared, with the name of the first module to do so.
____exports.declaredBy = byTable()
--- The Lua modules that hold the shipped tables: those that load with the modules' own, unlike their helpers.
____exports.shippedFiles = {}
--- The names of the shipped modules.
____exports.builtinNames = {}
--- Whether one of Floe's own modules declared this spec, server or theme.
____exports.isShipped = function(part) return ____exports.builtinNames[____exports.declaredBy[part] or ""] ~= nil end
--- The top-level fields of `Ice` before the user's files ran.
____exports.declared = {fields = {}}
____exports.stepsAside = function(module)
    local ____module_yields_0 = module.yields
    if ____module_yields_0 == nil then
        ____module_yields_0 = module.steps_aside
    end
    local ____module_yields_0_1 = ____module_yields_0
    if ____module_yields_0_1 == nil then
        ____module_yields_0_1 = false
    end
    return ____module_yields_0_1
end
____exports.isReplaceable = function(server)
    local ____server_yields_2 = server.yields
    if ____server_yields_2 == nil then
        ____server_yields_2 = server.replaceable
    end
    local ____server_yields_2_3 = ____server_yields_2
    if ____server_yields_2_3 == nil then
        ____server_yields_2_3 = false
    end
    return ____server_yields_2_3
end
return ____exports
