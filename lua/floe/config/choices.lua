-- Generated from src/config/choices.ts. Do not edit.
local ____exports = {}
local paths = require("floe.core.paths")
local ____tree = require("floe.module.tree")
local allModules = ____tree.allModules
local ____table = require("floe.util.table")
local isTable = ____table.isTable
local ____limits = require("floe.config.limits")
local LIMITS = ____limits.LIMITS
local ____store = require("floe.config.store")
local readVersioned = ____store.readVersioned
local writeVersioned = ____store.writeVersioned
local FILE = paths.custom .. "/choices.json"
local VERSION = 1
function ____exports.savedChoices()
    local ____opt_0 = readVersioned(FILE, VERSION, LIMITS.choices)
    local modules = ____opt_0 and ____opt_0.modules
    return isTable(modules) and modules or ({})
end
function ____exports.saveChoice(name, enabled)
    local modules = ____exports.savedChoices()
    modules[name] = enabled
    writeVersioned(FILE, VERSION, {modules = modules})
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
