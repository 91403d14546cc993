-- Generated from src/resolve/keys.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____problems = require("floe.base.problems")
local failureOf = ____problems.failureOf
local ____table = require("floe.base.table")
local entries = ____table.entries
local isTable = ____table.isTable
local listOrNamed = ____table.listOrNamed
local toList = ____table.toList
local ____ice = require("floe.core.ice")
local createIce = ____ice.createIce
local ____key_names = require("floe.model.key_names")
local crowdedBy = ____key_names.crowdedBy
local isBackwards = ____key_names.isBackwards
local keyId = ____key_names.keyId
local prefixes = ____key_names.prefixes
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
local TASK_KEYS = {
    {"build", "b", "Build"},
    {"run", "r", "Run"},
    {"test", "t", "Run this test"},
    {"test_file", "T", "Run this file's tests"},
    {"test_all", "a", "Run all tests"},
    {"debug", "d", "Debug this test or program"},
    {"switch", "s", "Switch to the header, source or test"},
    {"environment", "e", "Choose the environment"},
    {"fix", "f", "Apply every safe fix"},
    {"source", "g", "Go to the source of a definition"}
}
local function taskBinds(____bindingPattern0)
    local filetypes
    local tasks
    tasks = ____bindingPattern0.tasks
    if tasks == nil then
        tasks = {}
    end
    filetypes = ____bindingPattern0.filetypes
    if filetypes == nil then
        filetypes = {}
    end
    local rows = __TS__ArrayFilter(
        TASK_KEYS,
        function(____, ____bindingPattern0)
            local task
            task = ____bindingPattern0[1]
            local ____tasks_task_9 = tasks[task]
            if ____tasks_task_9 == nil then
                ____tasks_task_9 = task == "build"
            end
            return ____tasks_task_9 ~= false
        end
    )
    local binds = __TS__ArrayMap(
        rows,
        function(____, ____bindingPattern0)
            local name
            local lhs
            local task
            task = ____bindingPattern0[1]
            lhs = ____bindingPattern0[2]
            name = ____bindingPattern0[3]
            return {[1] = lhs, [2] = ("<Cmd>Floe task " .. task) .. "<CR>", name = name}
        end
    )
    return {
        [1] = "<localleader>",
        [2] = binds,
        ft = filetypes,
        yields = true,
        within = "file"
    }
end
--- An alias is a copy of a default as it was declared, so it is there only while that could be.
local function addAliases(sink, ____bindingPattern0)
    local builtin
    local path
    local module
    module = ____bindingPattern0.module
    path = ____bindingPattern0.path
    builtin = ____bindingPattern0.builtin
    local defaults = __TS__ArrayFilter(
        sink.keys,
        function(____, key) return not key.user and not key.overriding end
    )
    for ____, ____value in ipairs(entries(module.aliases)) do
        local lhs = ____value[1]
        local known = ____value[2]
        local id, wanted = keyId(lhs), keyId(tostring(known))
        local ____lhs_11 = lhs
        local ____id_12 = id
        local ____lhs_13 = lhs
        local ____array_10 = __TS__SparseArrayNew(unpack(path))
        __TS__SparseArrayPush(____array_10, "aliases", lhs)
        local own = {
            lhs = ____lhs_11,
            id = ____id_12,
            original = ____lhs_13,
            path = {__TS__SparseArraySpread(____array_10)},
            user = not builtin,
            overriding = module.overrides
        }
        for ____, key in ipairs(defaults) do
            if key.id == wanted then
                local ____sink_keys_14 = sink.keys
                ____sink_keys_14[#____sink_keys_14 + 1] = __TS__ObjectAssign({}, key, own, {yields = nil})
            end
        end
    end
end
local function gather(ice, plan, plugins, hurried)
    local aliasing = __TS__ArrayFilter(
        plan.modules,
        function(____, ____bindingPattern0)
            local module
            module = ____bindingPattern0.module
            return module.aliases ~= nil
        end
    )
    local sink = {plan = plan, keys = {}, late = hurried and not aliasing[1] and ({}) or nil, refused = {}}
    for ____, planned in ipairs(plan.modules) do
        do
            local name = planned.name
            local path = planned.path
            local builtin = planned.builtin
            local module = planned.module
            local ____temp_16 = "module " .. name
            local ____array_15 = __TS__SparseArrayNew(unpack(path))
            __TS__SparseArrayPush(____array_15, "binds")
            local source = {
                label = ____temp_16,
                path = {__TS__SparseArraySpread(____array_15)},
                user = not builtin,
                overriding = module.overrides
            }
            addBinds(sink, module.binds, source)
            addActions(sink, planned)
            if not isTable(module.tasks) then
                goto __continue24
            end
            local function addTasks()
                local ____addBinds_19 = addBinds
                local ____taskBinds_result_18 = taskBinds(module)
                local ____array_17 = __TS__SparseArrayNew(unpack(path))
                __TS__SparseArrayPush(____array_17, "tasks")
                return ____addBinds_19(
                    sink,
                    ____taskBinds_result_18,
                    __TS__ObjectAssign(
                        {},
                        source,
                        {path = {__TS__SparseArraySpread(____array_17)}}
                    )
                )
            end
            if builtin and sink.late then
                local ____sink_late_20 = sink.late
                ____sink_late_20[#____sink_late_20 + 1] = addTasks
            else
                addTasks()
            end
        end
        ::__continue24::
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
    for ____, planned in ipairs(aliasing) do
        addAliases(sink, planned)
    end
    return sink
end
function ____exports.declaredKeys(ice, plan)
    local allPlugins = {}
    for ____, ____value in ipairs(entries(plan.allPlugins)) do
        local name = ____value[1]
        local plugin = ____value[2]
        allPlugins[name] = __TS__ObjectAssign({}, plugin, {enabled = true})
    end
    local plugins = __TS__ArrayFlatMap(
        entries(ice.plugins),
        function(____, ____bindingPattern0)
            local spec
            local key
            key = ____bindingPattern0[1]
            spec = ____bindingPattern0[2]
            local plugin = allPlugins[key]
            return plugin and isTable(spec) and ({__TS__ObjectAssign({}, plugin, {spec = spec, fragments = {spec}, places = {{"plugins", key}}})}) or ({})
        end
    )
    local modules = __TS__ArrayMap(
        entries(plan.allModules),
        function(____, ____bindingPattern0)
            local planned
            planned = ____bindingPattern0[2]
            return planned
        end
    )
    local all = __TS__ObjectAssign({}, plan, {
        allPlugins = allPlugins,
        plugins = plugins,
        modules = modules,
        groups = {},
        actions = {},
        problems = {}
    })
    local ____array_21 = __TS__SparseArrayNew(unpack(gather(ice, all, true, false).keys))
    __TS__SparseArrayPush(
        ____array_21,
        unpack(gather(
            createIce(),
            __TS__ObjectAssign({}, all, {plugins = {}, modules = {}}),
            true,
            false
        ).keys)
    )
    return {__TS__SparseArraySpread(____array_21)}
end
local function remapTargets(ice, plan)
    local targets = {}
    for ____, ____value in ipairs(entries(ice.remap)) do
        local from = ____value[1]
        local to = ____value[2]
        if to == false or type(to) == "string" and to ~= "" then
            targets[keyId(from)] = to
        else
            local ____plan_problems_22 = plan.problems
            ____plan_problems_22[#____plan_problems_22 + 1] = {
                message = (("Ice.remap[\"" .. from) .. "\"] must be a key or false, not ") .. vim.inspect(to),
                path = {"remap", from}
            }
        end
    end
    return targets
end
--- The user's own keys beat those that they moved, then come those that override, other defaults, and those that yield.
local function rank(key)
    return key.user and 3 or (key.lhs ~= key.original and 2 or (key.overriding and 1 or (key.yields and -1 or 0)))
end
--- A default title goes with the keys that it was for, where a module overrides those.
local function dropTitles(plan, keys)
    if #keys == 0 then
        return
    end
    local ____array_23 = __TS__SparseArrayNew(unpack(keys))
    __TS__SparseArrayPush(
        ____array_23,
        unpack(plan.groups)
    )
    local taken = __TS__ArrayMap(
        __TS__ArrayFilter(
            {__TS__SparseArraySpread(____array_23)},
            function(____, ____bindingPattern0)
                local overriding
                overriding = ____bindingPattern0.overriding
                return overriding
            end
        ),
        function(____, ____bindingPattern0)
            local lhs
            lhs = ____bindingPattern0.lhs
            return keyId(lhs)
        end
    )
    if #taken > 0 then
        plan.groups = __TS__ArrayFilter(
            plan.groups,
            function(____, ____bindingPattern0)
                local overriding
                local user
                local lhs
                lhs = ____bindingPattern0.lhs
                user = ____bindingPattern0.user
                overriding = ____bindingPattern0.overriding
                return user or overriding or not __TS__ArrayIncludes(
                    taken,
                    keyId(lhs)
                )
            end
        )
    end
end
--- Whether a key must go, since it starts one of `theirs` or is started by one.
local function crowding(theirs, protect)
    local guarded = __TS__ArrayFilter(
        theirs,
        function(____, key) return protect or rank(key) == 1 end
    )
    local isCrowded = crowdedBy(theirs)
    local overridden = crowdedBy(__TS__ArrayFilter(
        theirs,
        function(____, key) return key.overriding end
    ))
    local outranked = crowdedBy(__TS__ArrayFilter(
        guarded,
        function(____, key) return rank(key) > 1 end
    ))
    local function starts(____bindingPattern0)
        local id
        local mode
        mode = ____bindingPattern0.mode
        id = ____bindingPattern0.id
        return __TS__ArraySome(
            guarded,
            function(____, other) return other.mode == mode and vim.startswith(other.id, id) and __TS__ArrayIncludes(
                prefixes(other.id),
                id
            ) end
        )
    end
    return function(key)
        local ____temp_25
        if rank(key) < 0 then
            ____temp_25 = isCrowded(key)
        else
            local ____temp_24
            if rank(key) == 0 then
                ____temp_24 = overridden(key)
            else
                ____temp_24 = rank(key) == 1 and (outranked(key) or starts(key))
            end
            ____temp_25 = ____temp_24
        end
        return ____temp_25
    end
end
--- `hurried` leaves the defaults that yield to `plan.addLateKeys`. Unless they are moved, they displace no other key.
function ____exports.resolveKeys(ice, plan, plugins, hurried)
    local targets = remapTargets(ice, plan)
    local sink = gather(ice, plan, plugins, hurried and (next(targets)) == nil)
    local leaders = {
        keyId("<leader>"),
        keyId("<localleader>")
    }
    local winners = {}
    --- The rank of each global key that is no mere default.
    local chosen = {}
    local theirs = {}
    local function compete(key)
        local ____temp_26
        if key.user and key.path[1] == "keymap" then
            ____temp_26 = nil
        else
            ____temp_26 = targets[key.id]
        end
        local target = ____temp_26
        local ____temp_30 = target == false
        if not ____temp_30 then
            local ____temp_29 = not key.user
            if ____temp_29 then
                local ____opt_27 = sink.refused
                ____temp_29 = ____opt_27 and ____opt_27[(key.mode .. " ") .. key.id] ~= nil
            end
            ____temp_30 = ____temp_29
        end
        if ____temp_30 then
            return false
        end
        if target ~= nil and not isBackwards(key, target) then
            local ____temp_31 = {
                target,
                keyId(target)
            }
            key.lhs = ____temp_31[1]
            key.id = ____temp_31[2]
        end
        local own = rank(key)
        if own <= 0 and key.mode ~= "i" and __TS__ArrayIncludes(leaders, key.id) then
            return false
        end
        local slot = (((key.scope .. " ") .. key.mode) .. " ") .. key.id
        local rival = winners[slot]
        if rival and own ~= 1 and not key.user and rank(rival) == own and not (own < 0 and rival.rhs == key.rhs) then
            local ____plan_problems_32 = plan.problems
            ____plan_problems_32[#____plan_problems_32 + 1] = require("floe.check.keys").twoDefaults(ice, rival, key)
        end
        if rival and rival.ofSpec and key.ofSpec then
            if key.rhs == nil and rival.needs[1] ~= key.needs[1] then
                local ____temp_35 = {rival.rhs, rival.options}
                key.rhs = ____temp_35[1]
                key.options = ____temp_35[2]
            end
            local ____key_38 = key
            local ____vim_list_unique_37 = vim.list.unique
            local ____array_36 = __TS__SparseArrayNew(unpack(key.needs))
            __TS__SparseArrayPush(
                ____array_36,
                unpack(rival.needs)
            )
            ____key_38.needs = ____vim_list_unique_37({__TS__SparseArraySpread(____array_36)})
        end
        if not rival or own >= rank(rival) then
            winners[slot] = key
        end
        if own > 0 then
            theirs[#theirs + 1] = key
        end
        if own > 0 and key.scope == "global" then
            chosen[(key.mode .. " ") .. key.id] = math.min(own, 2)
        end
        return true
    end
    local function admit(candidates)
        local keys = __TS__ArrayFilter(
            candidates,
            function(____, key) return compete(key) end
        )
        local crowded = crowding(theirs, ice.protect_keys)
        for ____, key in ipairs(keys) do
            local shadows = key.scope ~= "global" and rank(key) < (chosen[(key.mode .. " ") .. key.id] or -1)
            local gone = shadows or #theirs > 0 and crowded(key)
            if winners[(((key.scope .. " ") .. key.mode) .. " ") .. key.id] == key and not gone then
                local ____plan_keys_39 = plan.keys
                ____plan_keys_39[#____plan_keys_39 + 1] = key
            end
        end
    end
    local late = sink.late
    admit(sink.keys)
    dropTitles(plan, theirs)
    if not late then
        return
    end
    plan.addLateKeys = function()
        local ____plan_40 = plan
        sink.late = nil
        ____plan_40.addLateKeys = nil
        sink.keys = {}
        for ____, read in ipairs(late) do
            read()
        end
        admit(sink.keys)
    end
end
return ____exports
