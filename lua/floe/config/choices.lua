-- Generated from src/config/choices.ts. Do not edit.
local ____exports = {}
local ____limits = require("floe.base.limits")
local LIMITS = ____limits.LIMITS
local paths = require("floe.base.paths")
local ____store = require("floe.base.store")
local readVersioned = ____store.readVersioned
local writeVersioned = ____store.writeVersioned
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local ____tree = require("floe.model.tree")
local allModules = ____tree.allModules
local VERSION = 1
function ____exports.savedChoices()
    local ____opt_0 = readVersioned(paths.choices, VERSION, LIMITS.choices)
    local modules = ____opt_0 and ____opt_0.modules
    return isTable(modules) and modules or ({})
end
function ____exports.saveChoice(name, enabled)
    local modules = ____exports.savedChoices()
    modules[name] = enabled
    writeVersioned(paths.choices, VERSION, {modules = modules})
end
function ____exports.applyChoices()
    local choices = ____exports.savedChoices()
    if (next(choices)) == nil then
        return
    end
    for ____, ____value in ipairs(allModules(Ice.modules, {})) do
        local name = ____value.name
        local module = ____value.module
        if type(choices[name]) == "boolean" then
            module.enabled = choices[name]
        end
    end
end
return ____exports
