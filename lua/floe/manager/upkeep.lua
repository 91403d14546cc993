-- Generated from src/manager/upkeep.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySplice = ____lualib.__TS__ArraySplice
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
local state = ____state.state
local ____text = require("floe.base.text")
local count = ____text.count
local ____help = require("floe.manager.help")
local linkHelp = ____help.linkHelp
local ____registry = require("floe.manager.registry")
local find = ____registry.find
local installedNames = ____registry.installedNames
local installing = false
local waiting = {}
--- Runs `job` once no plugin is being installed, since it may need one of them.
function ____exports.afterInstalls(job)
    if installing then
        waiting[#waiting + 1] = job
    else
        job()
    end
end
function ____exports.installMissing()
    local installed = installedNames()
    local missing = __TS__ArrayFilter(
        state.plan.plugins,
        function(____, plugin) return plugin.spec.dir == nil and not (installed[plugin.name] ~= nil) end
    )
    if installing or #missing == 0 then
        return
    end
    installing = true
    require("floe.manager.background").installAll(
        missing,
        function()
            installing = false
            linkHelp()
            for ____, job in ipairs(__TS__ArraySplice(waiting, 0)) do
                later("after installs", job)
            end
        end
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
function ____exports.upkeep()
    for ____, ____value in ipairs(state.plan.plugins) do
        local name = ____value.name
        local spec = ____value.spec
        local path = ____value.path
        do
            if spec.dir == nil or spec.virtual or vim.uv.fs_stat(spec.dir) then
                goto __continue17
            end
            local ____report_4 = report
            local ____temp_3 = ((("plugin " .. name) .. ": its dir, ") .. paths.short(spec.dir)) .. ", does not exist"
            local ____array_2 = __TS__SparseArrayNew(unpack(path))
            __TS__SparseArrayPush(____array_2, "dir")
            ____report_4({
                message = ____temp_3,
                path = {__TS__SparseArraySpread(____array_2)}
            })
        end
        ::__continue17::
    end
    later("pins", noticeDrift)
    if state.shell then
        return
    end
    if vim.tbl_get(Ice.lazy, "install", "missing") ~= false then
        ____exports.installMissing()
    end
    later("help tags", linkHelp)
end
return ____exports
