-- Generated from src/check/defaults.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____ice = require("floe.core.ice")
local createIce = ____ice.createIce
local ____catalogue = require("floe.model.generated.catalogue")
local features = ____catalogue.features
local ____shipped = require("floe.model.shipped")
local builtinNames = ____shipped.builtinNames
local declared = ____shipped.declared
local ____tree = require("floe.model.tree")
local modulePlugins = ____tree.modulePlugins
local function shippedModule(name, fresh)
    local load, loaded = require, _G.package.loaded
    local id = (("floe.modules." .. (__TS__ArrayIncludes(features, name) and "features" or "langs")) .. ".") .. name
    local running = loaded[id]
    if fresh then
        loaded[id] = nil
    end
    local module = load(id).default
    if fresh then
        loaded[id] = running
    end
    return module
end
____exports.valueAt = function(root, path) return #path == 0 and root or vim.tbl_get(
    root,
    unpack(path)
) end
function ____exports.shippedValue(path)
    local field, key = path[1], path[2]
    if #path == 1 then
        return ____exports.valueAt(declared.fields, path)
    end
    local fresh = #path > 2
    if field == "modules" then
        local ____builtinNames_has_result_0
        if builtinNames[key] ~= nil then
            ____builtinNames_has_result_0 = ____exports.valueAt(
                shippedModule(key, fresh),
                __TS__ArraySlice(path, 2)
            )
        else
            ____builtinNames_has_result_0 = nil
        end
        return ____builtinNames_has_result_0
    end
    local function partsOf(module)
        return __TS__ObjectAssign(
            {},
            module,
            {plugins = modulePlugins(module)}
        )
    end
    for name in pairs(builtinNames) do
        if ____exports.valueAt(
            partsOf(shippedModule(name, false)),
            {field, key}
        ) ~= nil and field ~= "ft" then
            return ____exports.valueAt(
                partsOf(shippedModule(name, fresh)),
                path
            )
        end
    end
    return ____exports.valueAt(
        createIce(),
        path
    )
end
return ____exports
