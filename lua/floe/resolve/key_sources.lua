-- Generated from src/resolve/key_sources.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____limits = require("floe.base.limits")
local MAX_DEPTH = ____limits.MAX_DEPTH
local ____problems = require("floe.base.problems")
local suggest = ____problems.suggest
local ____table = require("floe.base.table")
local entries = ____table.entries
local isTable = ____table.isTable
local sortedKeys = ____table.sortedKeys
local toList = ____table.toList
local valueOf = ____table.valueOf
local ____key_names = require("floe.model.key_names")
local isBareGroup = ____key_names.isBareGroup
local keyId = ____key_names.keyId
local singleModes = ____key_names.singleModes
local ____shipped = require("floe.model.shipped")
local shippedKeys = ____shipped.shippedKeys
local ____spec_values = require("floe.model.spec_values")
local mergedList = ____spec_values.mergedList
local ____tree = require("floe.model.tree")
local modulePlugins = ____tree.modulePlugins
local ____validate = require("floe.resolve.validate")
local guarded = ____validate.guarded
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
    if not draft.user and string.sub(draft.lhs, 1, 8) == "<leader>" then
        if draft.within == nil then
            draft.within = "window"
        end
    end
    local key
    for ____, mode in ipairs(singleModes(modes)) do
        for ____, scope in ipairs(scopes) do
            key = key and __TS__ObjectAssign({}, key) or draft
            local ____temp_3 = {mode, scope, id, draft.lhs}
            key.mode = ____temp_3[1]
            key.scope = ____temp_3[2]
            key.id = ____temp_3[3]
            key.original = ____temp_3[4]
            local ____sink_keys_4 = sink.keys
            ____sink_keys_4[#____sink_keys_4 + 1] = key
        end
    end
end
--- Spreading into a list takes several calls, and this runs for every key at every start.
local function below(path, step)
    local longer = {}
    for index, each in ipairs(path) do
        longer[index] = each
    end
    longer[#longer + 1] = step
    return longer
end
local function scopesOf(filetypes)
    return filetypes == nil and ({"global"}) or __TS__ArrayMap(
        toList(filetypes),
        function(____, filetype) return "ft:" .. filetype end
    )
end
function ____exports.addEntry(sink, entry, path, scope)
    if entry == false then
        return
    end
    local added = guarded(
        sink.plan,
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
        local function read()
            return ____exports.addEntry(
                sink,
                entry,
                below(path, id),
                scope
            )
        end
        if sink.late and isTable(entry) and shippedKeys[entry] == entry[2] and vim.tbl_get(entry, 4, "yields") == true then
            local ____sink_late_6 = sink.late
            ____sink_late_6[#____sink_late_6 + 1] = read
        else
            read()
        end
    end
end
--- The names of the plugins, or nothing if one is off. Raises on one that no one declares.
function ____exports.pluginNames(plan, given)
    local names = {}
    local on = true
    for ____, name in ipairs(toList(given)) do
        do
            local plugin = plan.allPlugins[name]
            local ____plugin_7
            if plugin then
                ____plugin_7 = nil
            else
                ____plugin_7 = plan.roles[(string.match(name, "^role:(.*)")) or ""]
            end
            local role = ____plugin_7
            if role then
                local ____exports_pluginNames_13 = ____exports.pluginNames
                local ____plan_12 = plan
                local ____sortedKeys_11 = sortedKeys
                local ____modulePlugins_10 = modulePlugins
                local ____opt_8 = role.holder or role.home
                local held = ____exports_pluginNames_13(
                    ____plan_12,
                    ____sortedKeys_11(____modulePlugins_10(____opt_8 and ____opt_8.module or ({})))
                )
                vim.list_extend(names, held or ({}))
                if on then
                    on = held ~= nil
                end
                goto __continue32
            end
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
        ::__continue32::
    end
    return on and names or nil
end
function ____exports.addBinds(sink, tree, source)
    local addBind, addAll, label, user, action, overriding, open
    function addBind(bind, above, path)
        if isBareGroup(bind) then
            return addAll(
                bind,
                __TS__ObjectAssign({}, above, {mode = bind.mode or above.mode}),
                path
            )
        end
        if not isTable(bind) or type(bind[1]) ~= "string" or bind[2] == nil then
            error("a bind is written { lhs, rhs, name = \"...\" }, or { prefix, name = \"+...\", { binds } }", 0)
        end
        local lhs = (above[1] or "") .. bind[1]
        local ____bind_15 = bind
        local mode = ____bind_15.mode
        if mode == nil then
            mode = above.mode
        end
        local ft = ____bind_15.ft
        if ft == nil then
            ft = above.ft
        end
        local yields = ____bind_15.yields
        if yields == nil then
            yields = above.yields
        end
        local within = ____bind_15.within
        if within == nil then
            within = above.within
        end
        local ____temp_17
        if bind.needs == nil then
            ____temp_17 = above.needs
        else
            local ____array_16 = __TS__SparseArrayNew(unpack(toList(above.needs)))
            __TS__SparseArrayPush(
                ____array_16,
                unpack(toList(bind.needs))
            )
            ____temp_17 = {__TS__SparseArraySpread(____array_16)}
        end
        local wanted = ____temp_17
        local target = bind[2]
        if isTable(target) and not vim.is_callable(target) then
            if bind.name ~= nil then
                local ____sink_plan_groups_18 = sink.plan.groups
                ____sink_plan_groups_18[#____sink_plan_groups_18 + 1] = {
                    lhs = lhs,
                    name = bind.name,
                    modes = {
                        "n",
                        "x",
                        unpack(toList(mode))
                    },
                    user = user,
                    overriding = overriding
                }
            end
            local ____addAll_22 = addAll
            local ____target_20 = target
            local ____temp_21 = {
                [1] = lhs,
                mode = mode,
                ft = ft,
                yields = yields,
                within = within,
                needs = wanted
            }
            local ____array_19 = __TS__SparseArrayNew(unpack(path))
            __TS__SparseArrayPush(____array_19, 2)
            return ____addAll_22(
                ____target_20,
                ____temp_21,
                {__TS__SparseArraySpread(____array_19)}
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
        local ____bind_23 = bind
        local fallback = ____bind_23.fallback
        local passthrough = ____bind_23.passthrough
        local state = ____bind_23.state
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
            overriding and __TS__ObjectAssign({}, draft, {overriding = overriding}) or draft,
            mode,
            bind.attached and ({"lsp"}) or scopesOf(ft)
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
            local function read()
                local place = list == binds and below(path, index) or path
                guarded(
                    sink.plan,
                    label,
                    place,
                    function() return addBind(bind, above, place) end
                )
            end
            if sink.late and not user and isTable(bind) and bind.yields then
                local ____sink_late_24 = sink.late
                ____sink_late_24[#____sink_late_24 + 1] = read
            else
                read()
            end
        end
        open[binds] = nil
    end
    local ____source_14 = source
    label = ____source_14.label
    user = ____source_14.user
    action = ____source_14.action
    overriding = ____source_14.overriding
    open = {}
    if tree then
        guarded(
            sink.plan,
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
--- Where an entry of a plugin's `keys` was written.
local function placeOf(____bindingPattern0, entry)
    local path
    local places
    local fragments
    fragments = ____bindingPattern0.fragments
    places = ____bindingPattern0.places
    path = ____bindingPattern0.path
    for turn, ____temp_26 in ipairs(fragments) do
        local keys
        keys = ____temp_26.keys
        local index = isTable(keys) and __TS__ArrayIndexOf(keys, entry) or -1
        if index >= 0 then
            local ____array_25 = __TS__SparseArrayNew(unpack(places[turn] or path))
            __TS__SparseArrayPush(____array_25, "keys", index + 1)
            return {__TS__SparseArraySpread(____array_25)}
        end
    end
    local ____array_27 = __TS__SparseArrayNew(unpack(path))
    __TS__SparseArrayPush(____array_27, "keys")
    return {__TS__SparseArraySpread(____array_27)}
end
function ____exports.addPluginKeys(sink, plugin)
    local label = "plugin " .. plugin.name
    local keys = {}
    local ____guarded_30 = guarded
    local ____sink_plan_29 = sink.plan
    local ____array_28 = __TS__SparseArrayNew(unpack(plugin.path))
    __TS__SparseArrayPush(____array_28, "keys")
    ____guarded_30(
        ____sink_plan_29,
        label,
        {__TS__SparseArraySpread(____array_28)},
        function()
            keys = mergedList(plugin, "keys")
            return keys
        end
    )
    local own = __TS__ObjectAssign({}, sink, {keys = {}})
    for ____, given in ipairs(keys) do
        local path = placeOf(plugin, given)
        guarded(
            sink.plan,
            label,
            path,
            function()
                local key = type(given) == "string" and ({[1] = given}) or given
                local lhs, rhs, scopes = key[1], key[2], scopesOf(key.ft)
                if rhs == false or rhs ~= nil and rhs == vim.NIL then
                    local modes = singleModes(key.mode)
                    own.keys = __TS__ArrayFilter(
                        own.keys,
                        function(____, ____bindingPattern0)
                            local scope
                            local mode
                            local id
                            id = ____bindingPattern0.id
                            mode = ____bindingPattern0.mode
                            scope = ____bindingPattern0.scope
                            return id ~= keyId(lhs) or not __TS__ArrayIncludes(modes, mode) or not __TS__ArrayIncludes(scopes, scope)
                        end
                    )
                    for ____, mode in ipairs(key.ft == nil and modes or ({})) do
                        local ____opt_31 = sink.refused
                        if ____opt_31 ~= nil then
                            ____opt_31[(mode .. " ") .. keyId(lhs)] = true
                        end
                    end
                    return
                end
                local user = shippedKeys[key] ~= lhs
                local options = __TS__ObjectAssign(
                    {},
                    optionsOf(
                        key,
                        type(rhs) == "string" and rhs or plugin.name
                    ),
                    {remap = key.remap}
                )
                local yields = key.yields
                local within = key.within
                local state = key.state
                local draft = {
                    lhs = lhs,
                    rhs = rhs,
                    options = options,
                    needs = {plugin.name},
                    path = path,
                    user = user,
                    ofSpec = user,
                    yields = yields,
                    within = within,
                    state = state
                }
                add(own, draft, key.mode, scopes)
            end
        )
    end
    vim.list_extend(sink.keys, own.keys)
end
return ____exports
