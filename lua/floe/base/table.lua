-- Generated from src/base/table.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
--- Whether a value is a table.
function ____exports.isTable(value)
    return type(value) == "table"
end
--- String keys in order, so that nothing depends on the order of `pairs`.
function ____exports.sortedKeys(dict)
    local keys = {}
    if not ____exports.isTable(dict) then
        return keys
    end
    for key in pairs(dict) do
        if type(key) == "string" then
            keys[#keys + 1] = key
        end
    end
    table.sort(keys)
    return keys
end
--- The named fields as `{ key, value }` pairs, in the order of their keys.
function ____exports.entries(dict)
    local rows = {}
    for ____, key in ipairs(____exports.sortedKeys(dict)) do
        rows[#rows + 1] = {key, dict and dict[key]}
    end
    return rows
end
--- The list part of a table and then its named part, for fields that may be written either way.
function ____exports.listOrNamed(value)
    local rows = {}
    if not ____exports.isTable(value) then
        return rows
    end
    for index, item in ipairs(value) do
        rows[#rows + 1] = {index, item}
    end
    for ____, key in ipairs(____exports.sortedKeys(value)) do
        rows[#rows + 1] = {key, value[key]}
    end
    return rows
end
--- A lone string or function as a list of one.
function ____exports.toList(value)
    if value == nil then
        return {}
    end
    return ____exports.isTable(value) and value or ({value})
end
--- The last item that passes a test.
function ____exports.findLast(list, test)
    do
        local index = #list - 1
        while index >= 0 do
            if test(list[index + 1]) then
                return list[index + 1]
            end
            index = index - 1
        end
    end
    return nil
end
function ____exports.addOnce(list, item)
    if not __TS__ArrayIncludes(list, item) then
        list[#list + 1] = item
    end
end
--- The value itself, or what it returns if it is a function.
function ____exports.valueOf(value)
    local ____temp_2
    if type(value) == "function" then
        ____temp_2 = value()
    else
        ____temp_2 = value
    end
    return ____temp_2
end
--- Has `lookup` answer for the fields that a table lacks.
function ____exports.withFallback(value, lookup)
    local function index(self, field)
        return lookup(field)
    end
    return setmetatable(value, {__index = index})
end
--- A value as text, to tell whether it has changed. A function counts by its code, and is told to `met`.
function ____exports.fingerprint(value, met, depth)
    if depth == nil then
        depth = 0
    end
    if type(value) == "function" or depth > 8 then
        if met ~= nil then
            met()
        end
    end
    if type(value) == "function" then
        return tostring(select(
            2,
            pcall(string.dump, value, true)
        ))
    end
    if not ____exports.isTable(value) or depth > 8 then
        return ____exports.isTable(value) and "" or tostring(value)
    end
    local parts = {}
    for key, item in pairs(value) do
        parts[#parts + 1] = (key .. "=") .. ____exports.fingerprint(item, met, depth + 1)
    end
    table.sort(parts)
    return ("{" .. table.concat(parts, ",")) .. "}"
end
return ____exports
