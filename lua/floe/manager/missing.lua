-- Generated from src/manager/missing.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____deferred = require("floe.base.deferred")
local later = ____deferred.later
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local paths = require("floe.base.paths")
local ____problems = require("floe.base.problems")
local report = ____problems.report
local ____state = require("floe.base.state")
local hasMovedIn = ____state.hasMovedIn
local state = ____state.state
local ____text = require("floe.base.text")
local count = ____text.count
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ____help = require("floe.manager.help")
local linkHelp = ____help.linkHelp
local ____registry = require("floe.manager.registry")
local find = ____registry.find
local installedNames = ____registry.installedNames
--- The plugins that are being installed, while any is.
local coming
local waiting = {}
local function isComing(name, seen)
    if seen == nil then
        seen = {}
    end
    local plugin = state.plan.allPlugins[name]
    if not plugin or seen[plugin.name] ~= nil then
        return false
    end
    seen[plugin.name] = true
    return (coming and coming[plugin.name] ~= nil) == true or __TS__ArraySome(
        plugin.dependencies,
        function(____, other) return isComing(other, seen) end
    )
end
local function mustWait(needs)
    local ____temp_5 = coming ~= nil
    if ____temp_5 then
        local ____opt_2 = needs
        local ____temp_4 = ____opt_2 and __TS__ArraySome(
            needs,
            function(____, name) return isComing(name) end
        )
        if ____temp_4 == nil then
            ____temp_4 = true
        end
        ____temp_5 = ____temp_4
    end
    return ____temp_5
end
--- Runs `job` once these plugins, or else all, have come or failed.
function ____exports.afterInstalls(job, needs)
    if mustWait(needs) then
        waiting[#waiting + 1] = {job, needs}
    else
        job()
    end
end
local function release()
    for ____, ____value in ipairs(waiting) do
        local job = ____value[1]
        local needs = ____value[2]
        if not mustWait(needs) then
            later("after installs", job)
        end
    end
    waiting = __TS__ArrayFilter(
        waiting,
        function(____, ____bindingPattern0)
            local needs
            needs = ____bindingPattern0[2]
            return mustWait(needs)
        end
    )
end
function ____exports.installMissing()
    local installed = installedNames()
    local missing = __TS__ArrayFilter(
        state.plan.plugins,
        function(____, plugin) return plugin.spec.dir == nil and not (installed[plugin.name] ~= nil) end
    )
    if coming or #missing == 0 then
        return
    end
    coming = {}
    for ____, ____value in ipairs(missing) do
        local name = ____value.name
        coming[name] = true
    end
    require("floe.manager.background").installAll(
        missing,
        {
            arrived = function(name)
                local ____opt_6 = coming
                if ____opt_6 ~= nil then
                    ____opt_6[name] = nil
                end
                release()
            end,
            finished = function()
                coming = nil
                linkHelp()
                release()
            end
        }
    )
end
local function noticeDrift()
    if require("floe.install.lock_file").readLock().damage ~= nil then
        return
    end
    local drifted = __TS__ArrayFilter(
        state.plan.plugins,
        function(____, planned)
            local plugin = find(planned.name)
            if (plugin and plugin.source) ~= "floe" then
                return false
            end
            return not require("floe.install.pins").isAt(
                require("floe.install.git").headOf(plugin.dir),
                require("floe.install.pins").targetOf(planned)
            ) or planned.theirs and require("floe.install.pins").asksAnew(planned)
        end
    )
    if #drifted > 0 and not state.shell then
        notice(
            count(#drifted, "plugin") .. " not at the pinned commit; run :Floe sync",
            "warn"
        )
    end
end
function ____exports.checkAndInstall()
    for ____, ____value in ipairs(state.plan.plugins) do
        local name = ____value.name
        local spec = ____value.spec
        local path = ____value.path
        do
            if spec.dir == nil or spec.virtual or vim.uv.fs_stat(spec.dir) then
                goto __continue28
            end
            local message = ((("plugin " .. name) .. ": its dir, ") .. paths.short(spec.dir)) .. ", does not exist"
            local ____report_12 = report
            local ____message_11 = message
            local ____array_10 = __TS__SparseArrayNew(unpack(path))
            __TS__SparseArrayPush(____array_10, "dir")
            ____report_12({
                message = ____message_11,
                path = {__TS__SparseArraySpread(____array_10)},
                note = hasMovedIn() or nil
            })
        end
        ::__continue28::
    end
    later(
        "pins",
        function() return require("floe.base.job").spawn(noticeDrift) end
    )
    if ran.code or vim.uv.fs_stat(require("floe.install.lock_file").lockFile()) then
        later(
            "own pins",
            function() return require("floe.install.misfits").checkOwnPins(state.plan) end
        )
    end
    if state.shell then
        return
    end
    if vim.tbl_get(Ice.lazy, "install", "missing") ~= false then
        ____exports.installMissing()
    end
    later("help tags", linkHelp)
end
return ____exports
