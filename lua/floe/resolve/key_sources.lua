-- Generated from src/resolve/key_sources.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____limits = require("floe.base.limits")
local MAX_DEPTH = ____limits.MAX_DEPTH
local ____problems = require("floe.base.problems")
local failureOf = ____problems.failureOf
local suggest = ____problems.suggest
local ____table = require("floe.base.table")
local entries = ____table.entries
local isTable = ____table.isTable
local sortedKeys = ____table.sortedKeys
local toList = ____table.toList
local valueOf = ____table.valueOf
local ____key_names = require("floe.model.key_names")
local keyId = ____key_names.keyId
local singleModes = ____key_names.singleModes
local ____shipped = require("floe.model.shipped")
local shippedKeys = ____shipped.shippedKeys
local OPTIONS = {
    "desc",
    "expr",
    "noremap",
    "nowait",
    "remap",
    "replace_keycodes",
    "script",
    "silent"
}
local function optionsOf(given, description)
    local options = {desc = description}
    if given then
        for ____, name in ipairs(OPTIONS) do
            local ____given_name_0 = given[name]
            if ____given_name_0 == nil then
                ____given_name_0 = options[name]
            end
            options[name] = ____given_name_0
        end
    end
    if (given and given.noremap) == false then
        options.remap = true
    end
    options.noremap = nil
    return options
end
local function add(sink, draft, modes, scopes)
    if type(draft.lhs) ~= "string" or draft.lhs == "" then
        error(
            "the key must be a string, not " .. vim.inspect(draft.lhs),
            0
        )
    end
    if draft.rhs ~= nil and type(draft.rhs) ~= "string" and not vim.is_callable(draft.rhs) then
        error(
            (("what " .. draft.lhs) .. " does must be a string or a function, not a ") .. type(draft.rhs),
            0
        )
    end
    local id = keyId(draft.lhs)
    if not draft.user and vim.startswith(draft.lhs, "<leader>") then
        if draft.within == nil then
            draft.within = "window"
        end
    end
    for ____, mode in ipairs(singleModes(modes)) do
        for ____, scope in ipairs(scopes) do
            local ____sink_keys_3 = sink.keys
            ____sink_keys_3[#____sink_keys_3 + 1] = __TS__ObjectAssign({}, draft, {mode = mode, scope = scope, id = id, original = draft.lhs})
        end
    end
end
local function scopesOf(filetypes)
    return filetypes == nil and ({"global"}) or __TS__ArrayMap(
        toList(filetypes),
        function(____, filetype) return "ft:" .. filetype end
    )
end
local function guarded(sink, label, path, body)
    local problem = failureOf(label, body)
    if problem then
        local ____sink_plan_problems_4 = sink.plan.problems
        ____sink_plan_problems_4[#____sink_plan_problems_4 + 1] = __TS__ObjectAssign({path = path}, problem)
    end
    return not problem
end
function ____exports.addEntry(sink, entry, path, scope)
    if entry == false then
        return
    end
    local added = guarded(
        sink,
        "Ice." .. table.concat(path, "."),
        path,
        function()
            if not isTable(entry) or entry[3] == nil then
                error("a key is written { modes, lhs, rhs, opts? }", 0)
            end
            local modes, lhs, rhs, given = unpack(entry, 1, 4)
            local options = optionsOf(given, (string.gsub(
                tostring(path[#path]),
                "_",
                " "
            )))
            local ____temp_5 = given or ({})
            local yields = ____temp_5.yields
            local within = ____temp_5.within
            local state = ____temp_5.state
            local user = shippedKeys[entry] ~= lhs
            add(sink, {
                lhs = lhs,
                rhs = rhs,
                options = options,
                needs = {},
                path = path,
                user = user,
                yields = yields,
                within = within,
                state = state
            }, modes, {scope})
        end
    )
    if added then
        return
    end
    local shipped = require("floe.check.defaults").shippedValue(path)
    if shipped and shippedKeys[shipped] ~= nil then
        ____exports.addEntry(sink, shipped, path, scope)
    end
end
function ____exports.addEntries(sink, keys, path, scope)
    for ____, ____value in ipairs(entries(keys)) do
        local id = ____value[1]
        local entry = ____value[2]
        local ____exports_addEntry_9 = ____exports.addEntry
        local ____sink_7 = sink
        local ____entry_8 = entry
        local ____array_6 = __TS__SparseArrayNew(unpack(path))
        __TS__SparseArrayPush(____array_6, id)
        ____exports_addEntry_9(
            ____sink_7,
            ____entry_8,
            {__TS__SparseArraySpread(____array_6)},
            scope
        )
    end
end
--- The names of the plugins, or nothing if one is off. Raises on one that no one declares.
function ____exports.pluginNames(plan, given)
    local names = {}
    local on = true
    for ____, name in ipairs(toList(given)) do
        local plugin = plan.allPlugins[name]
        if not plugin then
            local advice = suggest(
                name,
                sortedKeys(plan.allPlugins)
            )
            error(
                ("no module or Ice.plugins entry declares the plugin " .. tostring(name)) .. advice,
                0
            )
        end
        names[#names + 1] = plugin.name
        if on then
            on = plugin.enabled
        end
    end
    return on and names or nil
end
function ____exports.addBinds(sink, tree, source)
    local addBind, addAll, label, user, action, open
    function addBind(bind, above, path)
        if not isTable(bind) or type(bind[1]) ~= "string" or bind[2] == nil then
            error("a bind is written { lhs, rhs, name = \"...\" }, or { prefix, name = \"+...\", { binds } }", 0)
        end
        local lhs = (above[1] or "") .. bind[1]
        local ____bind_11 = bind
        local mode = ____bind_11.mode
        if mode == nil then
            mode = above.mode
        end
        local ft = ____bind_11.ft
        if ft == nil then
            ft = above.ft
        end
        local yields = ____bind_11.yields
        if yields == nil then
            yields = above.yields
        end
        local within = ____bind_11.within
        if within == nil then
            within = above.within
        end
        local ____array_12 = __TS__SparseArrayNew(unpack(toList(above.needs)))
        __TS__SparseArrayPush(
            ____array_12,
            unpack(toList(bind.needs))
        )
        local wanted = {__TS__SparseArraySpread(____array_12)}
        local target = bind[2]
        if isTable(target) and not vim.is_callable(target) then
            if bind.name ~= nil then
                local ____sink_plan_groups_13 = sink.plan.groups
                ____sink_plan_groups_13[#____sink_plan_groups_13 + 1] = {
                    lhs = lhs,
                    name = bind.name,
                    modes = {
                        "n",
                        "x",
                        unpack(toList(mode))
                    }
                }
            end
            local ____addAll_17 = addAll
            local ____target_15 = target
            local ____temp_16 = {
                [1] = lhs,
                mode = mode,
                ft = ft,
                yields = yields,
                within = within,
                needs = wanted
            }
            local ____array_14 = __TS__SparseArrayNew(unpack(path))
            __TS__SparseArrayPush(____array_14, 2)
            return ____addAll_17(
                ____target_15,
                ____temp_16,
                {__TS__SparseArraySpread(____array_14)}
            )
        end
        local needs = ____exports.pluginNames(sink.plan, wanted)
        if not needs then
            return
        end
        local rhs = target
        local options = optionsOf(
            bind,
            bind.name or (type(rhs) == "string" and rhs or label)
        )
        local ____bind_18 = bind
        local fallback = ____bind_18.fallback
        local passthrough = ____bind_18.passthrough
        local state = ____bind_18.state
        local draft = {
            lhs = lhs,
            rhs = rhs,
            fallback = fallback,
            passthrough = passthrough,
            options = options,
            needs = needs,
            path = path,
            user = user,
            action = action,
            yields = yields,
            within = within,
            state = state
        }
        add(
            sink,
            draft,
            mode,
            scopesOf(ft)
        )
    end
    function addAll(binds, above, path)
        if not isTable(binds) then
            error(
                "binds must be a table, not a " .. type(binds),
                0
            )
        end
        if open[binds] ~= nil then
            error("binds contain themselves", 0)
        end
        if #path > MAX_DEPTH then
            error(
                ("binds nest more than " .. tostring(MAX_DEPTH)) .. " deep",
                0
            )
        end
        open[binds] = true
        local list = type(binds[1]) == "string" and ({binds}) or binds
        for index, bind in ipairs(list) do
            local ____temp_20
            if list == binds then
                local ____array_19 = __TS__SparseArrayNew(unpack(path))
                __TS__SparseArrayPush(____array_19, index)
                ____temp_20 = {__TS__SparseArraySpread(____array_19)}
            else
                ____temp_20 = path
            end
            local place = ____temp_20
            guarded(
                sink,
                label,
                place,
                function() return addBind(bind, above, place) end
            )
        end
        open[binds] = nil
    end
    local ____source_10 = source
    label = ____source_10.label
    user = ____source_10.user
    action = ____source_10.action
    open = {}
    if tree then
        guarded(
            sink,
            label,
            source.path,
            function() return addAll(
                valueOf(tree) or ({}),
                {},
                source.path
            ) end
        )
    end
end
function ____exports.addPluginKeys(sink, plugin)
    local ____array_21 = __TS__SparseArrayNew(unpack(plugin.path))
    __TS__SparseArrayPush(____array_21, "keys")
    local all = {__TS__SparseArraySpread(____array_21)}
    local label = "plugin " .. plugin.name
    local keys = {}
    guarded(
        sink,
        label,
        all,
        function()
            for ____, ____value in ipairs(plugin.fragments) do
                local given = ____value.keys
                local ____temp_23
                if type(given) == "function" then
                    ____temp_23 = given(plugin, keys) or keys
                else
                    local ____array_22 = __TS__SparseArrayNew(unpack(keys))
                    __TS__SparseArrayPush(
                        ____array_22,
                        unpack(toList(given))
                    )
                    ____temp_23 = {__TS__SparseArraySpread(____array_22)}
                end
                keys = ____temp_23
            end
        end
    )
    local own = __TS__ObjectAssign({}, sink, {keys = {}})
    for index, given in ipairs(keys) do
        local ____temp_25
        if #plugin.fragments == 1 then
            local ____array_24 = __TS__SparseArrayNew(unpack(all))
            __TS__SparseArrayPush(____array_24, index)
            ____temp_25 = {__TS__SparseArraySpread(____array_24)}
        else
            ____temp_25 = all
        end
        local path = ____temp_25
        guarded(
            sink,
            label,
            path,
            function()
                local key = type(given) == "string" and ({[1] = given}) or given
                local lhs, rhs = key[1], key[2]
                if rhs == false then
                    local modes = singleModes(key.mode)
                    own.keys = __TS__ArrayFilter(
                        own.keys,
                        function(____, earlier) return earlier.id ~= keyId(lhs) or not __TS__ArrayIncludes(modes, earlier.mode) end
                    )
                    return
                end
                local options = optionsOf(
                    key,
                    type(rhs) == "string" and rhs or plugin.name
                )
                local user = shippedKeys[key] ~= lhs
                local yields = key.yields
                local within = key.within
                local state = key.state
                add(
                    own,
                    {
                        lhs = lhs,
                        rhs = rhs,
                        options = options,
                        needs = {plugin.name},
                        path = path,
                        user = user,
                        yields = yields,
                        within = within,
                        state = state
                    },
                    key.mode,
                    scopesOf(key.ft)
                )
            end
        )
    end
    vim.list_extend(sink.keys, own.keys)
end
return ____exports
