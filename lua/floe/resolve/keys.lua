-- Generated from src/resolve/keys.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____problems = require("floe.base.problems")
local failureOf = ____problems.failureOf
local ____table = require("floe.base.table")
local entries = ____table.entries
local isTable = ____table.isTable
local listOrNamed = ____table.listOrNamed
local toList = ____table.toList
local ____key_names = require("floe.model.key_names")
local crowdedBy = ____key_names.crowdedBy
local isBackwards = ____key_names.isBackwards
local keyId = ____key_names.keyId
local ____key_sources = require("floe.resolve.key_sources")
local addBinds = ____key_sources.addBinds
local addEntries = ____key_sources.addEntries
local addEntry = ____key_sources.addEntry
local addPluginKeys = ____key_sources.addPluginKeys
local pluginNames = ____key_sources.pluginNames
local function addActions(sink, planned)
    for ____, ____value in ipairs(listOrNamed(planned.module.actions)) do
        local key = ____value[1]
        local given = ____value[2]
        do
            if given == false then
                goto __continue3
            end
            local id = (("module " .. planned.name) .. ", action ") .. tostring(key)
            local ____array_0 = __TS__SparseArrayNew(unpack(planned.path))
            __TS__SparseArrayPush(____array_0, "actions", key)
            local path = {__TS__SparseArraySpread(____array_0)}
            local field
            local problem = failureOf(
                id,
                function()
                    if not isTable(given) then
                        error(
                            "an action must be a table, not a " .. type(given),
                            0
                        )
                    end
                    local ____given_1 = given
                    local event = ____given_1.event
                    if event == nil then
                        event = "post"
                    end
                    local run = ____given_1.action
                    field = "event"
                    if event ~= "pre" and event ~= "post" then
                        error(
                            "event must be \"pre\" or \"post\", not " .. vim.inspect(event),
                            0
                        )
                    end
                    field = "action"
                    if run ~= nil and not vim.is_callable(run) then
                        error(
                            "action must be a function, not a " .. type(run),
                            0
                        )
                    end
                    field = "plugins"
                    local plugins = pluginNames(sink.plan, given.plugins)
                    if not plugins then
                        return
                    end
                    local action = {id = id, event = event, plugins = plugins, run = run}
                    local ____sink_plan_actions_2 = sink.plan.actions
                    ____sink_plan_actions_2[#____sink_plan_actions_2 + 1] = action
                    local ____addBinds_6 = addBinds
                    local ____sink_4 = sink
                    local ____given_binds_5 = given.binds
                    local ____array_3 = __TS__SparseArrayNew(unpack(path))
                    __TS__SparseArrayPush(____array_3, "binds")
                    ____addBinds_6(
                        ____sink_4,
                        ____given_binds_5,
                        {
                            label = id,
                            path = {__TS__SparseArraySpread(____array_3)},
                            user = not planned.builtin,
                            action = action
                        }
                    )
                end
            )
            if problem then
                local ____sink_plan_problems_8 = sink.plan.problems
                local ____array_7 = __TS__SparseArrayNew(unpack(path))
                __TS__SparseArrayPush(
                    ____array_7,
                    unpack(toList(field))
                )
                ____sink_plan_problems_8[#____sink_plan_problems_8 + 1] = __TS__ObjectAssign(
                    {path = {__TS__SparseArraySpread(____array_7)}},
                    problem
                )
            end
        end
        ::__continue3::
    end
end
local function gather(ice, plan, plugins, hurried)
    local sink = {plan = plan, keys = {}, late = hurried and ({}) or nil}
    for ____, planned in ipairs(plan.modules) do
        local ____temp_10 = "module " .. planned.name
        local ____array_9 = __TS__SparseArrayNew(unpack(planned.path))
        __TS__SparseArrayPush(____array_9, "binds")
        local source = {
            label = ____temp_10,
            path = {__TS__SparseArraySpread(____array_9)},
            user = not planned.builtin
        }
        addBinds(sink, planned.module.binds, source)
        addActions(sink, planned)
    end
    for ____, plugin in ipairs(plan.plugins) do
        if plugin.spec.keys ~= nil then
            addPluginKeys(sink, plugin)
        end
    end
    addEntries(sink, ice.keymap.general, {"keymap", "general"}, "global")
    if plugins then
        addEntries(sink, ice.keymap.plugins, {"keymap", "plugins"}, "global")
    end
    for ____, ____value in ipairs(entries(ice.keymap)) do
        local id = ____value[1]
        local entry = ____value[2]
        if id ~= "general" and id ~= "plugins" then
            addEntry(sink, entry, {"keymap", id}, "global")
        end
    end
    if isTable(ice.lsp.keymap) then
        addEntries(sink, ice.lsp.keymap.mapLsp, {"lsp", "keymap", "mapLsp"}, "lsp")
    end
    return sink
end
local function remapTargets(ice, plan)
    local targets = {}
    for ____, ____value in ipairs(entries(ice.remap)) do
        local from = ____value[1]
        local to = ____value[2]
        if to == false or type(to) == "string" and to ~= "" then
            targets[keyId(from)] = to
        else
            local ____plan_problems_11 = plan.problems
            ____plan_problems_11[#____plan_problems_11 + 1] = {
                message = (("Ice.remap[\"" .. from) .. "\"] must be a key or false, not ") .. vim.inspect(to),
                path = {"remap", from}
            }
        end
    end
    return targets
end
--- The user's own keys beat those that they moved, which beat the other defaults; last come those that yield.
local function rank(key)
    return key.user and 2 or (key.lhs ~= key.original and 1 or (key.yields and -1 or 0))
end
--- `hurried` leaves the defaults that yield to `plan.addLateKeys`. Unless they are moved, they displace no other key.
function ____exports.resolveKeys(ice, plan, plugins, hurried)
    local targets = remapTargets(ice, plan)
    local leaders = {
        keyId("<leader>"),
        keyId("<localleader>")
    }
    local winners = {}
    local chosen = {}
    local theirs = {}
    local function compete(key)
        local ____temp_12
        if key.user and key.path[1] == "keymap" then
            ____temp_12 = nil
        else
            ____temp_12 = targets[key.id]
        end
        local target = ____temp_12
        if target == false then
            return false
        end
        if target ~= nil and not isBackwards(key, target) then
            local ____temp_13 = {
                target,
                keyId(target)
            }
            key.lhs = ____temp_13[1]
            key.id = ____temp_13[2]
        end
        local own = rank(key)
        if own <= 0 and key.mode ~= "i" and __TS__ArrayIncludes(leaders, key.id) then
            return false
        end
        local slot = (((key.scope .. " ") .. key.mode) .. " ") .. key.id
        local rival = winners[slot]
        if rival and not key.user and rank(rival) == own then
            local ____plan_problems_14 = plan.problems
            ____plan_problems_14[#____plan_problems_14 + 1] = require("floe.check.keys").twoDefaults(ice, rival, key)
        end
        if not rival or own >= rank(rival) then
            winners[slot] = key
        end
        if own > 0 then
            theirs[#theirs + 1] = key
        end
        if own > 0 and key.scope == "global" then
            chosen[(key.mode .. " ") .. key.id] = true
        end
        return true
    end
    local function admit(candidates)
        local keys = __TS__ArrayFilter(
            candidates,
            function(____, key) return compete(key) end
        )
        local isCrowded = crowdedBy(theirs)
        for ____, key in ipairs(keys) do
            local shadows = key.scope ~= "global" and rank(key) <= 0 and chosen[(key.mode .. " ") .. key.id]
            local gone = shadows or #theirs > 0 and rank(key) < 0 and isCrowded(key)
            if winners[(((key.scope .. " ") .. key.mode) .. " ") .. key.id] == key and not gone then
                local ____plan_keys_15 = plan.keys
                ____plan_keys_15[#____plan_keys_15 + 1] = key
            end
        end
    end
    local sink = gather(ice, plan, plugins, hurried and (next(targets)) == nil)
    local late = sink.late
    admit(sink.keys)
    if not late then
        return
    end
    plan.addLateKeys = function()
        local ____plan_16 = plan
        sink.late = nil
        ____plan_16.addLateKeys = nil
        sink.keys = {}
        for ____, read in ipairs(late) do
            read()
        end
        admit(sink.keys)
    end
end
return ____exports
