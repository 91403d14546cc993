-- Generated from src/resolve/switches.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____problems = require("floe.base.problems")
local failureOf = ____problems.failureOf
local ____table = require("floe.base.table")
local valueOf = ____table.valueOf
local ____spec_values = require("floe.model.spec_values")
local handleOf = ____spec_values.handleOf
local ____spec_merge = require("floe.resolve.spec_merge")
local mergeFragments = ____spec_merge.mergeFragments
____exports.remaining = function(____bindingPattern0, plugin)
    local fragments
    fragments = ____bindingPattern0.fragments
    local ____opt_0 = fragments[plugin]
    return ____opt_0 and __TS__ArrayFilter(
        fragments[plugin],
        function(____, ____bindingPattern0)
            local gone
            gone = ____bindingPattern0.gone
            return not gone
        end
    ) or ({})
end
local function drop(all, fragment)
    fragment.gone = true
    all.changed[fragment.plugin] = true
    for ____, child in ipairs(fragment.children or ({})) do
        drop(all, child)
    end
end
local function switchOff(all, plugin, reason)
    plugin.reason = reason
    for ____, fragment in ipairs(____exports.remaining(all, plugin)) do
        drop(all, fragment)
    end
end
--- Switches a plugin off if `judge` gives a reason, or throws.
local function judged(all, plugin, judge)
    local fragments = ____exports.remaining(all, plugin)
    if #fragments == 0 then
        return
    end
    local off
    local problem = failureOf(
        "plugin " .. plugin.name,
        function()
            if all.changed[plugin] ~= nil then
                mergeFragments(plugin, fragments, all.ice)
            end
            all.changed[plugin] = nil
            off = judge(fragments)
        end
    )
    if problem then
        local ____all_plan_problems_2 = all.plan.problems
        ____all_plan_problems_2[#____all_plan_problems_2 + 1] = __TS__ObjectAssign({path = plugin.path}, problem)
    end
    if off == nil then
        off = problem and problem.message
    end
    if off ~= nil then
        switchOff(all, plugin, off)
    end
end
local function byCond(____bindingPattern0, plugin)
    local ice
    ice = ____bindingPattern0.ice
    local ____plugin_spec_cond_5 = plugin.spec.cond
    if ____plugin_spec_cond_5 == nil then
        ____plugin_spec_cond_5 = vim.tbl_get(ice.lazy, "defaults", "cond")
    end
    local ____plugin_spec_cond_5_6 = ____plugin_spec_cond_5
    if ____plugin_spec_cond_5_6 == nil then
        ____plugin_spec_cond_5_6 = true
    end
    local cond = ____plugin_spec_cond_5_6
    local ____plugin_8 = plugin
    local ____temp_7
    if type(cond) == "function" then
        ____temp_7 = cond(handleOf(plugin))
    else
        ____temp_7 = cond
    end
    ____plugin_8.resting = not ____temp_7
    return nil
end
local function byEnabled(plugin)
    if plugin.resting then
        return "its cond is false"
    end
    local ____valueOf_result_11
    local ____valueOf_10 = valueOf
    local ____plugin_spec_enabled_9 = plugin.spec.enabled
    if ____plugin_spec_enabled_9 == nil then
        ____plugin_spec_enabled_9 = true
    end
    if ____valueOf_10(____plugin_spec_enabled_9) then
        ____valueOf_result_11 = nil
    else
        ____valueOf_result_11 = "its spec has enabled = false"
    end
    return ____valueOf_result_11
end
local function byNeed(____bindingPattern0, plugin, fragments)
    local removed
    removed = ____bindingPattern0.removed
    if __TS__ArrayEvery(
        fragments,
        function(____, ____bindingPattern0)
            local spec
            spec = ____bindingPattern0.spec
            return spec.optional == true
        end
    ) then
        return "every spec for it is optional"
    end
    if removed[plugin] ~= nil and __TS__ArrayEvery(
        fragments,
        function(____, ____bindingPattern0)
            local spec
            local needed
            needed = ____bindingPattern0.needed
            spec = ____bindingPattern0.spec
            local ____needed_12 = needed
            if ____needed_12 == nil then
                ____needed_12 = spec.optional
            end
            return ____needed_12
        end
    ) then
        return plugin.reason
    end
    if plugin.url ~= nil or plugin.spec.dir ~= nil then
        return nil
    end
    if __TS__ArrayEvery(
        fragments,
        function(____, ____bindingPattern0)
            local spec
            spec = ____bindingPattern0.spec
            return (next(spec)) == nil
        end
    ) then
        return plugin.reason
    end
    error("it needs \"owner/repo\", url or dir", 0)
end
--- Afterwards, a plugin is on if it has fragments left, and those are merged.
function ____exports.switchPlugins(gathered, plugins)
    local all = __TS__ObjectAssign({}, gathered, {changed = {}})
    for ____, plugin in ipairs(plugins) do
        all.changed[plugin] = true
    end
    for ____, plugin in ipairs(plugins) do
        judged(
            all,
            plugin,
            function() return byCond(all, plugin) end
        )
    end
    local due = plugins
    while #due > 0 do
        local function outer(plugin)
            return __TS__ArrayEvery(
                ____exports.remaining(all, plugin),
                function(____, ____bindingPattern0)
                    local parent
                    parent = ____bindingPattern0.parent
                    return not parent
                end
            )
        end
        local ____array_13 = __TS__SparseArrayNew(unpack(__TS__ArrayFilter(
            due,
            function(____, each) return outer(each) end
        )))
        __TS__SparseArrayPush(
            ____array_13,
            unpack(__TS__ArrayFilter(
                due,
                function(____, each) return not outer(each) end
            ))
        )
        for ____, plugin in ipairs({__TS__SparseArraySpread(____array_13)}) do
            judged(
                all,
                plugin,
                function() return byEnabled(plugin) end
            )
        end
        local touched = __TS__ArrayFilter(
            plugins,
            function(____, plugin) return all.changed[plugin] ~= nil end
        )
        for ____, plugin in ipairs(due) do
            judged(
                all,
                plugin,
                function(fragments) return byNeed(all, plugin, fragments) end
            )
        end
        due = __TS__ArrayFilter(
            plugins,
            function(____, each) return (all.changed[each] ~= nil or __TS__ArrayIncludes(touched, each)) and #____exports.remaining(all, each) > 0 end
        )
    end
end
return ____exports
