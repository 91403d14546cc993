-- Generated from src/resolve/plugins.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____problems = require("floe.base.problems")
local suggest = ____problems.suggest
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local entries = ____table.entries
local sortedKeys = ____table.sortedKeys
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ____spec_values = require("floe.model.spec_values")
local mergedList = ____spec_values.mergedList
local ____tree = require("floe.model.tree")
local modulePlugins = ____tree.modulePlugins
local ____gather = require("floe.resolve.gather")
local gatherPlugins = ____gather.gatherPlugins
local ____switches = require("floe.resolve.switches")
local remaining = ____switches.remaining
local switchPlugins = ____switches.switchPlugins
local ____validate = require("floe.resolve.validate")
local guarded = ____validate.guarded
--- LazyVim's name for these.
local LAZY_FILE = {"BufReadPost", "BufNewFile", "BufWritePre"}
local function mergeTriggers(plugin)
    local ____plugin_0 = plugin
    local spec = ____plugin_0.spec
    local cmd, ft = mergedList(plugin, "cmd"), mergedList(plugin, "ft")
    local events = {}
    for ____, event in ipairs(mergedList(plugin, "event")) do
        if event == "VeryLazy" or event == "User VeryLazy" then
            plugin.deferred = true
        else
            events[#events + 1] = (event == "LazyFile" or event == "User LazyFile") and LAZY_FILE or event
        end
    end
    local ____temp_1 = {events, #cmd > 0 and cmd or nil, #ft > 0 and ft or nil}
    spec.event = ____temp_1[1]
    spec.cmd = ____temp_1[2]
    spec.ft = ____temp_1[3]
end
local function given(value)
    return value ~= nil and value ~= false
end
--- A spec of the user's loads when it would alone. Floe's triggers for the same plugin only add to its own.
local function isLazy(ice, plugin, fragments)
    if ran.required[plugin.name] ~= nil then
        return false
    end
    local ____plugin_2 = plugin
    local spec = ____plugin_2.spec
    if plugin.theirs and plugin.shipped then
        spec = {}
        for ____, fragment in ipairs(fragments) do
            if not fragment.shipped then
                __TS__ObjectAssign(spec, fragment.spec)
            end
        end
    end
    local triggered = given(spec.event) or given(spec.cmd) or given(spec.ft) or given(spec.keys)
    local byDefault = __TS__ArrayEvery(
        fragments,
        function(____, ____bindingPattern0)
            local needed
            needed = ____bindingPattern0.needed
            return needed == true
        end
    ) or vim.tbl_get(ice.lazy, "defaults", "lazy") == true
    local ____spec_lazy_3 = spec.lazy
    if ____spec_lazy_3 == nil then
        ____spec_lazy_3 = triggered or byDefault
    end
    return ____spec_lazy_3
end
--- Adds a plugin after its dependencies. In a cycle, as in lazy.nvim, the one that is asked for first comes last.
local function visit(all, plugin)
    local fragments = remaining(all, plugin)
    if plugin.enabled or #fragments == 0 then
        return
    end
    plugin.enabled = true
    plugin.theirs = __TS__ArraySome(
        fragments,
        function(____, ____bindingPattern0)
            local spec
            local needed
            local shipped
            shipped = ____bindingPattern0.shipped
            needed = ____bindingPattern0.needed
            spec = ____bindingPattern0.spec
            return not shipped and not needed and not spec.optional
        end
    )
    plugin.lazy = isLazy(all.ice, plugin, fragments)
    if not guarded(
        all.plan,
        "plugin " .. plugin.name,
        plugin.path,
        function() return mergeTriggers(plugin) end
    ) then
        local ____plugin_spec_5 = plugin.spec
        local ____plugin_spec_4 = plugin.spec
        plugin.spec.ft = nil
        ____plugin_spec_4.cmd = nil
        ____plugin_spec_5.event = nil
    end
    if __TS__ArrayEvery(
        fragments,
        function(____, ____bindingPattern0)
            local needed
            needed = ____bindingPattern0.needed
            return needed == true
        end
    ) then
        local ____plugin_10 = plugin
        local ____opt_8 = fragments[1]
        local ____opt_6 = ____opt_8 and ____opt_8.parent
        ____plugin_10.reason = tostring(____opt_6 and ____opt_6.plugin.name) .. " depends on it"
    end
    for ____, ____value in ipairs(fragments) do
        local children = ____value.children
        if children == nil then
            children = {}
        end
        for ____, ____value in ipairs(children) do
            local needed = ____value.needed
            local gone = ____value.gone
            local other = ____value.plugin
            do
                if not needed or gone or other == plugin then
                    goto __continue23
                end
                visit(all, other)
                addOnce(plugin.dependencies, other.name)
            end
            ::__continue23::
        end
    end
    local ____all_plan_plugins_11 = all.plan.plugins
    ____all_plan_plugins_11[#____all_plan_plugins_11 + 1] = plugin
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
            local ____array_14 = __TS__SparseArrayNew(unpack(planned.path))
            __TS__SparseArrayPush(____array_14, "configs", key)
            local path = {__TS__SparseArraySpread(____array_14)}
            local ____plan_problems_15 = plan.problems
            ____plan_problems_15[#____plan_problems_15 + 1] = {message = (((("module " .. planned.name) .. ": configs.") .. key) .. " ") .. cause, path = path}
        end
    end
end
function ____exports.resolvePlugins(ice, plan, allowed)
    local all = gatherPlugins(ice, plan)
    local named = __TS__ArrayFilter(
        __TS__ArrayMap(
            entries(all.byName),
            function(____, ____bindingPattern0)
                local plugin
                plugin = ____bindingPattern0[2]
                return plugin
            end
        ),
        function(____, plugin) return all.fragments[plugin] ~= nil end
    )
    if allowed then
        switchPlugins(all, named)
    end
    for ____, plugin in ipairs(named) do
        if allowed then
            visit(all, plugin)
        else
            plugin.reason = "Neovim was started with --noplugin"
        end
    end
    for ____, planned in ipairs(plan.modules) do
        attachModule(plan, planned)
    end
end
return ____exports
