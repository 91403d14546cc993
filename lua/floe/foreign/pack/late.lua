-- Generated from src/foreign/pack/late.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____deferred = require("floe.base.deferred")
local later = ____deferred.later
local ____fs = require("floe.base.fs")
local read = ____fs.read
local paths = require("floe.base.paths")
local ____state = require("floe.base.state")
local state = ____state.state
local ____store = require("floe.base.store")
local readEntries = ____store.readEntries
local writeVersioned = ____store.writeVersioned
local ____table = require("floe.base.table")
local entries = ____table.entries
local isTable = ____table.isTable
local ____background = require("floe.manager.background")
local bringToLife = ____background.bringToLife
local ____missing = require("floe.manager.missing")
local installMissing = ____missing.installMissing
local ____spec_names = require("floe.model.spec_names")
local pluginName = ____spec_names.pluginName
local ____index = require("floe.resolve")
local resolve = ____index.resolve
local RECORD = paths.state .. "/added-later.json"
--- Those that their file still names.
function ____exports.remembered()
    local function holds(____bindingPattern0)
        local file
        local spec
        spec = ____bindingPattern0.spec
        file = ____bindingPattern0.file
        local ____isTable_result_2 = isTable(spec)
        if ____isTable_result_2 then
            local ____opt_0 = (read(tostring(file)))
            ____isTable_result_2 = (____opt_0 and __TS__StringIncludes(
                (read(tostring(file))),
                pluginName({url = spec.url}) or "\0"
            )) == true
        end
        return ____isTable_result_2
    end
    return __TS__ArrayFilter(
        __TS__ArrayMap(
            entries(readEntries(RECORD, 1, "plugins")),
            function(____, ____bindingPattern0)
                local each
                each = ____bindingPattern0[2]
                return each
            end
        ),
        function(____, each) return isTable(each) and holds(each) end
    )
end
local unplanned = {}
function ____exports.join(spec, declared, file)
    local name = spec.name
    local planned = state.plan.allPlugins[name]
    if planned and planned.enabled then
        local ____planned_spec_5, ____config_6 = planned.spec, "config"
        if ____planned_spec_5[____config_6] == nil then
            ____planned_spec_5[____config_6] = declared.config
        end
    else
        unplanned[#unplanned + 1] = name
    end
    local plugins = readEntries(RECORD, 1, "plugins")
    if file == nil or vim.deep_equal(plugins[name], {spec = spec, file = file}) then
        return
    end
    pcall(
        writeVersioned,
        RECORD,
        1,
        {plugins = __TS__ObjectAssign({}, plugins, {[name] = {spec = spec, file = file}})}
    )
end
local function graft(from, plugin)
    local ____temp_11 = not (plugin and plugin.enabled)
    if not ____temp_11 then
        local ____opt_9 = state.plan.allPlugins[plugin.name]
        ____temp_11 = ____opt_9 and ____opt_9.enabled
    end
    if ____temp_11 then
        return
    end
    for ____, name in ipairs({
        plugin.name,
        unpack(plugin.keys)
    }) do
        state.plan.allPlugins[name] = plugin
    end
    for ____, name in ipairs(plugin.dependencies) do
        graft(from, from.allPlugins[name])
    end
    local ____state_plan_plugins_12 = state.plan.plugins
    ____state_plan_plugins_12[#____state_plan_plugins_12 + 1] = plugin
end
--- Brings those that have joined into the running plan.
function ____exports.adopt()
    if #unplanned == 0 or not state.plugins then
        return
    end
    local fresh = resolve(Ice)
    for ____, name in ipairs(unplanned) do
        graft(fresh, fresh.allPlugins[name])
    end
    unplanned = {}
    bringToLife()
    if not state.shell then
        later("missing plugins", installMissing)
    end
end
return ____exports
