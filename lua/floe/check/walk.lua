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
local isRecord, tolerated, complain, visitValue, visitField, visitCollection, visitKey, visitRecord, ANYTHING
local ____limits = require("floe.base.limits")
local MAX_DEPTH = ____limits.MAX_DEPTH
local ____state = require("floe.base.state")
local hasMovedIn = ____state.hasMovedIn
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local sortedKeys = ____table.sortedKeys
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____schema = require("floe.model.generated.schema")
local records = ____schema.records
local settingsRecords = ____schema.settingsRecords
local ____key_names = require("floe.model.key_names")
local isBareGroup = ____key_names.isBareGroup
local ____shape = require("floe.model.shape")
local fits = ____shape.fits
local ____shipped = require("floe.model.shipped")
local shippedModules = ____shipped.shippedModules
local ____spec_names = require("floe.model.spec_names")
local isSpecList = ____spec_names.isSpecList
function isRecord(____bindingPattern0, value)
    local positional
    local fields
    fields = ____bindingPattern0.fields
    positional = ____bindingPattern0.positional
    if value[1] == nil then
        return not positional and (next(value)) ~= nil
    end
    return fields[1] ~= nil and fits(fields[1], value[1]) and (value[2] == nil or fields[2] ~= nil)
end
function tolerated(record, key, value)
    if record == "PluginSpec" and (key == "event" or key == "cmd" or key == "ft") and type(value) == "function" then
        return true
    end
    if record == "PluginSpec" and key == "version" and value == true then
        return true
    end
    if record == "PluginSpec" and key == "config" and isTable(value) then
        return true
    end
    if record == "PluginKey" and key == 2 and value == vim.NIL then
        return true
    end
    return value == false and record ~= nil and record ~= "Ice" and not vim.endswith(record, "Settings") and key ~= 1
end
function ____exports.unknownField(record, path, value)
    local key = path[#path]
    local owner = require("floe.base.words").spell(__TS__ArraySlice(path, 0, -1))
    if type(key) ~= "string" then
        return ((owner .. " takes no unnamed item ") .. tostring(key)) .. "; is a name or a pair of braces missing?"
    end
    local ____sortedKeys_2 = sortedKeys
    local ____opt_0 = records[record]
    local names = ____sortedKeys_2(____opt_0 and ____opt_0.fields)
    local place = require("floe.check.hints").misplaced(record, key)
    local near = require("floe.check.hints").renamed(record, key) or require("floe.base.words").nearest(
        key,
        names,
        record == "Module" and type(value) == "function"
    )
    if matches(key, "^_") or record == "Module" and near == nil and type(value) == "function" then
        return nil
    end
    local all = #names > 0 and #names < 12 and "; it has " .. table.concat(names, ", ") or "; see docs/reference.md"
    return ((owner .. " has no field ") .. key) .. (place ~= nil and "; " .. place or (near ~= nil and require("floe.base.words").meant(near) or all))
end
function complain(at, message, place, note)
    if place == nil then
        place = at.path
    end
    if note == nil then
        note = false
    end
    local ____at_3 = at
    local problems = ____at_3.problems
    local told = __TS__ArraySome(
        problems,
        function(____, each)
            local ____opt_4 = each.path
            return (____opt_4 and __TS__ArrayEvery(
                each.path,
                function(____, key, index) return key == place[index + 1] end
            )) == true
        end
    )
    if message ~= nil and not told then
        problems[#problems + 1] = {
            message = message,
            path = {unpack(place)},
            note = note or nil
        }
    end
end
function visitValue(at, value, shape)
    local ____at_6 = at
    local path = ____at_6.path
    local open = ____at_6.open
    local done = ____at_6.done
    if not fits(shape, value) then
        complain(
            at,
            ((((require("floe.base.words").spell(path) .. " must be ") .. shape.wanted) .. ", not ") .. require("floe.base.words").given(value)) .. require("floe.check.hints").typeHint(path, shape, value)
        )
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
        if loop == nil then
            complain(
                at,
                ((require("floe.base.words").spell(path) .. " nests tables more than ") .. tostring(MAX_DEPTH)) .. " deep"
            )
        else
            complain(
                at,
                (require("floe.base.words").spell(__TS__ArraySlice(path, 0, loop)) .. " contains itself, at ") .. require("floe.base.words").spell(path)
            )
        end
        return false
    end
    local ____temp_7
    if shape.record == nil then
        ____temp_7 = nil
    else
        ____temp_7 = records[shape.record]
    end
    local named = ____temp_7
    local asRecord = named and ((shape.items or shape.rest) == nil or isRecord(named, value))
    open[value] = #path
    local ofSpecs = shape.record == "PluginSpec" and isSpecList(value)
    if ofSpecs then
        visitCollection(
            at,
            value,
            __TS__ObjectAssign(
                {},
                shape,
                {takes = __TS__ObjectAssign({}, shape.takes, {string = true})}
            ),
            nil
        )
    elseif shape.record == "Bind" and not shape.items and isBareGroup(value) then
        for index = 1, #value do
            visitField(at, value, index, shape)
        end
    elseif asRecord then
        visitRecord(at, value, shape.record)
    else
        visitCollection(at, value, plain and ANYTHING or shape.items, plain and ANYTHING or shape.rest)
    end
    open[value] = nil
    done[value] = true
    return true
end
function visitField(at, value, key, shape, record)
    local ____at_8 = at
    local path = ____at_8.path
    local item = value[key]
    if type(item) ~= "table" and (shape.takes[type(item)] or shape == ANYTHING) then
        return
    end
    if tolerated(record, key, item) then
        return
    end
    path[#path + 1] = key
    if not visitValue(at, item, shape) then
        local wrapped = type(item) == "string" and shape.items and fits(shape.items, item) and ({item}) or nil
        local ____value_11 = value
        local ____key_12 = key
        local ____temp_9
        if type(key) == "string" then
            ____temp_9 = require("floe.check.defaults").shippedValue(path)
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
function visitCollection(at, value, items, rest)
    local ____at_13 = at
    local path = ____at_13.path
    local length = #value
    local holes = false
    for key in pairs(value) do
        local listed = type(key) == "number"
        local ____listed_16
        if listed then
            ____listed_16 = items or ((rest and rest.record) == "PluginSpec" and __TS__ObjectAssign({}, rest, {items = rest}) or nil)
        else
            ____listed_16 = rest
        end
        local shape = ____listed_16
        if shape and key ~= "__index" then
            visitField(at, value, key, shape)
        end
        if not shape then
            local advice = listed and "takes name = value pairs, not a list" or "is a list, and has no field " .. tostring(key)
            local harmless = not listed and (items and items.record) == "PluginSpec"
            local ____complain_23 = complain
            local ____at_21 = at
            local ____temp_22 = (require("floe.base.words").spell(path) .. " ") .. advice
            local ____listed_20
            if listed then
                ____listed_20 = path
            else
                local ____array_19 = __TS__SparseArrayNew(unpack(path))
                __TS__SparseArrayPush(____array_19, key)
                ____listed_20 = {__TS__SparseArraySpread(____array_19)}
            end
            ____complain_23(____at_21, ____temp_22, ____listed_20, harmless)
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
            local ____value_24 = value
            kept = kept + 1
            ____value_24[kept] = item
        end
    end
end
function visitKey(at, value, name, key)
    local ____at_25 = at
    local path = ____at_25.path
    local ____records_name_26 = records[name]
    local fields = ____records_name_26.fields
    local rest = ____records_name_26.rest
    local ____fields_key_28 = fields[key]
    if ____fields_key_28 == nil then
        local ____temp_27
        if type(key) == "string" then
            ____temp_27 = rest
        else
            ____temp_27 = nil
        end
        ____fields_key_28 = ____temp_27
    end
    local shape = ____fields_key_28
    if name == "Module" and key == "exports" and isTable(value[key]) then
        return
    end
    if name == "Module" and key == "settings" and shippedModules[value] ~= nil then
        shape = {wanted = "a table", takes = {table = true}, record = settingsRecords[path[#path]]}
    end
    if shape then
        return visitField(
            at,
            value,
            key,
            shape,
            name
        )
    end
    local passed = name == "PluginKey" and type(key) == "number" or vim.startswith(name, "Plugin") and hasMovedIn()
    local ____complain_35 = complain
    local ____at_33 = at
    local ____exports_unknownField_31 = ____exports.unknownField
    local ____name_30 = name
    local ____array_29 = __TS__SparseArrayNew(unpack(path))
    __TS__SparseArrayPush(____array_29, key)
    local ____exports_unknownField_31_result_34 = ____exports_unknownField_31(
        ____name_30,
        {__TS__SparseArraySpread(____array_29)},
        value[key]
    )
    local ____array_32 = __TS__SparseArrayNew(unpack(path))
    __TS__SparseArrayPush(____array_32, key)
    ____complain_35(
        ____at_33,
        ____exports_unknownField_31_result_34,
        {__TS__SparseArraySpread(____array_32)},
        passed
    )
end
function visitRecord(at, value, name)
    for key in pairs(value) do
        visitKey(at, value, name, key)
    end
end
ANYTHING = {wanted = "anything", takes = {any = true}}
--- Checks `holder[key]` and all below it, where `holder` is a `record` at `above`. With no key, checks all of `holder`.
function ____exports.walk(holder, record, above, problems, only)
    local at = {
        path = {unpack(above)},
        open = {},
        done = {},
        problems = problems
    }
    at.open[holder] = #above
    if only ~= nil then
        return visitKey(at, holder, record, only)
    end
    for ____, key in ipairs(sortedKeys(holder)) do
        if key ~= "modules" then
            visitKey(at, holder, record, key)
        end
    end
    if holder.modules ~= nil then
        visitKey(at, holder, record, "modules")
    end
end
return ____exports
