-- Generated from src/lifecycle/sync.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____fs = require("floe.base.fs")
local isInside = ____fs.isInside
local paths = require("floe.base.paths")
local ____state = require("floe.base.state")
local state = ____state.state
local ____job = require("floe.base.job")
local each = ____job.each
local ____text = require("floe.base.text")
local firstLine = ____text.firstLine
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ____lock_file = require("floe.install.lock_file")
local readLock = ____lock_file.readLock
local ____plugin = require("floe.install.plugin")
local restore = ____plugin.restore
local ____needs = require("floe.language.needs")
local allNeeds = ____needs.allNeeds
local ____offers = require("floe.language.offers")
local isPackageDue = ____offers.isPackageDue
local takeOffers = ____offers.takeOffers
local ____damage = require("floe.language.parsers.damage")
local mendParser = ____damage.mendParser
local ____find = require("floe.language.tools.find")
local findTool = ____find.findTool
local ____mason = require("floe.language.tools.mason")
local installPackage = ____mason.installPackage
local ____soundness = require("floe.language.tools.soundness")
local tryRunning = ____soundness.tryRunning
local ____background = require("floe.manager.background")
local buildAndAdopt = ____background.buildAndAdopt
local onMainThread = ____background.onMainThread
local ____imports = require("floe.lifecycle.imports")
local followImports = ____imports.followImports
local ____lock = require("floe.lifecycle.lock")
local withLock = ____lock.withLock
____exports.PARTS = {"plugins", "tools", "parsers"}
local function step(syncing, name, body)
    local ok, outcome = pcall(body)
    if not ok then
        local ____syncing_failures_0 = syncing.failures
        ____syncing_failures_0[#____syncing_failures_0 + 1] = (name .. ": ") .. outcome
    end
    if outcome ~= nil then
        syncing.progress((name .. ": ") .. (ok and outcome or "failed"))
    end
end
local function syncPlugins(syncing)
    local ____state_1 = state
    local plan = ____state_1.plan
    local ____readLock_result_2 = readLock()
    local damage = ____readLock_result_2.damage
    if damage ~= nil then
        local ____syncing_failures_3 = syncing.failures
        local ____temp_4 = #____syncing_failures_3 + 1
        ____syncing_failures_3[____temp_4] = damage
        return nil
    end
    local plugins = __TS__ArrayFilter(
        plan.plugins,
        function(____, plugin) return plugin.spec.dir == nil end
    )
    each(
        plugins,
        4,
        function(plugin) return step(
            syncing,
            plugin.name,
            function() return restore(plan, plugin) end
        ) end
    )
    for ____, plugin in ipairs(plugins) do
        if not buildAndAdopt(plugin) then
            local ____syncing_failures_5 = syncing.failures
            ____syncing_failures_5[#____syncing_failures_5 + 1] = plugin.name .. ": its build failed"
        end
    end
    local more = false
    if #ran.awaited + #ran.packaged > 0 then
        onMainThread(function()
            more = followImports()
            return more
        end)
    end
    if more then
        syncPlugins(syncing)
    end
end
--- Installs a program that is missing, or mason's copy afresh if it does not run. Another's copy is the user's to mend.
local function provide(____bindingPattern0)
    local name
    local bin
    bin = ____bindingPattern0.bin
    name = ____bindingPattern0.package
    local before = findTool(bin)
    local ____temp_6
    if before == nil then
        ____temp_6 = nil
    else
        ____temp_6 = tryRunning(before)
    end
    local trial = ____temp_6
    local due = before == nil or (trial and trial.cause) ~= nil and isInside(
        paths.masonRoot(),
        before
    )
    if due then
        installPackage(name or error("mason has no package for it; install it yourself", 0))
    end
    local path = findTool(bin) or error(
        ("mason installed " .. tostring(name)) .. ", which has no such program that runs",
        0
    )
    local ____due_9
    if due then
        ____due_9 = nil
    else
        ____due_9 = trial
    end
    local ____temp_10 = ____due_9 or tryRunning(path)
    local cause = ____temp_10.cause
    local certain = ____temp_10.certain
    if certain then
        error(
            ((paths.short(path) .. " does not run (") .. tostring(cause)) .. "); mend it or remove it",
            0
        )
    end
    return due and (trial and "repaired" or "installed") or nil
end
local function syncTools(syncing)
    for ____, name in ipairs(__TS__ArrayFilter(
        state.plan.packages,
        function(____, each) return isPackageDue(each) end
    )) do
        step(
            syncing,
            name,
            function()
                installPackage(name)
                return "installed"
            end
        )
    end
    for ____, need in ipairs(allNeeds(state.plan)) do
        local ok, outcome = pcall(provide, need)
        if not ok and need.extra then
            syncing.progress(((need.bin .. ": done without (") .. firstLine(outcome)) .. ")")
        else
            step(
                syncing,
                need.bin,
                function()
                    local ____ok_11
                    if ok then
                        ____ok_11 = outcome
                    else
                        ____ok_11 = error(outcome, 0)
                    end
                    return ____ok_11
                end
            )
        end
    end
end
local function syncParsers(syncing)
    local ____opt_12 = state.plan.allPlugins["nvim-treesitter"]
    if not (____opt_12 and ____opt_12.enabled) then
        return
    end
    for ____, language in ipairs(state.plan.parsers) do
        step(
            syncing,
            "parser " .. language,
            function() return mendParser(language) end
        )
    end
end
--- Returns the failures. One never stops the rest.
function ____exports.sync(parts, progress)
    local syncing = {progress = progress, failures = {}}
    withLock(function()
        if __TS__ArrayIncludes(parts, "plugins") then
            syncPlugins(syncing)
        end
        if ran.code then
            onMainThread(takeOffers)
        end
        if __TS__ArrayIncludes(parts, "tools") then
            syncTools(syncing)
        end
        if __TS__ArrayIncludes(parts, "parsers") then
            syncParsers(syncing)
        end
    end)
    return vim.list.unique(syncing.failures)
end
return ____exports
