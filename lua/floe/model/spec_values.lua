-- Generated from src/model/spec_values.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local paths = require("floe.base.paths")
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local isTable = ____table.isTable
local withFallback = ____table.withFallback
--- The one table that all of a plugin's functions are given.
function ____exports.handleOf(plugin)
    local ____plugin_0 = plugin
    local name = ____plugin_0.name
    local url = ____plugin_0.url
    local spec = ____plugin_0.spec
    if plugin.handle == nil then
        plugin.handle = withFallback(
            {
                name = name,
                url = url,
                dir = spec.dir or (paths.pluginRoot() .. "/") .. name,
                _ = {}
            },
            function(field) return plugin.spec[field] end
        )
    end
    return plugin.handle
end
--- The index of the first fragment that counts for a field.
local function firstFor(____bindingPattern0, field)
    local fragments
    fragments = ____bindingPattern0.fragments
    local first = 0
    for turn, fragment in ipairs(fragments) do
        if fragment[field] == false then
            first = turn
        end
    end
    return first
end
--- The plugin whose `keys` or other trigger is being worked out. There is no plan yet to look it up in.
____exports.merging = {}
--- A function is given the list so far, and what it returns takes its place.
function ____exports.mergedList(plugin, field)
    local list = {}
    if plugin.spec[field] == nil then
        return list
    end
    ____exports.merging.plugin = plugin
    for ____, fragment in ipairs(__TS__ArraySlice(
        plugin.fragments,
        firstFor(plugin, field)
    )) do
        do
            local given = fragment[field]
            if given == nil then
                goto __continue9
            end
            local ____temp_1
            if type(given) == "function" then
                ____temp_1 = given(
                    ____exports.handleOf(plugin),
                    list
                )
            else
                ____temp_1 = given
            end
            local value = ____temp_1
            local items = isTable(value) and value.event == nil and value or ({value})
            if type(given) ~= "function" then
                for ____, item in ipairs(items) do
                    addOnce(list, item)
                end
            elseif value ~= nil and value ~= false then
                list = vim.list_extend({}, items)
            end
        end
        ::__continue9::
    end
    ____exports.merging.plugin = nil
    return list
end
--- Later specs and the plugin itself change the merged tables, and the user's must stay. An object is not copied.
local function copy(value, copies)
    if copies == nil then
        copies = {}
    end
    if not isTable(value) or getmetatable(value) ~= nil then
        return value
    end
    if copies[value] ~= nil then
        return copies[value]
    end
    local fresh = {}
    copies[value] = fresh
    for key, item in pairs(value) do
        fresh[key] = copy(item, copies)
    end
    return fresh
end
local function mergeable(value)
    return isTable(value) and ((next(value)) == nil or not vim.islist(value))
end
--- A list replaces what was there, and `vim.NIL` removes it.
local function merge(base, value)
    if not mergeable(base) or not mergeable(value) or base == value then
        local ____temp_2
        if value == vim.NIL then
            ____temp_2 = nil
        else
            ____temp_2 = value
        end
        return ____temp_2
    end
    for key, item in pairs(value) do
        base[key] = merge(base[key], item)
    end
    return base
end
local function extendLists(base, more, names)
    for ____, name in ipairs(names) do
        do
            local path = vim.split(name, ".", {plain = true})
            local earlier, later = vim.tbl_get(
                base,
                unpack(path)
            ), vim.tbl_get(
                more,
                unpack(path)
            )
            if not isTable(earlier) or not isTable(later) then
                goto __continue24
            end
            local field = table.remove(path)
            local holder = #path == 0 and more or vim.tbl_get(
                more,
                unpack(path)
            )
            local ____array_3 = __TS__SparseArrayNew(unpack(earlier))
            __TS__SparseArrayPush(
                ____array_3,
                unpack(later)
            )
            holder[field] = {__TS__SparseArraySpread(____array_3)}
        end
        ::__continue24::
    end
end
local function mergeOpts(plugin)
    local opts = {}
    local extended
    local first = firstFor(plugin, "opts")
    for turn, fragment in ipairs(plugin.fragments) do
        do
            local ____temp_4
            if type(fragment.config) == "table" then
                ____temp_4 = fragment.config
            else
                ____temp_4 = fragment.opts
            end
            local given = ____temp_4
            extended = fragment.opts_extend or extended
            if turn <= first then
                goto __continue28
            end
            if type(given) == "function" then
                local result = given(
                    ____exports.handleOf(plugin),
                    opts
                )
                if result ~= nil and result ~= false then
                    opts = isTable(result) and result or ({result})
                end
            elseif isTable(given) then
                local own = copy(given)
                if isTable(extended) then
                    extendLists(opts, own, extended)
                end
                opts = merge(opts, own)
            elseif given ~= nil then
                error(
                    "opts must be a table or a function, not a " .. type(given),
                    0
                )
            end
        end
        ::__continue28::
    end
    return opts
end
--- Worked out once, since the functions among them may do more than return a table.
function ____exports.pluginOpts(plugin)
    local ____plugin_5, ____opts_6 = plugin, "opts"
    if ____plugin_5[____opts_6] == nil then
        ____plugin_5[____opts_6] = mergeOpts(plugin)
    end
    return plugin.opts
end
return ____exports
