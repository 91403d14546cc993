-- Generated from src/check/names.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local ____table = require("floe.base.table")
local entries = ____table.entries
local isTable = ____table.isTable
local sortedKeys = ____table.sortedKeys
local toList = ____table.toList
local ____shipped = require("floe.model.shipped")
local builtinNames = ____shipped.builtinNames
local declaredBy = ____shipped.declaredBy
local shippedModules = ____shipped.shippedModules
local ____spec_names = require("floe.model.spec_names")
local bareName = ____spec_names.bareName
--- The keys of `Ice[field]` that modules declare, by every other name that they go by.
local function aliases(plan, field)
    local keys = {}
    if field == "modules" then
        for ____, ____value in ipairs(entries(plan.allModules)) do
            local name = ____value[1]
            local module = ____value[2].module
            local ____array_0 = __TS__SparseArrayNew(unpack(toList(module.filetypes)))
            __TS__SparseArrayPush(
                ____array_0,
                unpack(sortedKeys(module.plugins))
            )
            __TS__SparseArrayPush(
                ____array_0,
                unpack(sortedKeys(module.lsp))
            )
            for ____, other in ipairs({__TS__SparseArraySpread(____array_0)}) do
                if keys[other] == nil then
                    keys[other] = name
                end
            end
        end
        for name in pairs(builtinNames) do
            keys[name] = name
        end
    elseif field == "lsp" then
        for ____, ____value in ipairs(plan.servers) do
            local key = ____value.key
            local entry = ____value.entry
            local module = ____value.module
            if module ~= nil then
                local ____temp_1 = {key, key}
                keys[key] = ____temp_1[1]
                keys[entry.server or key] = ____temp_1[2]
            end
        end
    elseif field == "plugins" then
        for ____, ____value in ipairs(entries(plan.allPlugins)) do
            local name = ____value[1]
            local own = ____value[2].keys
            local modules = ____value[2].modules
            if #modules > 0 then
                local ____temp_2 = {own[1], own[1]}
                keys[name] = ____temp_2[1]
                keys[bareName(name)] = ____temp_2[2]
            end
        end
    end
    return keys
end
--- The declared key of `Ice[field]` that a name probably stands for.
function ____exports.intended(plan, field, name, strict)
    local keys = aliases(plan, field)
    local key = keys[name] or keys[require("floe.base.words").nearest(
        name,
        sortedKeys(keys),
        strict
    ) or ""]
    local ____temp_3
    if key == name then
        ____temp_3 = nil
    else
        ____temp_3 = key
    end
    return ____temp_3
end
local function onlySwitches(module)
    return (next(module)) ~= nil and __TS__ArrayEvery(
        sortedKeys(module),
        function(____, field) return field == "enabled" or field == "settings" end
    )
end
--- Whether a server says how it starts, or is one that Neovim or nvim-lspconfig knows.
local function standsAlone(key, entry, configs)
    if (entry.cmd or entry.server or entry.managed_by_plugin) ~= nil or type(entry.setup) == "function" then
        return true
    end
    if isTable(entry.setup) and entry.setup.cmd ~= nil then
        return true
    end
    if configs ~= nil and exists(((configs .. "/lsp/") .. key) .. ".lua") then
        return true
    end
    return #vim.api.nvim_get_runtime_file(("lsp/" .. key) .. ".lua", false) > 0
end
function ____exports.checkNames(ice, plan, problems, configs)
    local function unknown(field, noun, name, sure)
        local near = ____exports.intended(plan, field, name, not sure)
        if near == nil and not sure then
            return
        end
        local advice = near == nil and "; floe modules lists them" or require("floe.base.words").meant(near)
        problems[#problems + 1] = {message = ((("there is no " .. noun) .. " ") .. name) .. advice, path = {field, name}}
    end
    for ____, ____value in ipairs(entries(ice.modules)) do
        local name = ____value[1]
        local module = ____value[2]
        local stub = isTable(module) and not (shippedModules[module] ~= nil) and onlySwitches(module)
        if not (builtinNames[name] ~= nil) then
            if stub or module == false then
                unknown("modules", "module", name, stub and module.enabled == true and not module.settings)
            end
        elseif stub and module.enabled ~= false then
            local place = require("floe.base.words").spell({"modules", name})
            local field = module.enabled and "enabled = true" or "settings"
            problems[#problems + 1] = {message = (((("this replaces all of the module " .. name) .. "; set ") .. place) .. ".") .. field, path = {"modules", name}}
        end
    end
    for ____, ____value in ipairs(entries(ice.lsp)) do
        local key = ____value[1]
        local entry = ____value[2]
        do
            if key == "keymap" or isTable(entry) and (declaredBy[entry] ~= nil or standsAlone(key, entry, configs)) then
                goto __continue33
            end
            local known = isTable(entry) and __TS__ArraySome(
                plan.servers,
                function(____, server) return server.entry.server == key end
            )
            if not known then
                unknown("lsp", "server", key, false)
            end
        end
        ::__continue33::
    end
    for ____, ____value in ipairs(entries(ice.plugins)) do
        local key = ____value[1]
        local spec = ____value[2]
        local ____temp_8 = spec == false
        if ____temp_8 then
            local ____opt_4 = plan.allPlugins[key]
            if ____opt_4 ~= nil then
                local ____opt_5 = plan.allPlugins[key]
                ____opt_4 = __TS__ArrayIncludes(____opt_5 and ____opt_5.keys, key)
            end
            ____temp_8 = not ____opt_4
        end
        if ____temp_8 then
            unknown("plugins", "plugin key", key, false)
        end
    end
end
return ____exports
