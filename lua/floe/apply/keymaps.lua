-- Generated from src/apply/keymaps.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local current, set, unset, loadNeeds, setLoader, place, takenByUser, syncScope, syncBuffer, explainAbsence, guardLeader, placed, stock, actionsRun, markOf
local ____events = require("floe.base.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local ____registry = require("floe.manager.registry")
local isInstalled = ____registry.isInstalled
local isLoaded = ____registry.isLoaded
local load = ____registry.load
local ____key_names = require("floe.model.key_names")
local crowdedBy = ____key_names.crowdedBy
local keyId = ____key_names.keyId
local LEADER_GUARD = ____key_names.LEADER_GUARD
function current(key)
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
        record.mark = callback or markOf(current(key))
    end
end
function unset(key, buffer)
    local ____pcall_9 = pcall
    local ____array_8 = __TS__SparseArrayNew(vim.keymap.del, key.mode, key.lhs)
    local ____temp_7
    if buffer == 0 then
        ____temp_7 = nil
    else
        ____temp_7 = buffer
    end
    __TS__SparseArrayPush(____array_8, {buffer = ____temp_7})
    ____pcall_9(__TS__SparseArraySpread(____array_8))
end
function loadNeeds(key)
    for ____, name in ipairs(key.needs) do
        load(name, "key " .. key.lhs)
    end
end
function setLoader(key, buffer)
    local ____key_10 = key
    local rhs = ____key_10.rhs
    local moved = key.lhs ~= key.original
    local function prepare()
        if rhs == nil and not moved then
            unset(key, buffer)
        end
        loadNeeds(key)
        if rhs ~= nil then
            set(key, buffer, rhs)
        end
        return rhs == nil and key.original or key.lhs
    end
    local ____key_options_11 = key.options
    local desc = ____key_options_11.desc
    local nowait = ____key_options_11.nowait
    if key.mode == "o" then
        set(
            key,
            buffer,
            function() return "<Ignore>" .. prepare() end,
            {desc = desc, nowait = nowait, expr = true, remap = true}
        )
    else
        set(
            key,
            buffer,
            function() return ____exports.feed(
                prepare(),
                key.mode
            ) end,
            {desc = desc, nowait = nowait}
        )
    end
end
function place(key, buffer, real)
    local ____real_12
    if real then
        ____real_12 = key.rhs
    else
        ____real_12 = key.fallback
    end
    local rhs = ____real_12
    if key.passthrough and type(rhs) == "function" then
        set(
            key,
            buffer,
            function()
                local ____rhs_result_13 = rhs()
                if ____rhs_result_13 == nil then
                    ____rhs_result_13 = key.lhs
                end
                return ____rhs_result_13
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
    local mapping = current(key)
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
    local ____opt_16 = placed[mapping.buffer == 1 and buffer or 0]
    local ____opt_14 = ____opt_16 and ____opt_16[(key.mode .. " ") .. key.id]
    return (____opt_14 and ____opt_14.mark) ~= mark
end
function syncScope(buffer, applies)
    local ____placed_18, ____buffer_19 = placed, buffer
    if ____placed_18[____buffer_19] == nil then
        ____placed_18[____buffer_19] = {}
    end
    local records = placed[buffer]
    local wanted = {}
    for ____, key in ipairs(state.plan.keys) do
        do
            if not applies(key.scope) or ____exports.withdrawn[key] ~= nil or key.action and not (actionsRun[key.action.id] ~= nil) then
                goto __continue42
            end
            local real = __TS__ArrayEvery(
                key.needs,
                function(____, name) return isInstalled(name) end
            )
            if not real and key.fallback == nil then
                goto __continue42
            end
            local slot = (key.mode .. " ") .. key.id
            wanted[slot] = key
            local ____opt_21 = records[slot]
            if (____opt_21 and ____opt_21.key) == key and records[slot].real == real or takenByUser(key, buffer) then
                goto __continue42
            end
            records[slot] = {key = key, real = real, mark = nil}
            attempt(
                "key " .. key.lhs,
                function() return place(key, buffer, real) end
            )
        end
        ::__continue42::
    end
    for slot, record in pairs(records) do
        do
            if wanted[slot] then
                goto __continue49
            end
            local mapping = current(record.key)
            if markOf(mapping) == record.mark or buffer == 0 and mapping.buffer == 1 then
                unset(record.key, buffer)
            end
            records[slot] = nil
        end
        ::__continue49::
    end
end
function syncBuffer(buffer, leaving)
    local served = _G.package.loaded["vim.lsp"] ~= nil and __TS__ArraySome(
        vim.lsp.get_clients({bufnr = buffer}),
        function(____, client) return client.id ~= leaving end
    )
    local ____opt_23 = vim.bo[buffer]
    local filetype = "ft:" .. tostring(____opt_23 and ____opt_23.filetype)
    vim.api.nvim_buf_call(
        buffer,
        function() return syncScope(
            buffer,
            function(scope)
                local ____temp_25
                if scope == "lsp" then
                    ____temp_25 = served
                else
                    ____temp_25 = scope == filetype
                end
                return ____temp_25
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
    local ____opt_30 = ____exports.absentKeys.explain
    if ____opt_30 ~= nil then
        ____opt_30()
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
        local ____vim_fn_maparg_result_32 = vim.fn.maparg(leader, mode, false, true)
        local lhs = ____vim_fn_maparg_result_32.lhs
        local rhs = ____vim_fn_maparg_result_32.rhs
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
        local ____vim_api_nvim_buf_is_loaded_result_38 = vim.api.nvim_buf_is_loaded(buffer)
        if ____vim_api_nvim_buf_is_loaded_result_38 then
            local ____placed_buffer_37 = placed[buffer]
            if not ____placed_buffer_37 then
                local ____opt_35 = vim.bo[buffer]
                ____placed_buffer_37 = (____opt_35 and ____opt_35.filetype) ~= ""
            end
            ____vim_api_nvim_buf_is_loaded_result_38 = ____placed_buffer_37
        end
        if ____vim_api_nvim_buf_is_loaded_result_38 then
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
markOf = function(mapping)
    local ____mapping_callback_1 = mapping.callback
    if ____mapping_callback_1 == nil then
        local ____temp_0
        if mapping.lhs == nil then
            ____temp_0 = nil
        else
            ____temp_0 = (mapping.lhs .. " ") .. tostring(mapping.rhs)
        end
        ____mapping_callback_1 = ____temp_0
    end
    return ____mapping_callback_1
end
--- Notes Neovim's own mappings before the user's files run. Any other that turns up is the user's.
function ____exports.rememberStockKeys()
    for ____, mode in ipairs({"", "!"}) do
        for ____, mapping in ipairs(vim.api.nvim_get_keymap(mode)) do
            stock[markOf(mapping) or ""] = true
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
                    goto __continue58
                end
                local id = keyId(mapping.lhs or "")
                local ____opt_28 = placed[0]
                local ____opt_26 = ____opt_28 and ____opt_28[(mode .. " ") .. id]
                if (____opt_26 and ____opt_26.mark) ~= mark then
                    others[#others + 1] = {mode = mode, id = id}
                end
            end
            ::__continue58::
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
            local ____opt_33 = key.action
            return (____opt_33 and ____opt_33.id) == action
        end
    )
end
return ____exports
