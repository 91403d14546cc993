-- Generated from src/check/walk.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____limits = require("floe.config.limits")
local MAX_DEPTH = ____limits.MAX_DEPTH
local ____shipped = require("floe.config.shipped")
local shippedModules = ____shipped.shippedModules
local ____table = require("floe.util.table")
local isTable = ____table.isTable
local sortedKeys = ____table.sortedKeys
local ____text = require("floe.util.text")
local matches = ____text.matches
local ____schema = require("floe.check.generated.schema")
local records = ____schema.records
local settingsRecords = ____schema.settingsRecords
local ____shape = require("floe.check.shape")
local fits = ____shape.fits
local function words()
    return require("floe.check.words")
end
local function hints()
    return require("floe.check.hints")
end
local function defaults()
    return require("floe.check.defaults")
end
local ANYTHING = {wanted = "anything", takes = {any = true}}
--- Whether a table that may be a record or a list is written as the record.
local function isRecord(____bindingPattern0, value)
    local positional
    local fields
    fields = ____bindingPattern0.fields
    positional = ____bindingPattern0.positional
    if value[1] == nil then
        return not positional and (next(value)) ~= nil
    end
    return fields[1] ~= nil and fits(fields[1], value[1]) and (value[2] == nil or fields[2] ~= nil)
end
--- What lazy.nvim takes, and so Floe does, beyond what the types say.
local function tolerated(record, key, value)
    if record == "PluginSpec" and (key == "event" or key == "cmd" or key == "ft") and type(value) == "function" then
        return true
    end
    if record == "PluginSpec" and key == "version" and value == true then
        return true
    end
    return value == false and record ~= nil and record ~= "Ice" and not vim.endswith(record, "Settings") and key ~= 1
end
function ____exports.unknownField(record, path, value)
    local key = path[#path]
    local ____words_result_0 = words()
    local spell = ____words_result_0.spell
    local meant = ____words_result_0.meant
    local nearest = ____words_result_0.nearest
    local owner = spell(__TS__ArraySlice(path, 0, -1))
    if type(key) ~= "string" then
        return ((owner .. " takes no unnamed item ") .. tostring(key)) .. "; is a name or a pair of braces missing?"
    end
    local ____sortedKeys_3 = sortedKeys
    local ____opt_1 = records[record]
    local names = ____sortedKeys_3(____opt_1 and ____opt_1.fields)
    local place = hints().misplaced(record, key)
    local near = hints().renamed(record, key) or nearest(
        key,
        names,
        record == "Module" and type(value) == "function"
    )
    if matches(key, "^_") or record == "Module" and near == nil and type(value) == "function" then
        return nil
    end
    local all = #names > 0 and #names < 12 and "; it has " .. table.concat(names, ", ") or "; see docs/reference.md"
    return ((owner .. " has no field ") .. key) .. (place ~= nil and "; " .. place or (near ~= nil and meant(near) or all))
end
--- Checks `holder[key]` and all below it, where `holder` is a `record` at `above`. With no key, checks all of `holder`.
function ____exports.walk(holder, record, above, problems, only)
    local complain, visitValue, visitField, visitCollection, visitKey, visitRecord, path, open, done
    function complain(message, at)
        if at == nil then
            at = path
        end
        local told = __TS__ArraySome(
            problems,
            function(____, each)
                local ____opt_4 = each.path
                return (____opt_4 and __TS__ArrayEvery(
                    each.path,
                    function(____, key, index) return key == at[index + 1] end
                )) == true
            end
        )
        if message ~= nil and not told then
            problems[#problems + 1] = {
                message = message,
                path = {unpack(at)}
            }
        end
    end
    function visitValue(value, shape)
        if not fits(shape, value) then
            local ____words_result_6 = words()
            local spell = ____words_result_6.spell
            local given = ____words_result_6.given
            complain(((((spell(path) .. " must be ") .. shape.wanted) .. ", not ") .. given(value)) .. hints().typeHint(path, shape, value))
            return false
        end
        if not isTable(value) or done[value] ~= nil then
            return true
        end
        local plain = (shape.record or shape.items or shape.rest) == nil
        if getmetatable(value) ~= nil and (plain or vim.is_callable(value)) then
            return true
        end
        local loop = open[value]
        if loop ~= nil or #path >= MAX_DEPTH then
            local ____words_result_7 = words()
            local spell = ____words_result_7.spell
            if loop == nil then
                complain(((spell(path) .. " nests tables more than ") .. tostring(MAX_DEPTH)) .. " deep")
            else
                complain((spell(__TS__ArraySlice(path, 0, loop)) .. " contains itself, at ") .. spell(path))
            end
            return false
        end
        local ____temp_8
        if shape.record == nil then
            ____temp_8 = nil
        else
            ____temp_8 = records[shape.record]
        end
        local named = ____temp_8
        local asRecord = named and ((shape.items or shape.rest) == nil or isRecord(named, value))
        open[value] = #path
        if asRecord then
            visitRecord(value, shape.record)
        else
            visitCollection(value, plain and ANYTHING or shape.items, plain and ANYTHING or shape.rest)
        end
        open[value] = nil
        done[value] = true
        return true
    end
    function visitField(value, key, shape, record)
        local item = value[key]
        if type(item) ~= "table" and (shape.takes[type(item)] or shape == ANYTHING or tolerated(record, key, item)) then
            return
        end
        path[#path + 1] = key
        if not visitValue(item, shape) then
            local wrapped = type(item) == "string" and shape.items and fits(shape.items, item) and ({item}) or nil
            local ____value_11 = value
            local ____key_12 = key
            local ____temp_9
            if type(key) == "string" then
                ____temp_9 = defaults().shippedValue(path)
            else
                ____temp_9 = nil
            end
            local ____temp_9_10 = ____temp_9
            if ____temp_9_10 == nil then
                ____temp_9_10 = wrapped
            end
            ____value_11[____key_12] = ____temp_9_10
        end
        table.remove(path)
    end
    function visitCollection(value, items, rest)
        local length = #value
        local holes = false
        for key in pairs(value) do
            local listed = type(key) == "number"
            local ____listed_15
            if listed then
                ____listed_15 = items or ((rest and rest.record) == "PluginSpec" and __TS__ObjectAssign({}, rest, {items = rest}) or nil)
            else
                ____listed_15 = rest
            end
            local shape = ____listed_15
            if shape and key ~= "__index" then
                visitField(value, key, shape)
            end
            if not shape then
                local advice = listed and "takes name = value pairs, not a list" or "is a list, and has no field " .. tostring(key)
                local ____complain_19 = complain
                local ____temp_18 = (words().spell(path) .. " ") .. advice
                local ____listed_17
                if listed then
                    ____listed_17 = path
                else
                    local ____array_16 = __TS__SparseArrayNew(unpack(path))
                    __TS__SparseArrayPush(____array_16, key)
                    ____listed_17 = {__TS__SparseArraySpread(____array_16)}
                end
                ____complain_19(____temp_18, ____listed_17)
            end
            if not holes then
                holes = listed and value[key] == nil
            end
        end
        if not holes then
            return
        end
        local kept = 0
        for index = 1, length do
            local item = value[index]
            value[index] = nil
            if item ~= nil then
                local ____value_20 = value
                kept = kept + 1
                ____value_20[kept] = item
            end
        end
    end
    function visitKey(value, name, key)
        local ____records_name_21 = records[name]
        local fields = ____records_name_21.fields
        local rest = ____records_name_21.rest
        local ____fields_key_23 = fields[key]
        if ____fields_key_23 == nil then
            local ____temp_22
            if type(key) == "string" then
                ____temp_22 = rest
            else
                ____temp_22 = nil
            end
            ____fields_key_23 = ____temp_22
        end
        local shape = ____fields_key_23
        if name == "Module" and key == "exports" and isTable(value[key]) then
            return
        end
        if name == "Module" and key == "settings" and shippedModules[value] ~= nil then
            shape = {wanted = "a table", takes = {table = true}, record = settingsRecords[path[#path]]}
        end
        if shape then
            visitField(value, key, shape, name)
        else
            local ____complain_29 = complain
            local ____exports_unknownField_26 = ____exports.unknownField
            local ____name_25 = name
            local ____array_24 = __TS__SparseArrayNew(unpack(path))
            __TS__SparseArrayPush(____array_24, key)
            local ____exports_unknownField_26_result_28 = ____exports_unknownField_26(
                ____name_25,
                {__TS__SparseArraySpread(____array_24)},
                value[key]
            )
            local ____array_27 = __TS__SparseArrayNew(unpack(path))
            __TS__SparseArrayPush(____array_27, key)
            ____complain_29(
                ____exports_unknownField_26_result_28,
                {__TS__SparseArraySpread(____array_27)}
            )
        end
    end
    function visitRecord(value, name)
        for key in pairs(value) do
            visitKey(value, name, key)
        end
    end
    path = {unpack(above)}
    open = {}
    done = {}
    open[holder] = #path
    if only ~= nil then
        return visitKey(holder, record, only)
    end
    for ____, key in ipairs(sortedKeys(holder)) do
        if key ~= "modules" then
            visitKey(holder, record, key)
        end
    end
    if holder.modules ~= nil then
        visitKey(holder, record, "modules")
    end
end
return ____exports
