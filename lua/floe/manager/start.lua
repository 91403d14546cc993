-- Generated from src/manager/start.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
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
local hasMovedIn = ____state.hasMovedIn
local isOffline = ____state.isOffline
local state = ____state.state
local ____spec_values = require("floe.model.spec_values")
local handleOf = ____spec_values.handleOf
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
        return (spec.virtual or isDirectory(spec.dir)) and ({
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
--- Why each plugin could not be installed, in this editor.
____exports.failures = {}
--- lazy.nvim loads a plugin whose dependency is gone, so a config that has moved in may have lived with that.
local function doWithoutLost(____bindingPattern0)
    local planned
    planned = ____bindingPattern0.planned
    local function isLost(name)
        local ____temp_4 = not live[name]
        if ____temp_4 then
            local ____opt_2 = state.plan.allPlugins[name]
            ____temp_4 = (____opt_2 and ____opt_2.shipped) ~= true
        end
        return ____temp_4 and (isOffline() or ____exports.failures[name] ~= nil)
    end
    planned.dependencies = __TS__ArrayFilter(
        planned.dependencies,
        function(____, name) return not isLost(name) end
    )
end
--- Registers the plugins that have become usable, and returns them.
local function register(plan)
    local installed = installedNames()
    local fresh = {}
    for ____, planned in ipairs(plan.plugins) do
        do
            local ____live_planned_name_5
            if live[planned.name] then
                ____live_planned_name_5 = nil
            else
                ____live_planned_name_5 = locate(planned, installed)
            end
            local plugin = ____live_planned_name_5
            if not plugin then
                goto __continue9
            end
            live[planned.name] = plugin
            fresh[#fresh + 1] = plugin
        end
        ::__continue9::
    end
    for ____, plugin in ipairs(hasMovedIn() and fresh or ({})) do
        doWithoutLost(plugin)
    end
    local function lacking()
        return __TS__ArrayFilter(
            fresh,
            function(____, ____bindingPattern0)
                local planned
                planned = ____bindingPattern0.planned
                return __TS__ArraySome(
                    planned.dependencies,
                    function(____, name) return not live[name] end
                )
            end
        )
    end
    do
        local gone = lacking()
        while #gone > 0 do
            for ____, ____value in ipairs(gone) do
                local name = ____value.name
                live[name] = nil
            end
            fresh = __TS__ArrayFilter(
                fresh,
                function(____, ____bindingPattern0)
                    local name
                    name = ____bindingPattern0.name
                    return live[name] ~= nil
                end
            )
            gone = lacking()
        end
    end
    for ____, ____value in ipairs(fresh) do
        local planned = ____value.planned
        local dir = ____value.dir
        if dir ~= handleOf(planned).dir then
            handleOf(planned).dir = dir
        end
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
        do
            if not planned.deferred then
                goto __continue28
            end
            local function start()
                load(name, "VeryLazy")
                return nil
            end
            local fired = {event = "User", buf = 0, match = "VeryLazy", data = nil}
            later(
                name,
                function()
                    local ____temp_6
                    if planned.theirs and vim.g.did_very_lazy == true then
                        ____temp_6 = require("floe.manager.events").withReplay(fired, start)
                    else
                        ____temp_6 = start()
                    end
                    return ____temp_6
                end
            )
        end
        ::__continue28::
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
            local idle = __TS__ArrayEvery(
                plugins,
                function(____, ____bindingPattern0)
                    local planned
                    planned = ____bindingPattern0.planned
                    return planned.lazy and planned.shipped and not planned.theirs
                end
            )
            local canWait = idle and #vim.api.nvim_list_uis() > 0
            running.manager = canWait and require("floe.manager.standby").standby or require("floe.manager.lazy").manager
            running.manager.start(plugins)
        end
    )
    if not started then
        running.manager = require("floe.manager.pack").manager
        running.manager.start(plugins)
        emit("LazyDone")
    end
    local function yielding(____bindingPattern0)
        local planned
        planned = ____bindingPattern0.planned
        return __TS__ArraySome(
            planned.modules,
            function(____, name)
                local ____state_plan_roles_11 = state.plan.roles
                local ____opt_9 = state.plan.allModules[name]
                local ____opt_7 = ____state_plan_roles_11[____opt_9 and ____opt_9.module.role or ""]
                return (____opt_7 and ____opt_7.open) == true
            end
        )
    end
    queueDeferred(__TS__ArrayFilter(
        plugins,
        function(____, plugin) return not yielding(plugin) end
    ))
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
    queueDeferred(__TS__ArrayFilter(
        plugins,
        function(____, plugin) return yielding(plugin) end
    ))
end
--- Hands over whatever has been installed or switched on since the last call, and returns it.
function ____exports.adoptArrivals()
    local unused = (next(live)) == nil
    local plugins = __TS__ArrayFilter(
        register(state.plan),
        function(____, plugin) return plugin.name ~= "lazy.nvim" end
    )
    local ____temp_14 = Ice.manager == "lazy"
    if ____temp_14 then
        local ____opt_12 = running.manager
        ____temp_14 = (____opt_12 and ____opt_12.name) == "pack"
    end
    if ____temp_14 and unused and lazyIsThere() then
        attempt(
            "lazy.nvim",
            function()
                local ____require_result_takeOver_result_15 = require("floe.manager.lazy").takeOver()
                running.manager = ____require_result_takeOver_result_15
                return ____require_result_takeOver_result_15
            end
        )
    end
    if #plugins == 0 then
        return plugins
    end
    vim.loader.reset()
    local ____opt_16 = running.manager
    if ____opt_16 ~= nil then
        ____opt_16.add(plugins)
    end
    queueDeferred(plugins)
    return plugins
end
return ____exports
