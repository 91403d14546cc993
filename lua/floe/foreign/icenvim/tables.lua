-- Generated from src/foreign/icenvim/tables.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____problems = require("floe.base.problems")
local noteHere = ____problems.noteHere
local placeHere = ____problems.placeHere
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
local ____registry = require("floe.manager.registry")
local setupPlugin = ____registry.setupPlugin
local names = require("floe.foreign.icenvim.names")
local lent
function ____exports.lentNow()
    if (lent and lent.ice) ~= Ice then
        lent = {ice = Ice, plugins = {}, keys = {}, made = {}}
    end
    return lent
end
--- IceNvim adds this to Lua's own library.
function ____exports.offerFind()
    if table.find == nil then
        table.find = function(items, wanted)
            for key, value in pairs(items) do
                if value == wanted then
                    return key
                end
            end
        end
    end
end
local function pathTo(wanted, from, path)
    if from == wanted then
        return path
    end
    if #path > 8 then
        return nil
    end
    for key, value in pairs(from) do
        local ____temp_4 = #path ~= 1 or path[1] == "lazy" or path[1] == "keymap"
        if not ____temp_4 then
            local ____opt_2 = names.TABLES[path[1]]
            ____temp_4 = (____opt_2 and ____opt_2[key]) ~= nil
        end
        local known = ____temp_4
        local ____temp_9
        if isTable(value) and known and key ~= "modules" then
            local ____pathTo_8 = pathTo
            local ____wanted_6 = wanted
            local ____value_7 = value
            local ____array_5 = __TS__SparseArrayNew(unpack(path))
            __TS__SparseArrayPush(____array_5, key)
            ____temp_9 = ____pathTo_8(
                ____wanted_6,
                ____value_7,
                {__TS__SparseArraySpread(____array_5)}
            )
        else
            ____temp_9 = nil
        end
        local found = ____temp_9
        if found then
            return found
        end
    end
    return nil
end
local function isKnownTable(path)
    local field, key = unpack(path, 1, 2)
    if field == nil then
        field = ""
    end
    if key == nil then
        key = ""
    end
    local function listed(list, parts)
        return matches(
            (" " .. (list or "")) .. " ",
            ("%s" .. vim.pesc(table.concat(parts, "."))) .. "[.%s]"
        )
    end
    local ____listed_result_13 = listed(names.OWN_TABLES, path)
    if not ____listed_result_13 then
        local ____temp_12 = #path > 2
        if ____temp_12 then
            local ____opt_10 = names.TABLES[field]
            ____temp_12 = listed(
                ____opt_10 and ____opt_10[key],
                __TS__ArraySlice(path, 2)
            )
        end
        ____listed_result_13 = ____temp_12
    end
    return ____listed_result_13
end
--- A table that has a table at every field, so that no line which reaches into it fails.
local function absorbing()
    local function grow(self, field)
        local ____temp_14
        if field == "enabled" then
            ____temp_14 = true
        else
            ____temp_14 = (field == "config" or field == "init") and (function() return nil end) or absorbing()
        end
        local part = ____temp_14
        if isTable(part) then
            rawset(self, field, part)
        end
        return part
    end
    return setmetatable({}, {__index = grow})
end
function ____exports.theme(key)
    local known = names.THEMES[key]
    if not known then
        return nil
    end
    local name, light, variant = unpack(known, 1, 3)
    local ____temp_15
    if variant == nil then
        ____temp_15 = nil
    else
        ____temp_15 = {variant = variant}
    end
    local setup = ____temp_15
    return {
        name = name,
        background = light and "light" or "dark",
        plugin = capture(key, "^%a+"),
        setup = setup
    }
end
local function missingPlugin(key)
    local repo = names.THEME_PLUGINS[key]
    if repo ~= nil then
        local ____temp_16 = {[1] = repo, lazy = true}
        Ice.plugins[key] = ____temp_16
        return ____temp_16
    end
    if key == "nvim-scrollview" then
        if isTable(Ice.modules.scrollbar) then
            local ____Ice_modules_scrollbar_17, ____enabled_18 = Ice.modules.scrollbar, "enabled"
            if ____Ice_modules_scrollbar_17[____enabled_18] == nil then
                ____Ice_modules_scrollbar_17[____enabled_18] = true
            end
        end
        return rawget(Ice.plugins, "scrollview")
    end
    if names.PLUGINS[key] == nil then
        return nil
    end
    local ____exports_lentNow_result_plugins_19, ____key_20 = ____exports.lentNow().plugins, key
    if ____exports_lentNow_result_plugins_19[____key_20] == nil then
        ____exports_lentNow_result_plugins_19[____key_20] = {
            spec = absorbing(),
            where = placeHere()
        }
    end
    return ____exports.lentNow().plugins[key].spec
end
local function missingKey(id)
    local known = names.KEYS[id]
    if not known then
        return nil
    end
    local real = rawget(Ice.keymap.general or ({}), id)
    local ____real_25 = real
    if ____real_25 == nil then
        local ____exports_lentNow_result_keys_22, ____id_23 = ____exports.lentNow().keys, id
        if ____exports_lentNow_result_keys_22[____id_23] == nil then
            ____exports_lentNow_result_keys_22[____id_23] = {
                entry = {
                    vim.split(known[1], ""),
                    known[2]
                },
                where = placeHere()
            }
        end
        ____real_25 = ____exports.lentNow().keys[id].entry
    end
    return ____real_25
end
local function shippedConfig(key)
    for ____, module in pairs(Ice.modules) do
        local ____isTable_result_28
        if isTable(module) then
            local ____opt_26 = module.configs
            ____isTable_result_28 = ____opt_26 and ____opt_26[key]
        else
            ____isTable_result_28 = nil
        end
        local config = ____isTable_result_28
        if config then
            return config
        end
    end
    return function(_, opts) return setupPlugin(key, opts) end
end
local function missingEntry(field, key, hooks)
    if field == "plugins" then
        return missingPlugin(key)
    end
    if field == "keymap" then
        return missingKey(key)
    end
    if field == "symbols" then
        return names.SYMBOLS[key]
    end
    if field == "lsp" and key == "emmylua_ls" then
        local ____temp_29 = {server = key, enabled = false, filetypes = {"lua"}, setup = {}}
        Ice.lsp[key] = ____temp_29
        return ____temp_29
    end
    local ____temp_30
    if field == "colorschemes" then
        ____temp_30 = ____exports.theme(key)
    else
        ____temp_30 = nil
    end
    local scheme = ____temp_30
    local ____scheme_32 = scheme
    if ____scheme_32 then
        local ____setmetatable_result_31 = setmetatable(scheme, hooks)
        Ice.colorschemes[key] = ____setmetatable_result_31
        ____scheme_32 = ____setmetatable_result_31
    end
    return ____scheme_32
end
function ____exports.missing(holder, field)
    local path = pathTo(holder, Ice, {})
    local hooks = getmetatable(holder)
    if not path then
        return nil
    end
    local top, key = unpack(path, 1, 2)
    if top == nil then
        top = ""
    end
    if key == nil then
        key = ""
    end
    if type(field) == "number" then
        if path[3] ~= "keys" or #path ~= 3 or field < 1 then
            return nil
        end
        noteHere(("Floe's keys for " .. key) .. " are not in its spec; move them with Ice.remap")
        return absorbing()
    end
    if top == "plugins" and #path == 2 and field == "config" and __TS__ArrayIncludes(names.CONFIGURED, key) then
        return shippedConfig(key)
    end
    local ____isKnownTable_34 = isKnownTable
    local ____array_33 = __TS__SparseArrayNew(unpack(path))
    __TS__SparseArrayPush(____array_33, field)
    if not ____isKnownTable_34({__TS__SparseArraySpread(____array_33)}) then
        local ____temp_35
        if #path == 1 or top == "keymap" and key == "general" and #path == 2 then
            ____temp_35 = missingEntry(top, field, hooks)
        else
            ____temp_35 = nil
        end
        return ____temp_35
    end
    local ____exports_lentNow_result_made_36 = ____exports.lentNow().made
    ____exports_lentNow_result_made_36[#____exports_lentNow_result_made_36 + 1] = {holder, field}
    rawset(
        holder,
        field,
        setmetatable({}, hooks)
    )
    return rawget(holder, field)
end
--- For `nil` or `false` at a key that is not there. Returns whether it was one of IceNvim's.
function ____exports.remove(holder, field)
    local key = tostring(field)
    if holder == Ice.plugins and (names.PLUGINS[key] ~= nil or key == "nvim-scrollview") then
        missingPlugin(key).enabled = false
        return true
    end
    if holder == Ice.plugins then
        return names.THEME_PLUGINS[key] ~= nil
    end
    local ____temp_37
    if holder == Ice.keymap or holder == Ice.keymap.general then
        ____temp_37 = names.KEYS[key]
    else
        ____temp_37 = nil
    end
    local known = ____temp_37
    if known then
        ____exports.lentNow().keys[key] = {
            entry = {},
            where = placeHere()
        }
    end
    return known ~= nil
end
return ____exports
