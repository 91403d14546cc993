-- Generated from src/manager/configure.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local list = ____fs.list
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local ____text = require("floe.base.text")
local capture = ____text.capture
local ____spec_names = require("floe.model.spec_names")
local bareName = ____spec_names.bareName
local ____spec_values = require("floe.model.spec_values")
local handleOf = ____spec_values.handleOf
local pluginOpts = ____spec_values.pluginOpts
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
    local function letters(name)
        return (string.gsub(
            bareName((string.gsub(name, "[.-]lua", ""))),
            "%d",
            ""
        ))
    end
    local modules = {}
    for ____, file in ipairs(list(plugin.dir .. "/lua")) do
        do
            local name = capture(file, "^(.+)%.lua$") or (exists(((plugin.dir .. "/lua/") .. file) .. "/init.lua") and file or nil)
            if name == nil then
                goto __continue6
            end
            if bareName(name) == bareName(plugin.name) then
                return name
            end
            addOnce(modules, name)
        end
        ::__continue6::
    end
    local ____temp_1
    if #modules == 1 then
        ____temp_1 = modules[1]
    else
        ____temp_1 = __TS__ArrayFind(
            modules,
            function(____, name) return letters(name) == letters(plugin.name) end
        )
    end
    return ____temp_1 or error("its Lua module is not known; set `main` or `config`", 0)
end
function ____exports.configure(plugin)
    local ____plugin_2 = plugin
    local planned = ____plugin_2.planned
    local ____planned_3 = planned
    local spec = ____planned_3.spec
    local config = type(spec.config) == "function" and spec.config or planned.config
    if config then
        config(
            handleOf(planned),
            pluginOpts(planned)
        )
    elseif spec.opts ~= nil and spec.opts ~= false or spec.config == true then
        local load, opts = require, pluginOpts(planned)
        load(____exports.mainModule(plugin)).setup(opts)
    end
end
return ____exports
