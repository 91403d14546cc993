-- Generated from src/module/spec_merge.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____table = require("floe.util.table")
local isTable = ____table.isTable
local ____spec_names = require("floe.module.spec_names")
local githubRepo = ____spec_names.githubRepo
local pluginUrl = ____spec_names.pluginUrl
--- Whether each field works under both managers, or only under lazy.nvim.
local FIELDS = {
    url = "both",
    dir = "both",
    dev = "both",
    name = "both",
    commit = "both",
    tag = "both",
    branch = "both",
    version = "both",
    dependencies = "both",
    specs = "both",
    optional = "both",
    enabled = "both",
    cond = "both",
    lazy = "both",
    priority = "both",
    event = "both",
    cmd = "both",
    ft = "both",
    keys = "both",
    init = "both",
    opts = "both",
    config = "both",
    main = "both",
    build = "both",
    pin = "lazy",
    submodules = "lazy",
    module = "lazy",
    deactivate = "lazy"
}
function ____exports.checkFields(spec, manager, name, path, problems)
    for field in pairs(spec) do
        do
            local support = FIELDS[field]
            if field == 1 or support == "both" or support == manager then
                goto __continue3
            end
            local by = support == nil and "Floe" or ("the " .. manager) .. " manager"
            local ____problems_2 = problems
            local ____temp_1 = (((("plugin " .. name) .. ": ") .. by) .. " does not support the field ") .. field
            local ____array_0 = __TS__SparseArrayNew(unpack(path))
            __TS__SparseArrayPush(____array_0, field)
            ____problems_2[#____problems_2 + 1] = {
                message = ____temp_1,
                path = {__TS__SparseArraySpread(____array_0)}
            }
        end
        ::__continue3::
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
                    goto __continue7
                end
                local ____merged_field_3 = merged[field]
                if ____merged_field_3 == nil then
                    ____merged_field_3 = {}
                end
                local earlier = ____merged_field_3
                local ____temp_4
                if type(value) == "function" then
                    ____temp_4 = value(plugin, earlier)
                else
                    ____temp_4 = value
                end
                local given = ____temp_4
                local items = isTable(given) and given.event == nil and given or ({given})
                local ____field_7 = field
                local ____temp_6
                if type(value) == "function" then
                    ____temp_6 = given == nil and earlier or items
                else
                    local ____array_5 = __TS__SparseArrayNew(unpack(earlier))
                    __TS__SparseArrayPush(
                        ____array_5,
                        unpack(items)
                    )
                    ____temp_6 = {__TS__SparseArraySpread(____array_5)}
                end
                merged[____field_7] = ____temp_6
            end
            ::__continue7::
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
    local ____plugin_9 = plugin
    local ____temp_8
    if plugin.url == nil then
        ____temp_8 = nil
    else
        ____temp_8 = githubRepo(plugin.url)
    end
    ____plugin_9.repo = ____temp_8
end
return ____exports
