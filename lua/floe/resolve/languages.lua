-- Generated from src/resolve/languages.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local entries = ____table.entries
local isTable = ____table.isTable
local toList = ____table.toList
local ____kinds = require("floe.model.generated.kinds")
local ServerKinds = ____kinds.ServerKinds
local ____shipped = require("floe.model.shipped")
local declaredBy = ____shipped.declaredBy
local ____validate = require("floe.resolve.validate")
local mend = ____validate.mend
local function byName(a, b)
    return a.name < b.name
end
local function planServer(key, entry, owners)
    local owner = __TS__ArrayFind(
        owners,
        function(____, each) return each.enabled end
    ) or owners[1]
    local ____opt_0 = owner and owner.module.lsp
    local declared = ____opt_0 and ____opt_0[key]
    if isTable(declared) and declared ~= entry then
        entry = vim.tbl_extend(
            "keep",
            entry,
            vim.tbl_extend("force", declared, {enabled = owner and owner.enabled})
        )
    end
    local enabled, reason = true, "Ice.lsp adds it"
    if type(entry.enabled) == "boolean" then
        enabled, reason = entry.enabled, "enabled = " .. tostring(entry.enabled)
    elseif owner then
        enabled, reason = owner.enabled, (("its module " .. owner.name) .. " is ") .. (owner.enabled and "on" or "off")
    elseif declaredBy[entry] ~= nil then
        enabled, reason = false, "its module was removed"
    end
    local ____temp_6
    if isTable(entry.setup) and type(entry.setup) ~= "function" then
        ____temp_6 = entry.setup.filetypes
    else
        ____temp_6 = nil
    end
    local chosen = ____temp_6
    local filetypes = chosen or entry.filetypes or owner and owner.module.filetypes
    return {
        key = key,
        entry = entry,
        module = owner and owner.name,
        enabled = enabled,
        reason = reason,
        filetypes = isTable(filetypes) and filetypes or nil
    }
end
local function resolveServers(ice, plan)
    local owners = {}
    for ____, planned in pairs(plan.allModules) do
        do
            if not isTable(planned.module.lsp) then
                goto __continue10
            end
            for key in pairs(planned.module.lsp) do
                local ____owners_11, ____key_12 = owners, key
                if ____owners_11[____key_12] == nil then
                    ____owners_11[____key_12] = {}
                end
                local list = owners[key]
                local ____temp_14 = #list + 1
                list[____temp_14] = planned
                if ____temp_14 > 1 then
                    table.sort(list, byName)
                end
            end
        end
        ::__continue10::
    end
    for ____, ____value in ipairs(entries(ice.lsp)) do
        local key = ____value[1]
        local entry = ____value[2]
        do
            if key == "keymap" or entry == false then
                goto __continue14
            end
            if isTable(entry) then
                local named = owners[key] or ({})
                local ____temp_17 = entry.enabled ~= nil
                if not ____temp_17 then
                    local ____opt_15 = named[1]
                    ____temp_17 = (____opt_15 and ____opt_15.enabled) ~= false
                end
                if ____temp_17 then
                    mend(
                        entry,
                        "Server",
                        ServerKinds,
                        {"lsp", key},
                        plan.problems
                    )
                end
                local ____plan_servers_18 = plan.servers
                ____plan_servers_18[#____plan_servers_18 + 1] = planServer(key, entry, named)
            else
                local message = ((((("Ice.lsp." .. key) .. " must be a table, not a ") .. type(entry)) .. "; its switch is Ice.lsp.") .. key) .. ".enabled"
                local ____plan_problems_19 = plan.problems
                ____plan_problems_19[#____plan_problems_19 + 1] = {message = message, path = {"lsp", key}}
            end
        end
        ::__continue14::
    end
end
local function addCallback(plan, pattern, callback, path)
    if type(callback) == "function" then
        local ____plan_filetypes_20 = plan.filetypes
        ____plan_filetypes_20[#____plan_filetypes_20 + 1] = {pattern, callback}
    elseif callback ~= false then
        local ____plan_problems_21 = plan.problems
        ____plan_problems_21[#____plan_problems_21 + 1] = {
            message = (("ft." .. pattern) .. " must be a function, not a ") .. type(callback),
            path = path
        }
    end
end
--- What any module says of a tool holds wherever it is named, and the user's word beats Floe's.
local function resolveTools(plan)
    local owners = {}
    for ____, from in pairs(plan.allModules) do
        do
            if not isTable(from.module.tools) then
                goto __continue24
            end
            for name, tool in pairs(from.module.tools) do
                do
                    if not isTable(tool) then
                        goto __continue26
                    end
                    local rival, theirs = owners[name], plan.tools[name]
                    local ____temp_23 = not rival
                    if not ____temp_23 then
                        local ____temp_22
                        if rival.builtin == from.builtin then
                            ____temp_22 = byName(rival, from)
                        else
                            ____temp_22 = rival.builtin
                        end
                        ____temp_23 = ____temp_22
                    end
                    local wins = ____temp_23
                    if wins then
                        owners[name] = from
                    end
                    local winner, loser = unpack(wins and ({tool, theirs}) or ({theirs, tool}), 1, 2)
                    plan.tools[name] = loser and __TS__ObjectAssign({runs = loser.runs, safe = loser.safe}, winner) or winner
                end
                ::__continue26::
            end
        end
        ::__continue24::
    end
end
local function offerer(plan)
    local function tool(name)
        local ____temp_24 = plan.tools[name] or ({})
        local bin = ____temp_24.bin
        if bin == nil then
            bin = name
        end
        local source = ____temp_24.package
        if source == nil then
            source = bin
        end
        local ____name_26 = name
        local ____bin_27 = bin
        local ____temp_25
        if source == false then
            ____temp_25 = nil
        else
            ____temp_25 = source
        end
        return {name = ____name_26, bin = ____bin_27, package = ____temp_25}
    end
    return function(into, names, filetypes)
        if names == nil or names == false then
            return
        end
        local listed = toList(names)
        if #listed > 0 then
            for ____, filetype in ipairs(filetypes) do
                into[filetype] = __TS__ArrayMap(
                    listed,
                    function(____, name) return tool(name) end
                )
            end
        end
        for ____, ____value in ipairs(entries(names)) do
            local filetype = ____value[1]
            local own = ____value[2]
            into[filetype] = __TS__ArrayMap(
                toList(own),
                function(____, name) return tool(name) end
            )
        end
    end
end
--- Also called when a server starts, if only its config knew its filetypes.
function ____exports.offerServerFormatter(plan, server, filetypes, offer)
    if filetypes == nil then
        filetypes = {}
    end
    if offer == nil then
        offer = offerer(plan)
    end
    local ____server_entry_28 = server.entry
    local formatter = ____server_entry_28.formatter
    if formatter == nil then
        return
    end
    for ____, filetype in ipairs(filetypes) do
        if formatter == false then
            plan.formatters[filetype] = nil
        elseif server.enabled or not plan.formatters[filetype] then
            offer(
                plan.formatters,
                toList(formatter),
                {filetype}
            )
        end
    end
end
function ____exports.resolveLanguages(ice, plan)
    resolveServers(ice, plan)
    resolveTools(plan)
    local offer = offerer(plan)
    for ____, ____value in ipairs(plan.modules) do
        local module = ____value.module
        local path = ____value.path
        local filetypes = toList(module.filetypes)
        for ____, parser in ipairs(toList(module.parsers)) do
            addOnce(plan.parsers, parser)
        end
        offer(plan.formatters, module.formatters, filetypes)
        offer(plan.linters, module.linters, filetypes)
        offer(plan.debuggers, module.debuggers, filetypes)
        local ____module_29 = module
        local ft = ____module_29.ft
        if type(ft) == "function" then
            for ____, filetype in ipairs(filetypes) do
                local ____plan_filetypes_30 = plan.filetypes
                ____plan_filetypes_30[#____plan_filetypes_30 + 1] = {filetype, ft}
            end
        else
            for ____, ____value in ipairs(entries(ft)) do
                local pattern = ____value[1]
                local callback = ____value[2]
                local ____addCallback_33 = addCallback
                local ____array_32 = __TS__SparseArrayNew(plan, pattern, callback)
                local ____array_31 = __TS__SparseArrayNew(unpack(path))
                __TS__SparseArrayPush(____array_31, "ft", pattern)
                __TS__SparseArrayPush(
                    ____array_32,
                    {__TS__SparseArraySpread(____array_31)}
                )
                ____addCallback_33(__TS__SparseArraySpread(____array_32))
            end
        end
    end
    for ____, shipped in ipairs({true, false}) do
        for ____, server in ipairs(plan.servers) do
            local owner = plan.allModules[server.module or ""]
            if (server.enabled or owner and owner.enabled) and (owner and owner.builtin) == true == shipped then
                ____exports.offerServerFormatter(plan, server, server.filetypes, offer)
            end
        end
    end
    for ____, ____value in ipairs(entries(ice.ft)) do
        local pattern = ____value[1]
        local callback = ____value[2]
        addCallback(plan, pattern, callback, {"ft", pattern})
    end
end
return ____exports
