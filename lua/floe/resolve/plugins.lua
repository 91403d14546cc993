-- Generated from src/resolve/plugins.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____problems = require("floe.base.problems")
local failureOf = ____problems.failureOf
local suggest = ____problems.suggest
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local entries = ____table.entries
local sortedKeys = ____table.sortedKeys
local valueOf = ____table.valueOf
local ____tree = require("floe.model.tree")
local modulePlugins = ____tree.modulePlugins
local ____gather = require("floe.resolve.gather")
local gatherPlugins = ____gather.gatherPlugins
local ____spec_merge = require("floe.resolve.spec_merge")
local mergeFragments = ____spec_merge.mergeFragments
local function decideLoading(____bindingPattern0, plugin)
    local standalone
    local ice
    ice = ____bindingPattern0.ice
    standalone = ____bindingPattern0.standalone
    local ____plugin_0 = plugin
    local spec = ____plugin_0.spec
    local triggered = (spec.event or spec.cmd or spec.ft or spec.keys) ~= nil
    local byDefault = not (standalone[plugin] ~= nil) or vim.tbl_get(ice.lazy, "defaults", "lazy") == true
    local ____plugin_2 = plugin
    local ____spec_lazy_1 = spec.lazy
    if ____spec_lazy_1 == nil then
        ____spec_lazy_1 = triggered or byDefault
    end
    ____plugin_2.lazy = ____spec_lazy_1
    local events = spec.event or ({})
    spec.event = __TS__ArrayFilter(
        events,
        function(____, event) return event ~= "VeryLazy" and event ~= "User VeryLazy" end
    )
    plugin.deferred = #spec.event < #events
end
local function switchedOn(order, plugin)
    local ____order_3 = order
    local ice = ____order_3.ice
    local plan = ____order_3.plan
    local standalone = ____order_3.standalone
    local removed = ____order_3.removed
    local allowed = ____order_3.allowed
    if #plugin.fragments == 0 or removed[plugin] ~= nil and not (standalone[plugin] ~= nil) then
        return false
    end
    local ____allowed_4
    if allowed then
        ____allowed_4 = nil
    else
        ____allowed_4 = "Neovim was started with --noplugin"
    end
    local off = ____allowed_4
    local problem = failureOf(
        "plugin " .. plugin.name,
        function()
            if off ~= nil then
                return
            end
            mergeFragments(plugin, ice)
            local ____plugin_spec_5 = plugin.spec
            local enabled = ____plugin_spec_5.enabled
            local cond = ____plugin_spec_5.cond
            if enabled ~= nil and not valueOf(enabled) then
                off = "its spec has enabled = false"
            else
                local ____temp_7 = cond ~= nil
                if ____temp_7 then
                    local ____temp_6
                    if type(cond) == "function" then
                        ____temp_6 = cond(plugin)
                    else
                        ____temp_6 = cond
                    end
                    ____temp_7 = not ____temp_6
                end
                if ____temp_7 then
                    off = "its cond is false"
                elseif plugin.url == nil and plugin.spec.dir == nil then
                    error("it needs \"owner/repo\", url or dir", 0)
                end
            end
        end
    )
    if problem then
        local ____plan_problems_8 = plan.problems
        ____plan_problems_8[#____plan_problems_8 + 1] = __TS__ObjectAssign({path = plugin.path}, problem)
    end
    plugin.reason = problem and problem.message or off or plugin.reason
    return not problem and off == nil
end
--- Adds a plugin after its dependencies. Returns whether it can be waited for, which a cycle cannot.
local function visit(order, plugin)
    local ____order_11 = order
    local plan = ____order_11.plan
    local byName = ____order_11.byName
    local standalone = ____order_11.standalone
    local visited = ____order_11.visited
    local trail = ____order_11.trail
    local loop = __TS__ArrayIndexOf(trail, plugin.name)
    if loop >= 0 then
        local ____table_concat_13 = table.concat
        local ____array_12 = __TS__SparseArrayNew(unpack(__TS__ArraySlice(trail, loop)))
        __TS__SparseArrayPush(____array_12, plugin.name)
        local cycle = ____table_concat_13(
            {__TS__SparseArraySpread(____array_12)},
            " -> "
        )
        local ____plan_problems_14 = plan.problems
        ____plan_problems_14[#____plan_problems_14 + 1] = {message = "plugins depend on each other in a cycle: " .. cycle, path = plugin.path}
        return false
    end
    if visited[plugin] ~= nil then
        return plugin.enabled
    end
    visited[plugin] = true
    if not switchedOn(order, plugin) then
        return false
    end
    if not (standalone[plugin] ~= nil) then
        plugin.reason = tostring(trail[#trail]) .. " depends on it"
    end
    trail[#trail + 1] = plugin.name
    plugin.dependencies = __TS__ArrayFilter(
        plugin.dependencies,
        function(____, name) return visit(order, byName[name]) end
    )
    table.remove(trail)
    decideLoading(order, plugin)
    plugin.enabled = true
    local ____plan_plugins_15 = plan.plugins
    ____plan_plugins_15[#____plan_plugins_15 + 1] = plugin
    return true
end
local function attachModule(plan, planned)
    for ____, key in ipairs(sortedKeys(modulePlugins(planned.module))) do
        local plugin = plan.allPlugins[key]
        if plugin and plugin.enabled then
            addOnce(planned.plugins, plugin.name)
        end
    end
    for ____, ____value in ipairs(entries(planned.module.configs)) do
        local key = ____value[1]
        local config = ____value[2]
        local plugin = plan.allPlugins[key]
        if plugin and type(config) == "function" then
            plugin.config = config
        else
            local cause = plugin and "must be a function, not a " .. type(config) or "names a plugin that no one declares" .. suggest(
                key,
                sortedKeys(plan.allPlugins)
            )
            local ____array_18 = __TS__SparseArrayNew(unpack(planned.path))
            __TS__SparseArrayPush(____array_18, "configs", key)
            local path = {__TS__SparseArraySpread(____array_18)}
            local ____plan_problems_19 = plan.problems
            ____plan_problems_19[#____plan_problems_19 + 1] = {message = (((("module " .. planned.name) .. ": configs.") .. key) .. " ") .. cause, path = path}
        end
    end
end
function ____exports.resolvePlugins(ice, plan, allowed)
    local order = __TS__ObjectAssign(
        {},
        gatherPlugins(ice, plan),
        {allowed = allowed, visited = {}, trail = {}}
    )
    for ____, ____value in ipairs(entries(order.byName)) do
        local plugin = ____value[2]
        if order.standalone[plugin] ~= nil then
            visit(order, plugin)
        end
    end
    for ____, planned in ipairs(plan.modules) do
        attachModule(plan, planned)
    end
end
return ____exports
