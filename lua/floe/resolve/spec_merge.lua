-- Generated from src/resolve/spec_merge.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local ____kinds = require("floe.model.generated.kinds")
local PluginSpecKinds = ____kinds.PluginSpecKinds
local ____spec_names = require("floe.model.spec_names")
local githubRepo = ____spec_names.githubRepo
local pluginUrl = ____spec_names.pluginUrl
local ____validate = require("floe.resolve.validate")
local mend = ____validate.mend
local LAZY_ONLY = {"pin", "submodules", "module", "deactivate"}
function ____exports.checkFields(spec, manager, name, path, problems)
    mend(
        spec,
        "PluginSpec",
        PluginSpecKinds,
        path,
        problems
    )
    for field, value in pairs(spec) do
        local fault
        if PluginSpecKinds[field] == nil then
            local ____require_result_unknownField_1 = require("floe.check.walk").unknownField
            local ____array_0 = __TS__SparseArrayNew(unpack(path))
            __TS__SparseArrayPush(____array_0, field)
            fault = ____require_result_unknownField_1(
                "PluginSpec",
                {__TS__SparseArraySpread(____array_0)},
                value
            )
        elseif manager ~= "lazy" and __TS__ArrayIncludes(LAZY_ONLY, field) then
            fault = (((("plugin " .. name) .. ": the ") .. manager) .. " manager does not support the field ") .. tostring(field)
        end
        if fault ~= nil then
            local ____problems_4 = problems
            local ____fault_3 = fault
            local ____array_2 = __TS__SparseArrayNew(unpack(path))
            __TS__SparseArrayPush(____array_2, field)
            ____problems_4[#____problems_4 + 1] = {
                message = ____fault_3,
                path = {__TS__SparseArraySpread(____array_2)}
            }
        end
    end
end
--- Later fragments win, except that triggers add up.
function ____exports.mergeFragments(plugin, ice)
    local merged = {}
    for ____, fragment in ipairs(plugin.fragments) do
        plugin.url = pluginUrl(fragment) or plugin.url
        for field, value in pairs(fragment) do
            do
                if field ~= "event" and field ~= "cmd" and field ~= "ft" then
                    merged[field] = value
                    goto __continue9
                end
                local ____merged_field_5 = merged[field]
                if ____merged_field_5 == nil then
                    ____merged_field_5 = {}
                end
                local earlier = ____merged_field_5
                local ____temp_6
                if type(value) == "function" then
                    ____temp_6 = value(plugin, earlier)
                else
                    ____temp_6 = value
                end
                local given = ____temp_6
                local items = isTable(given) and given.event == nil and given or ({given})
                local ____field_9 = field
                local ____temp_8
                if type(value) == "function" then
                    ____temp_8 = given == nil and earlier or items
                else
                    local ____array_7 = __TS__SparseArrayNew(unpack(earlier))
                    __TS__SparseArrayPush(
                        ____array_7,
                        unpack(items)
                    )
                    ____temp_8 = {__TS__SparseArraySpread(____array_7)}
                end
                merged[____field_9] = ____temp_8
            end
            ::__continue9::
        end
    end
    local spec = merged
    local devPath = vim.tbl_get(ice.lazy, "dev", "path")
    if spec.dev then
        if spec.dir == nil then
            spec.dir = ((type(devPath) == "string" and devPath or "~/projects") .. "/") .. plugin.name
        end
    end
    if spec.dir ~= nil then
        spec.dir = vim.fs.normalize(spec.dir)
    end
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
