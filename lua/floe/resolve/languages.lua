-- Generated from src/resolve/languages.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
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
local ____text = require("floe.base.text")
local wordsOf = ____text.wordsOf
local ____kinds = require("floe.model.generated.kinds")
local ServerKinds = ____kinds.ServerKinds
local ____shipped = require("floe.model.shipped")
local declaredBy = ____shipped.declaredBy
local isReplaceable = ____shipped.isReplaceable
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
    if isTable(declared) and declared ~= entry and isReplaceable(declared) then
        local server = declared.server
        local cmd = declared.cmd
        local roots = declared.roots
        local runs = declared.runs
        local safe = declared.safe
        return planServer(
            key,
            __TS__ObjectAssign({
                server = server,
                cmd = cmd,
                roots = roots,
                runs = runs,
                safe = safe,
                package = declared.package
            }, entry),
            {}
        )
    end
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
                goto __continue11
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
        ::__continue11::
    end
    for ____, ____value in ipairs(entries(ice.lsp)) do
        local key = ____value[1]
        local entry = ____value[2]
        do
            if key == "keymap" or entry == false then
                goto __continue15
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
        ::__continue15::
    end
end
--- The user's own entry may have the name that nvim-lspconfig has for the server, or another spelling of mason's.
local function replaceServers(____bindingPattern0)
    local servers
    servers = ____bindingPattern0.servers
    for ____, own in ipairs(__TS__ArrayFilter(
        servers,
        function(____, ____bindingPattern0)
            local entry
            local module
            module = ____bindingPattern0.module
            entry = ____bindingPattern0.entry
            return module == nil or not (declaredBy[entry] ~= nil or isReplaceable(entry))
        end
    )) do
        local name = own.entry.server or own.key
        local shipped = __TS__ArrayFind(
            servers,
            function(____, each) return each ~= own and isReplaceable(each.entry) and (each.entry.server or each.key) == name end
        )
        if shipped then
            local ____temp_20 = {false, "you have an entry of your own, Ice.lsp." .. own.key}
            shipped.enabled = ____temp_20[1]
            shipped.reason = ____temp_20[2]
        end
    end
end
local function yieldToPlugins(____bindingPattern0, own)
    local problems
    local servers
    servers = ____bindingPattern0.servers
    problems = ____bindingPattern0.problems
    for ____, server in ipairs(__TS__ArrayFilter(
        servers,
        function(____, ____bindingPattern0)
            local entry
            entry = ____bindingPattern0.entry
            return type(entry.rivals) == "string" and entry.enabled == nil
        end
    )) do
        do
            local ____TS__ArrayFind_result_21 = __TS__ArrayFind(
                wordsOf(server.entry.rivals),
                function(____, each) return own.uses(each) end
            )
            server.rival = ____TS__ArrayFind_result_21
            local rival = ____TS__ArrayFind_result_21
            if rival == nil or not server.enabled then
                goto __continue28
            end
            local ____temp_22 = {false, "you have " .. rival}
            server.enabled = ____temp_22[1]
            server.reason = ____temp_22[2]
            local message = ((((rival .. " brings a server, so ") .. server.key) .. " is off; Ice.lsp[\"") .. server.key) .. "\"].enabled = true keeps both"
            problems[#problems + 1] = {
                message = message,
                path = own.uses(rival),
                note = true
            }
        end
        ::__continue28::
    end
end
local function addCallback(plan, pattern, callback, path)
    if type(callback) == "function" then
        local ____plan_filetypes_23 = plan.filetypes
        ____plan_filetypes_23[#____plan_filetypes_23 + 1] = {pattern, callback}
    elseif callback ~= false then
        local ____plan_problems_24 = plan.problems
        ____plan_problems_24[#____plan_problems_24 + 1] = {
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
                goto __continue37
            end
            for name, tool in pairs(from.module.tools) do
                do
                    if not isTable(tool) then
                        goto __continue39
                    end
                    local rival, theirs = owners[name], plan.tools[name]
                    local ____temp_26 = not rival
                    if not ____temp_26 then
                        local ____temp_25
                        if rival.builtin == from.builtin then
                            ____temp_25 = byName(rival, from)
                        else
                            ____temp_25 = rival.builtin
                        end
                        ____temp_26 = ____temp_25
                    end
                    local wins = ____temp_26
                    if wins then
                        owners[name] = from
                    end
                    local winner, loser = unpack(wins and ({tool, theirs}) or ({theirs, tool}), 1, 2)
                    plan.tools[name] = loser and __TS__ObjectAssign({}, loser, {bin = nil, package = nil, args = nil}, winner) or winner
                end
                ::__continue39::
            end
        end
        ::__continue37::
    end
end
function ____exports.plannedTool(plan, name, path)
    local ____temp_27 = plan.tools[name] or ({})
    local bin = ____temp_27.bin
    if bin == nil then
        bin = name
    end
    local source = ____temp_27.package
    if source == nil then
        source = bin
    end
    local ____name_29 = name
    local ____bin_30 = bin
    local ____temp_28
    if source == false then
        ____temp_28 = nil
    else
        ____temp_28 = source
    end
    return {name = ____name_29, bin = ____bin_30, package = ____temp_28, path = path}
end
local function offer(plan, into, names, filetypes, path)
    if names == nil or names == false then
        return
    end
    local function tools(list)
        return __TS__ArrayMap(
            toList(list),
            function(____, name) return ____exports.plannedTool(plan, name, path) end
        )
    end
    local common = tools(names)
    if #common > 0 then
        for ____, filetype in ipairs(filetypes) do
            into[filetype] = common
        end
    end
    for ____, ____value in ipairs(entries(names)) do
        local filetype = ____value[1]
        local own = ____value[2]
        into[filetype] = tools(own)
    end
end
--- Also called when a server starts, if only its config knew its filetypes.
function ____exports.offerServerFormatter(plan, server, filetypes)
    if filetypes == nil then
        filetypes = {}
    end
    local ____server_entry_31 = server.entry
    local formatter = ____server_entry_31.formatter
    if formatter == nil then
        return
    end
    local ____opt_32 = plan.allModules[server.module or ""]
    local path = ____opt_32 and ____opt_32.builtin and ({"lsp", server.key, "formatter"}) or nil
    if formatter == false then
        for ____, filetype in ipairs(filetypes) do
            plan.formatters[filetype] = nil
        end
    end
    local open = __TS__ArrayFilter(
        filetypes,
        function(____, filetype) return server.enabled or not plan.formatters[filetype] end
    )
    if formatter ~= false then
        offer(
            plan,
            plan.formatters,
            toList(formatter),
            open,
            path
        )
    end
end
function ____exports.resolveLanguages(ice, plan, own)
    resolveServers(ice, plan)
    resolveTools(plan)
    if own then
        replaceServers(plan)
    end
    if own then
        yieldToPlugins(plan, own)
    end
    for ____, ____value in ipairs(plan.modules) do
        local module = ____value.module
        local path = ____value.path
        local builtin = ____value.builtin
        local filetypes = toList(module.filetypes)
        for ____, parser in ipairs(toList(module.parsers)) do
            addOnce(plan.parsers, parser)
        end
        for ____, field in ipairs({"formatters", "linters", "debuggers"}) do
            if module[field] ~= nil then
                local ____offer_37 = offer
                local ____array_36 = __TS__SparseArrayNew(plan, plan[field], module[field], filetypes)
                local ____builtin_35
                if builtin then
                    local ____array_34 = __TS__SparseArrayNew(unpack(path))
                    __TS__SparseArrayPush(____array_34, field)
                    ____builtin_35 = {__TS__SparseArraySpread(____array_34)}
                else
                    ____builtin_35 = nil
                end
                __TS__SparseArrayPush(____array_36, ____builtin_35)
                ____offer_37(__TS__SparseArraySpread(____array_36))
            end
        end
        local ____module_38 = module
        local ft = ____module_38.ft
        if type(ft) == "function" then
            for ____, filetype in ipairs(filetypes) do
                local ____plan_filetypes_39 = plan.filetypes
                ____plan_filetypes_39[#____plan_filetypes_39 + 1] = {filetype, ft}
            end
        else
            for ____, ____value in ipairs(entries(ft)) do
                local pattern = ____value[1]
                local callback = ____value[2]
                local ____addCallback_42 = addCallback
                local ____array_41 = __TS__SparseArrayNew(plan, pattern, callback)
                local ____array_40 = __TS__SparseArrayNew(unpack(path))
                __TS__SparseArrayPush(____array_40, "ft", pattern)
                __TS__SparseArrayPush(
                    ____array_41,
                    {__TS__SparseArraySpread(____array_40)}
                )
                ____addCallback_42(__TS__SparseArraySpread(____array_41))
            end
        end
    end
    for ____, shipped in ipairs({true, false}) do
        for ____, server in ipairs(plan.servers) do
            local owner = plan.allModules[server.module or ""]
            if (server.enabled or owner and owner.enabled) and (owner and owner.builtin) == true == shipped then
                ____exports.offerServerFormatter(plan, server, server.filetypes)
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
