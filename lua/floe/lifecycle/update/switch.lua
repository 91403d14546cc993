-- Generated from src/lifecycle/update/switch.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____copy = require("floe.base.copy")
local copyTree = ____copy.copyTree
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local read = ____fs.read
local remove = ____fs.remove
local replace = ____fs.replace
local write = ____fs.write
local paths = require("floe.base.paths")
local ____store = require("floe.base.store")
local readVersioned = ____store.readVersioned
local writeVersioned = ____store.writeVersioned
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____local_work = require("floe.install.local_work")
local keepCommits = ____local_work.keepCommits
local ____lock = require("floe.lifecycle.lock")
local withLock = ____lock.withLock
local ____checkout = require("floe.lifecycle.update.checkout")
local clearLocks = ____checkout.clearLocks
local moveFloe = ____checkout.moveFloe
local movePlugin = ____checkout.movePlugin
local protect = ____checkout.protect
local protectOnly = ____checkout.protectOnly
local refuseLoss = ____checkout.refuseLoss
local ____history = require("floe.lifecycle.update.history")
local FORMAT = ____history.FORMAT
local withCurrent = ____history.withCurrent
local writeHistory = ____history.writeHistory
local ____kept = require("floe.lifecycle.update.kept")
local keep = ____kept.keep
local pruneKept = ____kept.pruneKept
local restoreBuild = ____kept.restoreBuild
local restoreKept = ____kept.restoreKept
local ____places = require("floe.lifecycle.update.places")
local JOURNAL = ____places.JOURNAL
local RESCUE = ____places.RESCUE
local TRIAL = ____places.TRIAL
local function moves(from, to)
    local all = __TS__ArrayMap(
        entries(to.plugins),
        function(____, ____bindingPattern0)
            local commit
            local plugin
            plugin = ____bindingPattern0[1]
            commit = ____bindingPattern0[2]
            return {dir = (to.places.plugins .. "/") .. plugin, plugin = plugin, from = from.plugins[plugin] or commit, to = commit}
        end
    )
    local ____array_0 = __TS__SparseArrayNew(unpack(all))
    __TS__SparseArrayPush(____array_0, {dir = paths.root, from = from.floe, to = to.floe})
    return __TS__ArrayFilter(
        {__TS__SparseArraySpread(____array_0)},
        function(____, move) return move.from ~= move.to end
    )
end
--- Every step can be repeated, from any state between the two generations.
local function reach(from, to, history)
    for ____, move in ipairs(moves(from, to)) do
        clearLocks(move.dir)
        if move.plugin == nil then
            moveFloe(move.to, move.from, to.branch)
        else
            movePlugin(move.dir, move.to, move.from)
            restoreBuild(move.dir, move.to)
        end
    end
    restoreKept(from, to)
    if from.lock ~= to.lock and (read(to.places.lock)) ~= to.lock then
        if to.lock == nil then
            remove(to.places.lock)
        else
            write(to.places.lock, to.lock)
        end
    end
    writeHistory(history)
end
local function tidy(from, to, history)
    pruneKept(history)
    for ____, ____value in ipairs(moves(from, to)) do
        local dir = ____value.dir
        local plugin = ____value.plugin
        protectOnly(
            dir,
            __TS__ArrayMap(
                history.generations,
                function(____, generation) return plugin == nil and generation.floe or (generation.plugins[plugin] or "") end
            )
        )
    end
end
--- Ends on `to`; or else on `from`, and returns why. Raises if it reaches neither, and the journal then stays.
local function carryOut(____bindingPattern0)
    local history
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    history = ____bindingPattern0.history
    local after = withCurrent(
        withCurrent(history, from),
        to
    )
    local arrived, cause = pcall(reach, from, to, after)
    remove(TRIAL)
    if not arrived then
        local back, refusal = pcall(reach, to, from, history)
        if not back then
            error(("the switch stopped halfway (" .. refusal) .. "). Once that is mended, the next start finishes it", 0)
        end
    end
    remove(JOURNAL)
    if not arrived then
        return cause
    end
    pcall(tidy, from, to, after)
    return nil
end
--- Saves the code that is running, which is known to work, for `rollback` and for finishing a switch.
function ____exports.saveRescue()
    replace(
        RESCUE,
        function(draft)
            for ____, part in ipairs({"init.lua", "lua/floe"}) do
                copyTree((paths.root .. "/") .. part, (draft .. "/") .. part)
            end
        end
    )
end
--- Raises if the switch would cost the user anything.
function ____exports.checkSwitch(from, to)
    for ____, move in ipairs(moves(from, to)) do
        refuseLoss(move.dir, move.to)
    end
end
--- `from` is what is on disk. The caller holds the lock.
function ____exports.switchTo(history, from, to)
    ____exports.checkSwitch(from, to)
    for ____, ____value in ipairs(moves(from, to)) do
        local dir = ____value.dir
        local plugin = ____value.plugin
        if plugin ~= nil then
            keepCommits(dir)
        end
    end
    keep(from)
    for ____, move in ipairs(moves(from, to)) do
        for ____, commit in ipairs({move.from, move.to}) do
            protect(move.dir, commit)
        end
    end
    local journal = {from = from, to = to, history = history}
    writeVersioned(JOURNAL, FORMAT, journal)
    local cause = carryOut(journal)
    if cause ~= nil then
        error("the switch failed and was undone: " .. cause, 0)
    end
end
--- For a holder of the lock, to whom any journal is a dead process's.
function ____exports.refuseUnfinished()
    if exists(JOURNAL) then
        error(("an earlier switch is unfinished (" .. JOURNAL) .. "); start that Floe once to finish it", 0)
    end
end
--- init.lua calls this when it sees a journal. It waits for a switch that is still running.
function ____exports.finish()
    if not exists(JOURNAL) then
        return
    end
    withLock(function()
        local journal = readVersioned(JOURNAL, FORMAT)
        local ____opt_1 = journal and journal.history
        if (____opt_1 and ____opt_1.root) == paths.root then
            carryOut(journal)
        end
    end)
end
return ____exports
