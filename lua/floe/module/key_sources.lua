-- Generated from src/module/key_sources.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____problems = require("floe.config.problems")
local failureOf = ____problems.failureOf
local ____shipped = require("floe.config.shipped")
local shippedKeys = ____shipped.shippedKeys
local ____table = require("floe.util.table")
local entries = ____table.entries
local isTable = ____table.isTable
local toList = ____table.toList
local valueOf = ____table.valueOf
local ____key_names = require("floe.module.key_names")
local keyId = ____key_names.keyId
local singleModes = ____key_names.singleModes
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
end
function ____exports.addEntry(sink, entry, path, scope)
    if entry == false then
        return
    end
    guarded(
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
            add(sink, {
                lhs = lhs,
                rhs = rhs,
                options = options,
                needs = {},
                path = path,
                user = shippedKeys[entry] ~= lhs
            }, modes, {scope})
        end
    )
end
function ____exports.addEntries(sink, keys, path, scope)
    for ____, ____value in ipairs(entries(keys)) do
        local id = ____value[1]
        local entry = ____value[2]
        local ____exports_addEntry_8 = ____exports.addEntry
        local ____sink_6 = sink
        local ____entry_7 = entry
        local ____array_5 = __TS__SparseArrayNew(unpack(path))
        __TS__SparseArrayPush(____array_5, id)
        ____exports_addEntry_8(
            ____sink_6,
            ____entry_7,
            {__TS__SparseArraySpread(____array_5)},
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
            error(
                "no module or Ice.plugins entry declares the plugin " .. tostring(name),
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
    local addBind, addAll, label, path, user, action, open
    function addBind(bind, above)
        if not isTable(bind) or type(bind[1]) ~= "string" or bind[2] == nil then
            error("a bind is written { lhs, rhs, name = \"...\" }, or { prefix, name = \"+...\", { binds } }", 0)
        end
        local lhs = (above[1] or "") .. bind[1]
        local mode = bind.mode or above.mode
        local ft = bind.ft or above.ft
        local ____array_10 = __TS__SparseArrayNew(unpack(toList(above.needs)))
        __TS__SparseArrayPush(
            ____array_10,
            unpack(toList(bind.needs))
        )
        local wanted = {__TS__SparseArraySpread(____array_10)}
        local target = bind[2]
        if isTable(target) and not vim.is_callable(target) then
            if bind.name ~= nil then
                local ____sink_plan_groups_11 = sink.plan.groups
                ____sink_plan_groups_11[#____sink_plan_groups_11 + 1] = {
                    lhs = lhs,
                    name = bind.name,
                    modes = {
                        "n",
                        "x",
                        unpack(toList(mode))
                    }
                }
            end
            return addAll(target, {[1] = lhs, mode = mode, ft = ft, needs = wanted})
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
        local ____bind_12 = bind
        local fallback = ____bind_12.fallback
        local passthrough = ____bind_12.passthrough
        add(
            sink,
            {
                lhs = lhs,
                rhs = rhs,
                fallback = fallback,
                passthrough = passthrough,
                options = options,
                needs = needs,
                path = path,
                user = user,
                action = action
            },
            mode,
            scopesOf(ft)
        )
    end
    function addAll(binds, above)
        if not isTable(binds) then
            error(
                "binds must be a table, not a " .. type(binds),
                0
            )
        end
        if open[binds] ~= nil then
            error("binds contain themselves", 0)
        end
        open[binds] = true
        local list = type(binds[1]) == "string" and ({binds}) or binds
        for ____, bind in ipairs(list) do
            guarded(
                sink,
                label,
                path,
                function() return addBind(bind, above) end
            )
        end
        open[binds] = nil
    end
    local ____source_9 = source
    label = ____source_9.label
    path = ____source_9.path
    user = ____source_9.user
    action = ____source_9.action
    open = {}
    if tree ~= nil then
        guarded(
            sink,
            label,
            path,
            function() return addAll(
                valueOf(tree) or ({}),
                {}
            ) end
        )
    end
end
function ____exports.addPluginKeys(sink, plugin)
    local ____array_13 = __TS__SparseArrayNew(unpack(plugin.path))
    __TS__SparseArrayPush(____array_13, "keys")
    local path = {__TS__SparseArraySpread(____array_13)}
    local label = "plugin " .. plugin.name
    local keys = {}
    guarded(
        sink,
        label,
        path,
        function()
            for ____, ____value in ipairs(plugin.fragments) do
                local given = ____value.keys
                local ____temp_15
                if type(given) == "function" then
                    ____temp_15 = given(plugin, keys) or keys
                else
                    local ____array_14 = __TS__SparseArrayNew(unpack(keys))
                    __TS__SparseArrayPush(
                        ____array_14,
                        unpack(toList(given))
                    )
                    ____temp_15 = {__TS__SparseArraySpread(____array_14)}
                end
                keys = ____temp_15
            end
        end
    )
    local own = __TS__ObjectAssign({}, sink, {keys = {}})
    for ____, given in ipairs(keys) do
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
                add(
                    own,
                    {
                        lhs = lhs,
                        rhs = rhs,
                        options = options,
                        needs = {plugin.name},
                        path = path,
                        user = user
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
