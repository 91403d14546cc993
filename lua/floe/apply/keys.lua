-- Generated from src/apply/keys/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local syncScope, syncBuffer, explainAbsence, guardLeader, actionsRun
local ____events = require("floe.base.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local ____effects = require("floe.config.effects")
local unmapped = ____effects.unmapped
local ____registry = require("floe.manager.registry")
local isInstalled = ____registry.isInstalled
local ____key_names = require("floe.model.key_names")
local crowdedBy = ____key_names.crowdedBy
local keyId = ____key_names.keyId
local LEADER_GUARD = ____key_names.LEADER_GUARD
local ____place = require("floe.apply.keys.place")
local place = ____place.place
local unset = ____place.unset
local ____records = require("floe.apply.keys.records")
local current = ____records.current
local markOf = ____records.markOf
local placed = ____records.placed
local stock = ____records.stock
local takenByUser = ____records.takenByUser
function syncScope(buffer, applies)
    local ____placed_0, ____buffer_1 = placed, buffer
    if ____placed_0[____buffer_1] == nil then
        ____placed_0[____buffer_1] = {}
    end
    local records = placed[buffer]
    local wanted = {}
    for ____, key in ipairs(state.plan.keys) do
        do
            if not applies(key.scope) or ____exports.withdrawn[key] ~= nil or key.action and not (actionsRun[key.action.id] ~= nil) then
                goto __continue3
            end
            local real = __TS__ArrayEvery(
                key.needs,
                function(____, name) return isInstalled(name) end
            )
            local slot = (key.mode .. " ") .. key.id
            if not real and key.fallback == nil or unmapped[slot] and not key.user then
                goto __continue3
            end
            wanted[slot] = key
            local ____opt_3 = records[slot]
            if (____opt_3 and ____opt_3.key) == key and records[slot].real == real or takenByUser(key, buffer) then
                goto __continue3
            end
            records[slot] = {key = key, real = real, mark = nil}
            attempt(
                "key " .. key.lhs,
                function() return place(key, buffer, real) end
            )
        end
        ::__continue3::
    end
    for slot, record in pairs(records) do
        do
            if wanted[slot] then
                goto __continue10
            end
            local mapping = current(record.key)
            if markOf(mapping) == record.mark or buffer == 0 and mapping.buffer == 1 then
                unset(record.key, buffer)
            end
            records[slot] = nil
        end
        ::__continue10::
    end
end
function syncBuffer(buffer, leaving)
    local ____temp_7 = _G.package.loaded["vim.lsp"] ~= nil
    if ____temp_7 then
        local ____opt_5 = vim.b[buffer]
        ____temp_7 = (____opt_5 and ____opt_5.floe_outages) ~= nil or __TS__ArraySome(
            vim.lsp.get_clients({bufnr = buffer}),
            function(____, client) return client.id ~= leaving end
        )
    end
    local served = ____temp_7
    local ____opt_8 = vim.bo[buffer]
    local filetype = "ft:" .. tostring(____opt_8 and ____opt_8.filetype)
    vim.api.nvim_buf_call(
        buffer,
        function() return syncScope(
            buffer,
            function(scope)
                local ____temp_10
                if scope == "lsp" then
                    ____temp_10 = served
                else
                    ____temp_10 = scope == filetype
                end
                return ____temp_10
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
    local ____opt_16 = ____exports.absentKeys.explain
    if ____opt_16 ~= nil then
        ____opt_16()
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
        local ____vim_fn_maparg_result_18 = vim.fn.maparg(leader, mode, false, true)
        local lhs = ____vim_fn_maparg_result_18.lhs
        local rhs = ____vim_fn_maparg_result_18.rhs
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
        local ____vim_api_nvim_buf_is_loaded_result_24 = vim.api.nvim_buf_is_loaded(buffer)
        if ____vim_api_nvim_buf_is_loaded_result_24 then
            local ____placed_buffer_23 = placed[buffer]
            if not ____placed_buffer_23 then
                local ____opt_21 = vim.bo[buffer]
                ____placed_buffer_23 = (____opt_21 and ____opt_21.filetype) ~= ""
            end
            ____vim_api_nvim_buf_is_loaded_result_24 = ____placed_buffer_23
        end
        if ____vim_api_nvim_buf_is_loaded_result_24 then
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
actionsRun = {}
--- Defaults that have yielded to a mapping which is not in the plan.
____exports.withdrawn = {}
--- Takes back the defaults that yield, where they crowd a key that the user or a plugin of theirs has mapped.
function ____exports.withdrawCrowded()
    local others = {}
    for ____, mode in ipairs({"n", "x", "o"}) do
        for ____, mapping in ipairs(vim.api.nvim_get_keymap(mode)) do
            do
                local mark = markOf(mapping) or ""
                if stock[mark] ~= nil or mapping.rhs == "" or vim.startswith(mapping.lhs or "", "<Plug>") then
                    goto __continue19
                end
                local id = keyId(mapping.lhs or "")
                local ____opt_13 = placed[0]
                local ____opt_11 = ____opt_13 and ____opt_13[(mode .. " ") .. id]
                if (____opt_11 and ____opt_11.mark) ~= mark then
                    others[#others + 1] = {mode = mode, id = id}
                end
            end
            ::__continue19::
        end
    end
    local isCrowded = crowdedBy(others)
    local crowded = __TS__ArrayFilter(
        __TS__ArrayFilter(
            state.plan.keys,
            function(____, key) return key.yields and not key.user and key.lhs == key.original and (Ice.protect_keys or not key.overriding) end
        ),
        function(____, key) return not (____exports.withdrawn[key] ~= nil) and isCrowded(key) end
    )
    local ____array_15 = __TS__SparseArrayNew(unpack(others))
    __TS__SparseArrayPush(
        ____array_15,
        unpack(__TS__ArrayFilter(
            state.plan.keys,
            function(____, ____bindingPattern0)
                local scope
                local user
                user = ____bindingPattern0.user
                scope = ____bindingPattern0.scope
                return user and scope == "global"
            end
        ))
    )
    local motions = __TS__ArrayMap(
        __TS__ArrayFilter(
            {__TS__SparseArraySpread(____array_15)},
            function(____, ____bindingPattern0)
                local mode
                mode = ____bindingPattern0.mode
                return mode == "o"
            end
        ),
        function(____, ____bindingPattern0)
            local id
            id = ____bindingPattern0.id
            return id
        end
    )
    if #motions > 0 then
        vim.list_extend(
            crowded,
            __TS__ArrayFilter(
                require("floe.apply.keys.operators").hiding(motions),
                function(____, key) return not (____exports.withdrawn[key] ~= nil) end
            )
        )
    end
    for ____, key in ipairs(crowded) do
        ____exports.withdrawn[key] = true
    end
    if #crowded > 0 then
        ____exports.syncKeys()
    end
    if #motions > 0 then
        require("floe.apply.keys.operators").letThrough(motions, ____exports.withdrawn)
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
            local ____opt_19 = key.action
            return (____opt_19 and ____opt_19.id) == action
        end
    )
end
return ____exports
