-- Generated from src/apply/actions.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____events = require("floe.base.events")
local emit = ____events.emit
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____state = require("floe.base.state")
local state = ____state.state
local ____registry = require("floe.manager.registry")
local isLoaded = ____registry.isLoaded
local onLoad = ____registry.onLoad
local ____index = require("floe.apply.keys")
local markRun = ____index.markRun
local syncKeys = ____index.syncKeys
local done = {}
local watching = false
local function fire(action)
    if done[action.id] ~= nil then
        return
    end
    done[action.id] = true
    if action.run then
        attempt(action.id, action.run)
    end
    if markRun(action.id) then
        syncKeys()
    end
end
function ____exports.runPreActions(plan)
    for ____, action in ipairs(plan.actions) do
        if action.event == "pre" then
            fire(action)
        end
    end
end
local function allLoaded(names)
    return __TS__ArrayEvery(
        names,
        function(____, name) return isLoaded(name) end
    )
end
local function fireDue()
    for ____, action in ipairs(state.plan.actions) do
        if action.event == "post" and allLoaded(action.plugins) then
            fire(action)
        end
    end
    for ____, ____value in ipairs(state.plan.modules) do
        local name = ____value.name
        local plugins = ____value.plugins
        do
            if #plugins == 0 or done[name] ~= nil or not allLoaded(plugins) then
                goto __continue16
            end
            done[name] = true
            emit("FloeModuleReady", {name = name})
            if Ice.load_tracker then
                notice(("module " .. name) .. " is ready")
            end
        end
        ::__continue16::
    end
end
--- Runs what is due now, and from here on whatever a loaded plugin makes due.
function ____exports.runPostActions()
    if not watching then
        onLoad(fireDue)
    end
    watching = true
    fireDue()
end
return ____exports
