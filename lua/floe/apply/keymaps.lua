-- Generated from src/apply/keymaps.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local markOf, set, unset, loadNeeds, settle, setLoader, place, takenByUser, syncScope, syncBuffer, explainAbsence, guardLeader, placed, stock, actionsRun, hasBegun
local ____events = require("floe.base.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local ____platform = require("floe.base.platform")
local inBuffer = ____platform.inBuffer
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local valueOf = ____table.valueOf
local ____effects = require("floe.config.effects")
local unmapped = ____effects.unmapped
local ____registry = require("floe.manager.registry")
local find = ____registry.find
local isInstalled = ____registry.isInstalled
local isLoaded = ____registry.isLoaded
local load = ____registry.load
local ____key_names = require("floe.model.key_names")
local crowdedBy = ____key_names.crowdedBy
local keyId = ____key_names.keyId
local LEADER_GUARD = ____key_names.LEADER_GUARD
function markOf(____bindingPattern0)
    local desc
    local rhs
    local lhsraw
    local callback
    callback = ____bindingPattern0.callback
    lhsraw = ____bindingPattern0.lhsraw
    rhs = ____bindingPattern0.rhs
    if rhs == nil then
        rhs = ""
    end
    desc = ____bindingPattern0.desc
    if desc == nil then
        desc = ""
    end
    local ____callback_1 = callback
    if ____callback_1 == nil then
        local ____temp_0
        if lhsraw == nil then
            ____temp_0 = nil
        else
            ____temp_0 = (((lhsraw .. " ") .. vim.keycode(rhs)) .. " ") .. desc
        end
        ____callback_1 = ____temp_0
    end
    return ____callback_1
end
function ____exports.current(key)
    local abbreviation = #key.mode == 2
    return vim.fn.maparg(
        key.lhs,
        string.sub(key.mode, 1, 1),
        abbreviation,
        true
    )
end
--- Types keys as if the user had, with the count and the register that they gave.
function ____exports.feed(keys, mode)
    local normal = mode == "n" or mode == "x"
    local register = normal and vim.v.register ~= "\"" and "\"" .. vim.v.register or ""
    local count = normal and vim.v.count > 0 and tostring(vim.v.count) or ""
    vim.api.nvim_feedkeys(
        vim.keycode(keys),
        "im",
        false
    )
    vim.api.nvim_feedkeys(register .. count, "in", false)
end
function set(key, buffer, given, options)
    if options == nil then
        options = key.options
    end
    local rhs, expr = given, options.expr
    if (key.within or key.state) ~= nil and not expr then
        expr = type(given) == "string"
        rhs = type(given) == "string" and (function() return require("floe.apply.key_manners").keysFor(key, given) end) or (function() return require("floe.apply.key_manners").call(key, given) end)
    end
    local ____options_2 = options
    local desc = ____options_2.desc
    local nowait = ____options_2.nowait
    local script = ____options_2.script
    local silent = ____options_2.silent
    local remap = ____options_2.remap
    local text = type(rhs) == "string" and rhs or ""
    local ____temp_3
    if type(rhs) == "string" then
        ____temp_3 = nil
    else
        ____temp_3 = rhs
    end
    local callback = ____temp_3
    local ____expr_4
    if expr then
        ____expr_4 = options.replace_keycodes ~= false
    else
        ____expr_4 = nil
    end
    local replace = ____expr_4
    local all = {
        callback = callback,
        desc = desc,
        expr = expr,
        nowait = nowait,
        script = script,
        silent = silent,
        noremap = not remap,
        replace_keycodes = replace
    }
    if buffer == 0 then
        vim.api.nvim_set_keymap(key.mode, key.lhs, text, all)
    else
        vim.api.nvim_buf_set_keymap(
            buffer,
            key.mode,
            key.lhs,
            text,
            all
        )
    end
    local ____opt_5 = placed[buffer]
    local record = ____opt_5 and ____opt_5[(key.mode .. " ") .. key.id]
    if record then
        record.mark = callback or markOf(____exports.current(key))
    end
end
function unset(key, buffer)
    local ____pcall_10 = pcall
    local ____array_9 = __TS__SparseArrayNew(vim.keymap.del, key.mode, key.lhs)
    local ____inBuffer_8 = inBuffer
    local ____temp_7
    if buffer == 0 then
        ____temp_7 = nil
    else
        ____temp_7 = buffer
    end
    __TS__SparseArrayPush(
        ____array_9,
        ____inBuffer_8(____temp_7)
    )
    ____pcall_10(__TS__SparseArraySpread(____array_9))
end
function loadNeeds(key)
    for ____, name in ipairs(key.needs) do
        load(name, "key " .. key.lhs)
    end
end
function settle(key, buffer)
    if key.rhs ~= nil then
        set(key, buffer, key.rhs)
    elseif key.lhs == key.original then
        unset(key, buffer)
    end
end
function setLoader(key, buffer)
    local ____key_22 = key
    local rhs = ____key_22.rhs
    local function prepare()
        if key.ofSpec or rhs == nil then
            settle(key, buffer)
        end
        loadNeeds(key)
        if not key.ofSpec and rhs ~= nil then
            set(key, buffer, rhs)
        end
        return rhs == nil and key.original or key.lhs
    end
    local ____key_options_23 = key.options
    local desc = ____key_options_23.desc
    local nowait = ____key_options_23.nowait
    if key.mode == "o" then
        set(
            key,
            buffer,
            function() return "<Ignore>" .. prepare() end,
            {desc = desc, nowait = nowait, expr = true, remap = true}
        )
    elseif #key.mode == 1 then
        set(
            key,
            buffer,
            function() return ____exports.feed(
                prepare(),
                key.mode
            ) end,
            {desc = desc, nowait = nowait}
        )
    else
        set(
            key,
            buffer,
            function()
                vim.schedule(prepare)
                return valueOf(rhs or key.lhs)
            end,
            {desc = desc, expr = true}
        )
    end
end
function place(key, buffer, real)
    local ____real_24
    if real then
        ____real_24 = key.rhs
    else
        ____real_24 = key.fallback
    end
    local rhs = ____real_24
    if key.ofSpec then
        local idle = type(rhs) == "string" and (rhs == "" or string.lower(rhs) == "<nop>")
        local moved = rhs == nil and key.lhs ~= key.original
        if moved or not idle and not __TS__ArrayEvery(
            key.needs,
            function(____, name) return hasBegun(name) end
        ) then
            setLoader(key, buffer)
        elseif rhs ~= nil then
            set(key, buffer, rhs)
        end
    elseif key.passthrough and type(rhs) == "function" then
        set(
            key,
            buffer,
            function()
                local ____rhs_result_25 = rhs()
                if ____rhs_result_25 == nil then
                    ____rhs_result_25 = key.lhs
                end
                return ____rhs_result_25
            end,
            __TS__ObjectAssign({}, key.options, {expr = true})
        )
    elseif rhs ~= nil and (not real or __TS__ArrayEvery(
        key.needs,
        function(____, name) return isLoaded(name) end
    )) then
        set(key, buffer, rhs)
    elseif type(rhs) == "function" and not key.options.expr then
        set(
            key,
            buffer,
            function()
                loadNeeds(key)
                rhs()
            end
        )
    else
        setLoader(key, buffer)
    end
end
function takenByUser(key, buffer)
    local mapping = ____exports.current(key)
    local mark = markOf(mapping)
    if mark == nil or stock[mark] ~= nil then
        return false
    end
    if mapping.buffer == 1 and buffer == 0 then
        return false
    end
    if mapping.buffer ~= 1 and buffer ~= 0 and key.user then
        return false
    end
    local ____opt_28 = placed[mapping.buffer == 1 and buffer or 0]
    local ____opt_26 = ____opt_28 and ____opt_28[(key.mode .. " ") .. key.id]
    return (____opt_26 and ____opt_26.mark) ~= mark
end
function syncScope(buffer, applies)
    local ____placed_30, ____buffer_31 = placed, buffer
    if ____placed_30[____buffer_31] == nil then
        ____placed_30[____buffer_31] = {}
    end
    local records = placed[buffer]
    local wanted = {}
    for ____, key in ipairs(state.plan.keys) do
        do
            if not applies(key.scope) or ____exports.withdrawn[key] ~= nil or key.action and not (actionsRun[key.action.id] ~= nil) then
                goto __continue62
            end
            local real = __TS__ArrayEvery(
                key.needs,
                function(____, name) return isInstalled(name) end
            )
            local slot = (key.mode .. " ") .. key.id
            if not real and key.fallback == nil or unmapped[slot] and not key.user then
                goto __continue62
            end
            wanted[slot] = key
            local ____opt_33 = records[slot]
            if (____opt_33 and ____opt_33.key) == key and records[slot].real == real or takenByUser(key, buffer) then
                goto __continue62
            end
            records[slot] = {key = key, real = real, mark = nil}
            attempt(
                "key " .. key.lhs,
                function() return place(key, buffer, real) end
            )
        end
        ::__continue62::
    end
    for slot, record in pairs(records) do
        do
            if wanted[slot] then
                goto __continue69
            end
            local mapping = ____exports.current(record.key)
            if markOf(mapping) == record.mark or buffer == 0 and mapping.buffer == 1 then
                unset(record.key, buffer)
            end
            records[slot] = nil
        end
        ::__continue69::
    end
end
function syncBuffer(buffer, leaving)
    local served = _G.package.loaded["vim.lsp"] ~= nil and __TS__ArraySome(
        vim.lsp.get_clients({bufnr = buffer}),
        function(____, client) return client.id ~= leaving end
    )
    local ____opt_35 = vim.bo[buffer]
    local filetype = "ft:" .. tostring(____opt_35 and ____opt_35.filetype)
    vim.api.nvim_buf_call(
        buffer,
        function() return syncScope(
            buffer,
            function(scope)
                local ____temp_37
                if scope == "lsp" then
                    ____temp_37 = served
                else
                    ____temp_37 = scope == filetype
                end
                return ____temp_37
            end
        ) end
    )
end
--- Sets the keys that the first frame did without. The leader's mapping calls it, if one is typed sooner.
function ____exports.finishKeys()
    if not state.plan.addLateKeys then
        return
    end
    state.plan.addLateKeys()
    ____exports.syncKeys()
end
function explainAbsence()
    ____exports.finishKeys()
    local ____opt_42 = ____exports.absentKeys.explain
    if ____opt_42 ~= nil then
        ____opt_42()
    end
end
function guardLeader()
    local before, leader = ____exports.absentKeys.leader, keyId("<leader>")
    ____exports.absentKeys.leader = leader
    stock[explainAbsence] = true
    for ____, mode in ipairs({"n", "x"}) do
        if before ~= nil and before ~= leader then
            local all = vim.api.nvim_get_keymap(mode)
            if __TS__ArraySome(
                all,
                function(____, ____bindingPattern0)
                    local callback
                    callback = ____bindingPattern0.callback
                    return callback == explainAbsence
                end
            ) then
                vim.keymap.del(mode, before)
            end
        end
        local ____vim_fn_maparg_result_44 = vim.fn.maparg(leader, mode, false, true)
        local lhs = ____vim_fn_maparg_result_44.lhs
        local rhs = ____vim_fn_maparg_result_44.rhs
        local idle = rhs == "" or string.lower(rhs or "") == "<nop>"
        if lhs == nil or idle then
            vim.keymap.set(mode, leader, explainAbsence, {desc = LEADER_GUARD})
        end
    end
end
--- Makes the keys match the plan, and what has been installed and run so far. Call it after any of those changes.
function ____exports.syncKeys()
    syncScope(
        0,
        function(scope) return scope == "global" end
    )
    guardLeader()
    for ____, buffer in ipairs(vim.api.nvim_list_bufs()) do
        local ____vim_api_nvim_buf_is_loaded_result_50 = vim.api.nvim_buf_is_loaded(buffer)
        if ____vim_api_nvim_buf_is_loaded_result_50 then
            local ____placed_buffer_49 = placed[buffer]
            if not ____placed_buffer_49 then
                local ____opt_47 = vim.bo[buffer]
                ____placed_buffer_49 = (____opt_47 and ____opt_47.filetype) ~= ""
            end
            ____vim_api_nvim_buf_is_loaded_result_50 = ____placed_buffer_49
        end
        if ____vim_api_nvim_buf_is_loaded_result_50 then
            syncBuffer(buffer)
        end
    end
    local group = freshGroup("keys")
    local filetypes = {}
    for ____, ____value in ipairs(state.plan.keys) do
        local scope = ____value.scope
        if vim.startswith(scope, "ft:") then
            addOnce(
                filetypes,
                string.sub(scope, 4)
            )
        end
    end
    local function isDue(____bindingPattern0)
        local match
        local buf
        buf = ____bindingPattern0.buf
        match = ____bindingPattern0.match
        return __TS__ArrayIncludes(filetypes, match) or placed[buf] ~= nil
    end
    listen(
        group,
        "FileType",
        function(event) return isDue(event) and syncBuffer(event.buf) end
    )
    listen(
        group,
        "LspAttach",
        function(____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            return syncBuffer(buf)
        end
    )
    listen(
        group,
        "LspDetach",
        function(____bindingPattern0)
            local data
            local buf
            buf = ____bindingPattern0.buf
            data = ____bindingPattern0.data
            return placed[buf] and syncBuffer(buf, data.client_id)
        end
    )
    listen(
        group,
        {"BufDelete", "BufWipeout"},
        function(____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            placed[buf] = nil
            return nil
        end
    )
end
placed = {}
stock = {}
actionsRun = {}
--- Defaults that have yielded to a mapping which is not in the plan.
____exports.withdrawn = {}
--- Notes Neovim's own mappings before the user's files run. Any other that turns up is the user's.
function ____exports.rememberStockKeys()
    for ____, mode in ipairs({"", "!"}) do
        for ____, mapping in ipairs(vim.api.nvim_get_keymap(mode)) do
            stock[markOf(mapping) or ""] = true
        end
    end
end
hasBegun = function(name)
    local ____opt_11 = find(name)
    return (____opt_11 and ____opt_11.began) ~= nil
end
--- Whether the mapping that a key has here is the one that Floe set for it.
function ____exports.isPlaced(key, buffer)
    local ____opt_13 = placed[buffer]
    local record = ____opt_13 and ____opt_13[(key.mode .. " ") .. key.id]
    return (record and record.key) == key and record.mark == markOf(____exports.current(key))
end
--- Whose a mapping is, as far as its mark tells.
function ____exports.ownerOf(mapping, mode)
    local mark = markOf(mapping) or ""
    local records = placed[mapping.buffer == 1 and vim.api.nvim_get_current_buf() or 0]
    local ____opt_17 = records and records[(mode .. " ") .. keyId(mapping.lhs or "")]
    return (____opt_17 and ____opt_17.mark) == mark and "Floe" or (stock[mark] ~= nil and "Neovim" or nil)
end
function ____exports.settleKeys(____bindingPattern0)
    local planned
    local name
    name = ____bindingPattern0.name
    planned = ____bindingPattern0.planned
    if planned.spec.keys == nil then
        return
    end
    for buffer, records in pairs(placed) do
        for ____, ____temp_21 in pairs(records) do
            local key
            key = ____temp_21.key
            do
                if not key.ofSpec or not __TS__ArrayIncludes(key.needs, name) or not __TS__ArrayEvery(
                    key.needs,
                    function(____, each) return hasBegun(each) end
                ) then
                    goto __continue30
                end
                local function run()
                    return (____exports.isPlaced(key, buffer) or buffer == 0 and ____exports.current(key).buffer == 1) and settle(key, buffer)
                end
                attempt(
                    "key " .. key.lhs,
                    buffer == 0 and run or (function() return vim.api.nvim_buf_call(buffer, run) end)
                )
            end
            ::__continue30::
        end
    end
end
--- Takes back the defaults that yield, where they crowd a key that the user or a plugin of theirs has mapped.
function ____exports.makeRoom()
    local others = {}
    for ____, mode in ipairs({"n", "x", "o"}) do
        for ____, mapping in ipairs(vim.api.nvim_get_keymap(mode)) do
            do
                local mark = markOf(mapping) or ""
                if stock[mark] ~= nil or mapping.rhs == "" or vim.startswith(mapping.lhs or "", "<Plug>") then
                    goto __continue78
                end
                local id = keyId(mapping.lhs or "")
                local ____opt_40 = placed[0]
                local ____opt_38 = ____opt_40 and ____opt_40[(mode .. " ") .. id]
                if (____opt_38 and ____opt_38.mark) ~= mark then
                    others[#others + 1] = {mode = mode, id = id}
                end
            end
            ::__continue78::
        end
    end
    local isCrowded = crowdedBy(others)
    local crowded = __TS__ArrayFilter(
        state.plan.keys,
        function(____, key) return key.yields and not key.user and key.lhs == key.original and not (____exports.withdrawn[key] ~= nil) and isCrowded(key) end
    )
    for ____, key in ipairs(crowded) do
        ____exports.withdrawn[key] = true
    end
    if #crowded > 0 then
        ____exports.syncKeys()
    end
end
--- `explain` is called when the leader has been typed, and no mapping has come of the keys after it.
____exports.absentKeys = {}
--- Notes that an action has run, and returns whether any key waited for it.
function ____exports.markRun(action)
    actionsRun[action] = true
    return __TS__ArraySome(
        state.plan.keys,
        function(____, key)
            local ____opt_45 = key.action
            return (____opt_45 and ____opt_45.id) == action
        end
    )
end
return ____exports
