-- Generated from src/apply/roles.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____events = require("floe.base.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local report = ____problems.report
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____text = require("floe.base.text")
local wordsOf = ____text.wordsOf
local ____registry = require("floe.manager.registry")
local find = ____registry.find
local onLoad = ____registry.onLoad
local ____own_plugins = require("floe.resolve.own_plugins")
local isRunning = ____own_plugins.isRunning
local ____roles = require("floe.resolve.roles")
local noteOn = ____roles.noteOn
local rivalName = ____roles.rivalName
local ____index = require("floe.apply.keys")
local syncKeys = ____index.syncKeys
local function usurperOf(____bindingPattern0)
    local plugins
    local module
    module = ____bindingPattern0.module
    plugins = ____bindingPattern0.plugins
    if __TS__ArraySome(
        plugins,
        function(____, name)
            local ____opt_0 = find(name)
            return (____opt_0 and ____opt_0.began) ~= nil
        end
    ) then
        return nil
    end
    local rival = __TS__ArrayFind(
        wordsOf(module.rivals),
        function(____, each) return isRunning(each) end
    )
    local ____temp_4
    if rival == nil then
        local ____opt_2 = module.replaced
        ____temp_4 = ____opt_2 and ____opt_2()
    else
        ____temp_4 = rivalName(rival)
    end
    return ____temp_4
end
local function retire(role, home, rival)
    local ____state_5 = state
    local plan = ____state_5.plan
    local ____temp_6 = {rival, rival .. " does its job", false}
    role.rival = ____temp_6[1]
    role.reason = ____temp_6[2]
    role.open = ____temp_6[3]
    role.holder = nil
    for ____, part in ipairs({
        home,
        unpack(__TS__ArrayFilter(
            plan.plugins,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return __TS__ArrayIncludes(home.plugins, name)
            end
        ))
    }) do
        local ____temp_7 = {false, role.reason}
        part.enabled = ____temp_7[1]
        part.reason = ____temp_7[2]
    end
    plan.modules = __TS__ArrayFilter(
        plan.modules,
        function(____, ____bindingPattern0)
            local enabled
            enabled = ____bindingPattern0.enabled
            return enabled
        end
    )
    plan.plugins = __TS__ArrayFilter(
        plan.plugins,
        function(____, ____bindingPattern0)
            local enabled
            enabled = ____bindingPattern0.enabled
            return enabled
        end
    )
    plan.keys = __TS__ArrayFilter(
        plan.keys,
        function(____, ____bindingPattern0)
            local path
            path = ____bindingPattern0.path
            return path[1] ~= "modules" or path[2] ~= home.name
        end
    )
    freshGroup("module." .. home.name)
    syncKeys()
    report({
        message = noteOn(role),
        note = true
    })
end
function ____exports.giveWay()
    for ____, ____value in ipairs(entries(state.plan.roles)) do
        local role = ____value[2]
        local ____role_8 = role
        local home = ____role_8.home
        local open = ____role_8.open
        attempt(
            "role " .. role.name,
            function()
                local ____temp_11
                if open and (home and home.enabled) then
                    ____temp_11 = usurperOf(home)
                else
                    ____temp_11 = nil
                end
                local rival = ____temp_11
                if rival ~= nil then
                    retire(role, home, rival)
                end
            end
        )
    end
end
--- Looks now, and whenever more of the user's code may have run.
function ____exports.watchRoles()
    ____exports.giveWay()
    onLoad(function(____bindingPattern0)
        local planned
        planned = ____bindingPattern0.planned
        return (planned.theirs or not planned.shipped) and ____exports.giveWay()
    end)
    listen(
        nil,
        "User",
        function() return vim.schedule(____exports.giveWay) end,
        {pattern = {"VeryLazy", "FloeReloaded"}}
    )
end
return ____exports
