-- Generated from src/manager/registry.ts. Do not edit.
local ____exports = {}
local ____fs = require("floe.base.fs")
local list = ____fs.list
local paths = require("floe.base.paths")
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____profile = require("floe.base.profile")
local addTiming = ____profile.addTiming
local since = ____profile.since
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local valueOf = ____table.valueOf
local ____spec_values = require("floe.model.spec_values")
local handleOf = ____spec_values.handleOf
--- By name. A plugin is here if it is on, and it and its dependencies are on disk.
____exports.live = {}
____exports.running = {}
--- Runs before each plugin is configured.
____exports.beforeConfig = {}
local listeners = {}
--- By `Ice.plugins` key or repository name.
function ____exports.find(name)
    local planned = state.plan.allPlugins[name]
    local ____planned_enabled_2
    if planned and planned.enabled then
        ____planned_enabled_2 = ____exports.live[planned.name]
    else
        ____planned_enabled_2 = nil
    end
    return ____planned_enabled_2
end
--- Whether a plugin is on and on the disk. It goes by its `Ice.plugins` key or its repository's name.
function ____exports.isInstalled(name)
    return ____exports.find(name) ~= nil
end
--- Whether a plugin has loaded and been configured.
function ____exports.isLoaded(name)
    local ____opt_5 = ____exports.find(name)
    local ____opt_3 = ____opt_5 and ____opt_5.loaded
    return (____opt_3 and ____opt_3.ok) == true
end
--- Loads a plugin if it is there, and returns whether it can be used.
function ____exports.load(name, reason)
    if reason == nil then
        reason = "a module"
    end
    local plugin = ____exports.find(name)
    if plugin and not plugin.loaded then
        local ____opt_7 = ____exports.running.manager
        if ____opt_7 ~= nil then
            ____opt_7.load(plugin, reason)
        end
    end
    local ____opt_9 = plugin and plugin.loaded
    return (____opt_9 and ____opt_9.ok) == true
end
--- Whether a plugin's config has run, and raised. While it is still running, `load` is false too.
function ____exports.hasFailed(name)
    local ____opt_13 = ____exports.find(name)
    local loaded = ____opt_13 and ____opt_13.loaded
    return (loaded and loaded.ok) == false and loaded.ms > 0
end
function ____exports.onLoad(callback)
    listeners[#listeners + 1] = callback
end
--- Called when plugins have been installed or switched on, and handed to the manager.
____exports.arrivalListeners = {}
--- The user's spec for a plugin, to give its failures a line.
____exports.blame = function(____bindingPattern0)
    local planned
    planned = ____bindingPattern0.planned
    return (planned.theirs or not planned.shipped) and planned.path or nil
end
function ____exports.runInit(plugin)
    local ____plugin_planned_spec_17 = plugin.planned.spec
    local init = ____plugin_planned_spec_17.init
    if init then
        attempt(
            ("plugin " .. plugin.name) .. ", init",
            function() return init(handleOf(plugin.planned)) end,
            ____exports.blame(plugin)
        )
    end
end
--- Called as each plugin begins to load, before any of its files is sourced.
____exports.beginListeners = {}
function ____exports.beginLoad(plugin)
    if plugin.began ~= nil then
        return
    end
    plugin.began = vim.uv.hrtime()
    for ____, listener in ipairs(____exports.beginListeners) do
        listener(plugin)
    end
end
--- A manager calls this when the plugin's files have been sourced.
function ____exports.finishLoad(plugin, reason)
    ____exports.beginLoad(plugin)
    local ____opt_18 = ____exports.beforeConfig.hook
    if ____opt_18 ~= nil then
        ____opt_18()
    end
    plugin.loaded = {reason = reason, ms = 0, ok = false}
    plugin.loaded.ok = attempt(
        ("plugin " .. plugin.name) .. ", config",
        function() return require("floe.manager.configure").configure(plugin) end,
        ____exports.blame(plugin)
    )
    plugin.loaded.ms = since(plugin.began)
    addTiming("plugin", plugin.name, plugin.loaded.ms)
    for ____, listener in ipairs(listeners) do
        listener(plugin)
    end
end
--- `require` for a plugin's Lua module, which loads the plugin. In TypeScript, the caller vouches for its type.
function ____exports.use(name)
    local load = require
    return load(name)
end
--- Calls `setup` of a plugin's Lua module. While `Ice.icons` is off, `plain` or what it returns goes beneath `opts`.
function ____exports.setupPlugin(name, opts, plain)
    if plain and not Ice.icons then
        opts = vim.tbl_deep_extend(
            "force",
            valueOf(plain),
            opts
        )
    end
    ____exports.use(name).setup(opts)
end
--- The names of Floe's own installs. lazy.nvim marks a clone that it has not finished.
function ____exports.installedNames()
    local names = {}
    for ____, name in ipairs(list(paths.pluginRoot())) do
        if vim.endswith(name, ".cloning") then
            names[string.sub(name, 1, -9)] = nil
        else
            names[name] = true
        end
    end
    return names
end
return ____exports
