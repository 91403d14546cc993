-- Generated from src/manager/start.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____deferred = require("floe.base.deferred")
local later = ____deferred.later
local ____events = require("floe.base.events")
local emit = ____events.emit
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local isDirectory = ____fs.isDirectory
local paths = require("floe.base.paths")
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____runtimepath = require("floe.base.runtimepath")
local join = ____runtimepath.join
local searchable = ____runtimepath.searchable
local ____state = require("floe.base.state")
local state = ____state.state
local ____registry = require("floe.manager.registry")
local find = ____registry.find
local installedNames = ____registry.installedNames
local live = ____registry.live
local load = ____registry.load
local running = ____registry.running
local ____system = require("floe.manager.system")
local claimPackages = ____system.claimPackages
local system = {dirs = {}, others = false}
local function locate(planned, installed)
    local ____planned_0 = planned
    local name = ____planned_0.name
    local spec = ____planned_0.spec
    if spec.dir ~= nil then
        return isDirectory(spec.dir) and ({
            name = name,
            planned = planned,
            dir = searchable(spec.dir),
            source = "dir"
        }) or nil
    end
    if installed[name] ~= nil then
        return {
            name = name,
            planned = planned,
            dir = (searchable(paths.pluginRoot()) .. "/") .. name,
            source = "floe"
        }
    end
    local dir = system.dirs[name]
    local ____temp_1
    if dir == nil then
        ____temp_1 = nil
    else
        ____temp_1 = {name = name, planned = planned, dir = dir, source = "system"}
    end
    return ____temp_1
end
--- Registers the plugins that have become usable, and returns them.
local function register(plan)
    local installed = installedNames()
    local fresh = {}
    for ____, planned in ipairs(plan.plugins) do
        do
            if live[planned.name] or __TS__ArraySome(
                planned.dependencies,
                function(____, name) return not live[name] end
            ) then
                goto __continue6
            end
            local plugin = locate(planned, installed)
            if not plugin then
                goto __continue6
            end
            live[planned.name] = plugin
            fresh[#fresh + 1] = plugin
        end
        ::__continue6::
    end
    return fresh
end
local initial = {}
function ____exports.locatePlugins(plan)
    system = claimPackages(plan)
    initial = register(plan)
end
local function lazyIsThere()
    local plugin = find("lazy.nvim")
    return plugin ~= nil and exists(plugin.dir .. "/lua/lazy/init.lua")
end
local function queueDeferred(plugins)
    for ____, ____value in ipairs(plugins) do
        local name = ____value.name
        local planned = ____value.planned
        if planned.deferred then
            later(
                name,
                function() return load(name, "VeryLazy") end
            )
        end
    end
end
function ____exports.startManager()
    if system.others then
        vim.o.runtimepath = join(vim.api.nvim_list_runtime_paths())
    end
    local plugins = __TS__ArrayFilter(
        initial,
        function(____, plugin) return plugin.name ~= "lazy.nvim" end
    )
    local started = Ice.manager == "lazy" and lazyIsThere() and attempt(
        "lazy.nvim",
        function()
            local idle = Ice.lazy.spec == nil and __TS__ArrayEvery(
                plugins,
                function(____, plugin) return plugin.planned.lazy end
            )
            local hurry = idle and #vim.api.nvim_list_uis() > 0
            running.manager = hurry and require("floe.manager.standby").standby or require("floe.manager.lazy").manager
            running.manager.start(plugins)
        end
    )
    if not started then
        running.manager = require("floe.manager.pack").manager
        running.manager.start(plugins)
    end
    queueDeferred(plugins)
    later(
        "VeryLazy",
        function()
            if vim.g.did_very_lazy == true then
                return
            end
            vim.g.did_very_lazy = true
            emit("VeryLazy")
        end
    )
end
--- Hands over whatever has been installed or switched on since the last call, and returns it.
function ____exports.adoptArrivals()
    local unused = (next(live)) == nil
    local plugins = __TS__ArrayFilter(
        register(state.plan),
        function(____, plugin) return plugin.name ~= "lazy.nvim" end
    )
    local ____temp_4 = Ice.manager == "lazy"
    if ____temp_4 then
        local ____opt_2 = running.manager
        ____temp_4 = (____opt_2 and ____opt_2.name) == "pack"
    end
    if ____temp_4 and unused and lazyIsThere() then
        attempt(
            "lazy.nvim",
            function()
                local ____require_result_takeOver_result_5 = require("floe.manager.lazy").takeOver()
                running.manager = ____require_result_takeOver_result_5
                return ____require_result_takeOver_result_5
            end
        )
    end
    if #plugins == 0 then
        return plugins
    end
    vim.loader.reset()
    local ____opt_6 = running.manager
    if ____opt_6 ~= nil then
        ____opt_6.add(plugins)
    end
    queueDeferred(plugins)
    return plugins
end
return ____exports
