-- Generated from src/manager/background.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____events = require("floe.base.events")
local emit = ____events.emit
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local noticeMissing = ____notice.noticeMissing
local progress = ____notice.progress
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____process = require("floe.base.process")
local stopAll = ____process.stopAll
local ____state = require("floe.base.state")
local hasMovedIn = ____state.hasMovedIn
local isOffline = ____state.isOffline
local state = ____state.state
local ____job = require("floe.base.job")
local each = ____job.each
local spawn = ____job.spawn
local wait = ____job.wait
local ____text = require("floe.base.text")
local count = ____text.count
local firstLine = ____text.firstLine
local ____old_pins = require("floe.install.old_pins")
local noteOldPins = ____old_pins.noteOldPins
local ____plugin = require("floe.install.plugin")
local build = ____plugin.build
local install = ____plugin.install
local ____registry = require("floe.manager.registry")
local arrivalListeners = ____registry.arrivalListeners
local isInstalled = ____registry.isInstalled
local load = ____registry.load
local ____start = require("floe.manager.start")
local adoptArrivals = ____start.adoptArrivals
local failures = ____start.failures
--- Plugins take a running coroutine for one of their own, so they are loaded outside ours.
function ____exports.onMainThread(job)
    wait(function(done) return vim.schedule(function()
        attempt("plugins", job)
        done()
    end) end)
end
local active
--- Stops the running install, and returns whether there was one. The next start tries again.
function ____exports.cancel()
    if not active then
        return false
    end
    active.cancelled = true
    stopAll()
    return true
end
--- Makes newly installed plugins usable: their triggers, keys and theme.
function ____exports.bringToLife()
    local arrivals = adoptArrivals()
    if #arrivals == 0 then
        return
    end
    for ____, listener in ipairs(arrivalListeners) do
        listener()
    end
    emit(
        "FloePluginsAdded",
        {names = __TS__ArrayMap(
            arrivals,
            function(____, plugin) return plugin.name end
        )}
    )
end
--- A build that needs no editor runs before its plugin can load; any other needs the plugin handed over first.
function ____exports.buildAndAdopt(plugin)
    if type(plugin.spec.build) ~= "string" or vim.startswith(plugin.spec.build, ":") then
        ____exports.onMainThread(____exports.bringToLife)
    end
    local built = attempt(
        ("plugin " .. plugin.name) .. ", build",
        function() return build(
            plugin,
            function() return load(plugin.name, "build") end
        ) end
    )
    ____exports.onMainThread(____exports.bringToLife)
    return built
end
local function summarise(missing)
    local absent = __TS__ArrayFilter(
        missing,
        function(____, plugin) return not isInstalled(plugin.name) end
    )
    local failed = __TS__ArrayFind(
        absent,
        function(____, plugin) return failures[plugin.name] ~= nil end
    )
    if #absent == 0 then
        return notice(count(#missing, "plugin") .. " installed")
    end
    local cause = failed and (failed.name .. ": ") .. firstLine(failures[failed.name] or "") or "Floe is offline"
    noticeMissing(
        "plugins",
        ((count(#absent, "plugin") .. " not installed (") .. cause) .. "). See :Floe doctor"
    )
end
--- A file that is open waits for these.
local FIRST = {"nvim-lspconfig", "mason.nvim", "nvim-treesitter"}
function ____exports.installAll(missing, ____bindingPattern0)
    local finished
    local arrived
    arrived = ____bindingPattern0.arrived
    finished = ____bindingPattern0.finished
    if isOffline() then
        summarise(missing)
        return finished()
    end
    active = {cancelled = false}
    local run = active
    local done = 0
    local function show()
        return progress(
            "plugins",
            ((("installing plugins " .. tostring(done)) .. "/") .. tostring(#missing)) .. " (:Floe plugins cancel)",
            math.floor(100 * done / #missing)
        )
    end
    local function installOne(plugin)
        if run.cancelled then
            return
        end
        local ok, message = pcall(install, state.plan, plugin)
        local ____failures_1 = failures
        local ____plugin_name_2 = plugin.name
        local ____ok_0
        if ok then
            ____ok_0 = nil
        else
            ____ok_0 = run.cancelled and "cancelled" or message
        end
        ____failures_1[____plugin_name_2] = ____ok_0
        if ok then
            ____exports.buildAndAdopt(plugin)
        elseif hasMovedIn() then
            ____exports.onMainThread(____exports.bringToLife)
        end
        if ok then
            arrived(plugin.name)
        else
            vim.defer_fn(
                function() return arrived(plugin.name) end,
                3000
            )
        end
        done = done + 1
        show()
    end
    spawn(function()
        show()
        local manager = __TS__ArrayFind(
            missing,
            function(____, plugin) return plugin.name == "lazy.nvim" end
        )
        if manager then
            installOne(manager)
        end
        local rest = __TS__ArrayFilter(
            missing,
            function(____, plugin) return plugin ~= manager end
        )
        local function part(early)
            return __TS__ArrayFilter(
                rest,
                function(____, ____bindingPattern0)
                    local name
                    name = ____bindingPattern0.name
                    return __TS__ArrayIncludes(FIRST, name) == early
                end
            )
        end
        local ____each_4 = each
        local ____array_3 = __TS__SparseArrayNew(unpack(part(true)))
        __TS__SparseArrayPush(
            ____array_3,
            unpack(part(false))
        )
        ____each_4(
            {__TS__SparseArraySpread(____array_3)},
            4,
            installOne
        )
        active = nil
        progress("plugins")
        summarise(missing)
        noteOldPins(state.plan)
        finished()
        emit("FloeInstalled")
    end)
end
return ____exports
