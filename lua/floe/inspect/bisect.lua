-- Generated from src/inspect/bisect.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____events = require("floe.base.events")
local listen = ____events.listen
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local sortedKeys = ____table.sortedKeys
local ____problems = require("floe.check.problems")
local problems = ____problems.problems
local ____tree = require("floe.model.tree")
local allModules = ____tree.allModules
--- In a trial, after the user's files.
function ____exports.switchOff(json)
    local without = vim.json.decode(json)
    for ____, ____value in ipairs(allModules(Ice.modules, {})) do
        local name = ____value.name
        local module = ____value.module
        do
            if not __TS__ArrayIncludes(without.modules, name) then
                goto __continue3
            end
            module.enabled = false
            for ____, key in ipairs(sortedKeys(module.lsp)) do
                local server = Ice.lsp[key]
                if isTable(server) then
                    server.enabled = false
                end
            end
        end
        ::__continue3::
    end
    for ____, key in ipairs(without.plugins) do
        Ice.plugins[key] = nil
    end
    if #vim.api.nvim_list_uis() > 0 then
        return
    end
    listen(
        nil,
        "VimLeavePre",
        function() return #problems() > 0 and ({io.stderr:write("\nError: Floe has a problem\n")}) end
    )
    listen(
        nil,
        "User",
        function() return vim.schedule(function() return vim.cmd("qall!") end) end,
        {pattern = "FloeReady"}
    )
end
local function merge(suspects)
    return {
        modules = __TS__ArrayFlatMap(
            suspects,
            function(____, ____bindingPattern0)
                local without
                without = ____bindingPattern0.without
                return without.modules
            end
        ),
        plugins = __TS__ArrayFlatMap(
            suspects,
            function(____, ____bindingPattern0)
                local without
                without = ____bindingPattern0.without
                return without.plugins
            end
        )
    }
end
local function suspectsOf(plan)
    local function plugins(names)
        return __TS__ArrayMap(
            __TS__ArrayFilter(
                plan.plugins,
                function(____, ____bindingPattern0)
                    local keys
                    local name
                    name = ____bindingPattern0.name
                    keys = ____bindingPattern0.keys
                    return __TS__ArrayIncludes(names, name) and #keys > 0
                end
            ),
            function(____, ____bindingPattern0)
                local keys
                local name
                name = ____bindingPattern0.name
                keys = ____bindingPattern0.keys
                return {label = "plugin " .. name, without = {modules = {}, plugins = keys}, parts = {}}
            end
        )
    end
    local modules = __TS__ArrayFilter(
        plan.modules,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name ~= "lazy"
        end
    )
    local loose = __TS__ArrayFilter(
        plan.plugins,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return not __TS__ArraySome(
                plan.modules,
                function(____, module) return __TS__ArrayIncludes(module.plugins, name) end
            )
        end
    )
    local ____array_0 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
        modules,
        function(____, ____bindingPattern0)
            local own
            local name
            name = ____bindingPattern0.name
            own = ____bindingPattern0.plugins
            return {
                label = "module " .. name,
                without = {modules = {name}, plugins = {}},
                parts = plugins(own)
            }
        end
    )))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(plugins(__TS__ArrayMap(
            loose,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name
            end
        )))
    )
    return {__TS__SparseArraySpread(____array_0)}
end
--- The fault is known to be there with all of the suspects on, and gone with none.
local function firstBad(suspects, alsoOff, isBad)
    local good, bad = 0, #suspects
    while bad - good > 1 do
        local middle = math.floor((good + bad) / 2)
        local ____isBad_3 = isBad
        local ____merge_2 = merge
        local ____array_1 = __TS__SparseArrayNew(unpack(__TS__ArraySlice(suspects, middle)))
        __TS__SparseArrayPush(
            ____array_1,
            unpack(alsoOff)
        )
        if ____isBad_3(____merge_2({__TS__SparseArraySpread(____array_1)})) then
            bad = middle
        else
            good = middle
        end
    end
    return bad - 1
end
--- Names the cause. Raises if no module or plugin is it.
function ____exports.bisect(plan, isBad)
    local suspects = suspectsOf(plan)
    if not isBad(merge({})) then
        error("the fault does not show with everything on, so there is nothing to find", 0)
    end
    if isBad(merge(suspects)) then
        error("the fault stays with every module and plugin off, so it is in a custom file or in Neovim; try floe check", 0)
    end
    local index = firstBad(suspects, {}, isBad)
    local ____suspects_index_4 = suspects[index + 1]
    local label = ____suspects_index_4.label
    local parts = ____suspects_index_4.parts
    local later = __TS__ArraySlice(suspects, index + 1)
    local ____temp_8 = #parts == 0
    if not ____temp_8 then
        local ____isBad_7 = isBad
        local ____merge_6 = merge
        local ____array_5 = __TS__SparseArrayNew(unpack(parts))
        __TS__SparseArrayPush(
            ____array_5,
            unpack(later)
        )
        ____temp_8 = ____isBad_7(____merge_6({__TS__SparseArraySpread(____array_5)}))
    end
    if ____temp_8 then
        return label
    end
    local ____opt_9 = parts[firstBad(parts, later, isBad) + 1]
    return (tostring(____opt_9 and ____opt_9.label) .. ", of ") .. label
end
return ____exports
