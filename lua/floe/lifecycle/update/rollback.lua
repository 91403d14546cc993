-- Generated from src/lifecycle/update/rollback.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local paths = require("floe.base.paths")
local ____table = require("floe.base.table")
local entries = ____table.entries
local isTable = ____table.isTable
local ____git = require("floe.install.git")
local hasCommit = ____git.hasCommit
local ____lock_file = require("floe.install.lock_file")
local lockText = ____lock_file.lockText
local ____lock = require("floe.lifecycle.lock")
local withLock = ____lock.withLock
local ____history = require("floe.lifecycle.update.history")
local byId = ____history.byId
local differences = ____history.differences
local LIMIT = ____history.LIMIT
local present = ____history.present
local readHistory = ____history.readHistory
local short = ____history.short
local ____switch = require("floe.lifecycle.update.switch")
local refuseUnfinished = ____switch.refuseUnfinished
local switchTo = ____switch.switchTo
local function pinsIn(text)
    local ok, pins = pcall(function() return vim.json.decode(text or "{}", {skip_comments = true}) end)
    return ok and isTable(pins) and pins or ({})
end
--- The lock file of `to`, with the pins of plugins that the user has added since.
local function lockFor(from, to)
    local pins = pinsIn(to.lock)
    local added = __TS__ArrayFilter(
        entries(pinsIn(from.lock)),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0[1]
            return to.plugins[name] == nil and pins[name] == nil
        end
    )
    if #added == 0 then
        return to.lock
    end
    for ____, ____value in ipairs(added) do
        local name = ____value[1]
        local pin = ____value[2]
        pins[name] = pin
    end
    return lockText(pins)
end
local function goBack(call, id)
    refuseUnfinished()
    local history = readHistory()
    local current = byId(history, history.current) or error("there is no earlier generation: nothing has been updated yet", 0)
    local from = present(history, current.places, current.built)
    local wanted = id or from.parent or error(
        "there is no generation before " .. tostring(from.id),
        0
    )
    local recorded = byId(history, wanted) or error(
        ((("there is no generation " .. tostring(wanted)) .. "; the last ") .. tostring(LIMIT)) .. " are kept",
        0
    )
    if wanted == from.id then
        return call.print(("Already on generation " .. tostring(wanted)) .. ".")
    end
    if not hasCommit(paths.root, recorded.floe) then
        error(
            (paths.root .. " no longer has commit ") .. short(recorded.floe),
            0
        )
    end
    local to = vim.deepcopy(recorded)
    to.lock = lockFor(from, recorded)
    for ____, ____value in ipairs(entries(to.plugins)) do
        local name = ____value[1]
        local commit = ____value[2]
        do
            local here = from.plugins[name]
            if here == commit or here ~= nil and hasCommit((to.places.plugins .. "/") .. name, commit) then
                goto __continue12
            end
            call.print(((("plugin " .. name) .. ": ") .. short(commit)) .. " is no longer on this machine; `floe sync` fetches it")
            to.plugins[name] = here
        end
        ::__continue12::
    end
    switchTo(history, from, to)
    for ____, line in ipairs(differences(from, to)) do
        call.print(line)
    end
    call.print(("Now on generation " .. tostring(to.id)) .. ". Restart Neovim to use it.")
end
function ____exports.rollback(call, id)
    withLock(function() return goBack(call, id) end)
end
return ____exports
