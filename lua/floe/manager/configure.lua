-- Generated from src/manager/configure.ts. Do not edit.
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local list = ____fs.list
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local ____text = require("floe.base.text")
local capture = ____text.capture
local ____spec_names = require("floe.model.spec_names")
local bareName = ____spec_names.bareName
--- The Lua module that has the plugin's `setup`: the one named like it, or else its only one.
function ____exports.mainModule(plugin)
    local ____plugin_planned_spec_0 = plugin.planned.spec
    local main = ____plugin_planned_spec_0.main
    if main ~= nil then
        return main
    end
    if vim.startswith(plugin.name, "mini.") and plugin.name ~= "mini.nvim" then
        return plugin.name
    end
    local modules = {}
    for ____, file in ipairs(list(plugin.dir .. "/lua")) do
        do
            local name = capture(file, "^(.+)%.lua$") or (exists(((plugin.dir .. "/lua/") .. file) .. "/init.lua") and file or nil)
            if name == nil then
                goto __continue5
            end
            if bareName(name) == bareName(plugin.name) then
                return name
            end
            modules[#modules + 1] = name
        end
        ::__continue5::
    end
    return #modules == 1 and modules[1] or error("its Lua module is not known; set `main` or `config`", 0)
end
function ____exports.pluginOpts(plugin)
    local opts = {}
    for ____, ____value in ipairs(plugin.planned.fragments) do
        local given = ____value.opts
        if type(given) == "function" then
            opts = given(plugin, opts) or opts
        elseif isTable(given) then
            opts = vim.tbl_deep_extend(
                "force",
                opts,
                vim.deepcopy(given)
            )
        elseif given ~= nil then
            error(
                "opts must be a table or a function, not a " .. type(given),
                0
            )
        end
    end
    return opts
end
function ____exports.configure(plugin)
    local ____plugin_planned_1 = plugin.planned
    local spec = ____plugin_planned_1.spec
    local config = type(spec.config) == "function" and spec.config or plugin.planned.config
    if config then
        config(
            plugin,
            ____exports.pluginOpts(plugin)
        )
    elseif spec.opts ~= nil or spec.config == true then
        local load = require
        load(____exports.mainModule(plugin)).setup(____exports.pluginOpts(plugin))
    end
end
return ____exports
