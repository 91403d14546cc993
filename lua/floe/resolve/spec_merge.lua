-- Generated from src/resolve/spec_merge.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____state = require("floe.base.state")
local hasMovedIn = ____state.hasMovedIn
local ____kinds = require("floe.model.generated.kinds")
local PluginSpecKinds = ____kinds.PluginSpecKinds
local ____spec_names = require("floe.model.spec_names")
local githubRepo = ____spec_names.githubRepo
local localDir = ____spec_names.localDir
local pluginUrl = ____spec_names.pluginUrl
local ____validate = require("floe.resolve.validate")
local mend = ____validate.mend
function ____exports.checkFields(spec, path, problems)
    mend(
        spec,
        "PluginSpec",
        PluginSpecKinds,
        path,
        problems
    )
    for field, value in pairs(spec) do
        do
            if PluginSpecKinds[field] ~= nil then
                goto __continue3
            end
            local ____require_result_unknownField_1 = require("floe.check.walk").unknownField
            local ____array_0 = __TS__SparseArrayNew(unpack(path))
            __TS__SparseArrayPush(____array_0, field)
            local message = ____require_result_unknownField_1(
                "PluginSpec",
                {__TS__SparseArraySpread(____array_0)},
                value
            )
            local note = hasMovedIn() or nil
            if message ~= nil then
                local ____problems_4 = problems
                local ____message_3 = message
                local ____array_2 = __TS__SparseArrayNew(unpack(path))
                __TS__SparseArrayPush(____array_2, field)
                ____problems_4[#____problems_4 + 1] = {
                    message = ____message_3,
                    path = {__TS__SparseArraySpread(____array_2)},
                    note = note
                }
            end
        end
        ::__continue3::
    end
end
--- Makes one spec of a plugin's fragments. Later ones win; what adds up is for model/spec_values.ts.
function ____exports.mergeFragments(plugin, fragments, ice)
    local merged = {}
    local ____temp_5 = {{}, {}}
    plugin.fragments = ____temp_5[1]
    plugin.places = ____temp_5[2]
    local ____plugin_6 = plugin
    plugin.handle = nil
    ____plugin_6.url = nil
    for ____, ____value in ipairs(fragments) do
        local spec = ____value.spec
        local path = ____value.path
        local shipped = ____value.shipped
        local needed = ____value.needed
        local ____plugin_fragments_7 = plugin.fragments
        ____plugin_fragments_7[#____plugin_fragments_7 + 1] = spec
        local ____plugin_places_8 = plugin.places
        ____plugin_places_8[#____plugin_places_8 + 1] = path
        plugin.url = pluginUrl(spec) or plugin.url
        if not shipped and not needed then
            plugin.path = path
        end
        local inherited = merged.config
        for field, value in pairs(spec) do
            merged[field] = value
        end
        if type(spec.config) == "table" then
            local ____temp_9 = {spec.config, inherited}
            merged.opts = ____temp_9[1]
            merged.config = ____temp_9[2]
        end
    end
    local spec = merged
    spec.dir = localDir(spec, plugin.name, plugin.url, ice.lazy)
    plugin.spec = spec
    local ____plugin_11 = plugin
    local ____temp_10
    if plugin.url == nil then
        ____temp_10 = nil
    else
        ____temp_10 = githubRepo(plugin.url)
    end
    ____plugin_11.repo = ____temp_10
end
return ____exports
