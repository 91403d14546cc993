-- Generated from src/check/defaults.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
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
local shippedFiles = ____shipped.shippedFiles
local ____tree = require("floe.model.tree")
local modulePlugins = ____tree.modulePlugins
local function shippedModule(name, fresh)
    local parent, child = string.match(name, "^(.-)%.(.+)$")
    if parent ~= nil then
        return vim.tbl_get(
            shippedModule(parent, fresh),
            "modules",
            child
        )
    end
    local load, loaded = require, _G.package.loaded
    local id = (("floe.modules." .. (__TS__ArrayIncludes(features, name) and "features" or "langs")) .. ".") .. name
    local files = fresh and __TS__ArrayFilter(
        shippedFiles,
        function(____, file) return vim.startswith(file .. ".", id .. ".") end
    ) or ({})
    local running = __TS__ArrayMap(
        files,
        function(____, file) return loaded[file] end
    )
    for ____, file in ipairs(files) do
        loaded[file] = nil
    end
    local module = load(id).default
    __TS__ArrayForEach(
        files,
        function(____, file, index)
            local ____running_index_0 = running[index + 1]
            loaded[file] = ____running_index_0
            return ____running_index_0
        end
    )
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
        local ____builtinNames_has_result_1
        if builtinNames[key] ~= nil then
            ____builtinNames_has_result_1 = ____exports.valueAt(
                shippedModule(key, fresh),
                __TS__ArraySlice(path, 2)
            )
        else
            ____builtinNames_has_result_1 = nil
        end
        return ____builtinNames_has_result_1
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
